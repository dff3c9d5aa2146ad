import { isSameRun } from "omegalab";
import type { JSX } from "preact";
import { Button, Card, Checkbox } from "../../ui/index.ts";
import { sharesAxes } from "../../simulation/figures.ts";
import { differences } from "../../loading/names.ts";
import { entryLabel, statusOf } from "./labels.ts";
import { saveWork } from "../../state/caseFile.ts";
import {
  canKeep,
  entries,
  hasSweepColour,
  keep,
  MAX_KEPT,
  remove,
  show,
  waiting,
  type Entry,
} from "./store.ts";
import { hasUnsaved, lost, repeatLost } from "./unsaved.ts";

/** The runs that the plots overlay. */
export function RunList({ shown }: { shown: Entry }): JSX.Element {
  const all = entries.value;
  return (
    <Card title="Runs" actions={<Button onClick={() => void saveWork()}>Save my work</Button>}>
      <ul class="simulator-runs">
        {all.map((entry) => {
          const { run, kept, colour } = entry;
          const label = entryLabel(entry, all);
          const sameSet = run.case.loading?.preset === shown.run.case.loading?.preset;
          const facts = [
            run.isActive && run.target.value === null
              ? `${statusOf(run)}, ${Math.floor(100 * run.progress.value)}%`
              : statusOf(run),
            sameSet &&
              // Two runs of one sweep differ only in the value that names them.
              ![entry, shown].every(hasSweepColour) &&
              !isSameRun(run.case, shown.run.case) &&
              differences(run.case, shown.run.case),
            !sharesAxes(run.case, shown.run.case) && "not overlaid, as its axes differ",
          ];
          return (
            <li key={entry.number}>
              <label class="checkbox" style={{ "--colour": `var(--${colour})` }}>
                <input
                  type="radio"
                  name="shown-run"
                  checked={entry === shown}
                  onChange={() => show(run)}
                />
                <span class="variant-tag">{label}</span>
              </label>
              <span class="hint">{facts.filter(Boolean).join(" · ")}</span>
              <Checkbox
                label={
                  <>
                    Keep<span class="visually-hidden"> {label}</span>
                  </>
                }
                checked={kept}
                disabled={!canKeep.value && !kept}
                onChange={(checked) => keep(run, checked)}
              />
              {all.length > 1 && (
                <Button kind="quiet" aria-label={`Remove ${label}`} onClick={() => remove(run)}>
                  Remove
                </Button>
              )}
            </li>
          );
        })}
      </ul>
      {waiting.value.length > 0 && (
        <p class="hint">{waiting.value.length} more will start as the device's cores come free.</p>
      )}
      {lost.value.length > 0 && (
        <div class="row">
          <Button onClick={repeatLost}>Repeat the kept runs that were lost</Button>
        </div>
      )}
      <p class="hint">
        Keep up to {MAX_KEPT} runs to compare with the next. Start or a sweep replaces the others.{" "}
        {hasUnsaved.value && <b>Kept runs are lost when this page closes, unless you save them.</b>}
      </p>
    </Card>
  );
}
