import { isSameRun } from "omegalab";
import type { JSX } from "preact";
import { Button, Card, Checkbox } from "../../ui/index.ts";
import { sharesAxes } from "../../simulation/figures.ts";
import { differences } from "../../loading/names.ts";
import { entryLabel, statusOf } from "./labels.ts";
import { entries, keep, MAX_KEPT, remove, show, type Entry } from "./store.ts";

/** The runs that the plots overlay. */
export function RunList({ shown }: { shown: Entry }): JSX.Element {
  const all = entries.value;
  const isFull = all.filter(({ kept }) => kept).length >= MAX_KEPT;
  return (
    <Card title="Runs">
      <ul class="simulator-runs">
        {all.map((entry) => {
          const { run, kept, colour } = entry;
          const label = entryLabel(entry, all);
          const sameSet = run.case.loading?.preset === shown.run.case.loading?.preset;
          const facts = [
            run.isActive
              ? `${statusOf(run)}, ${Math.floor(100 * run.progress.value)}%`
              : statusOf(run),
            sameSet &&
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
                disabled={isFull && !kept}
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
      <p class="hint">
        Keep up to {MAX_KEPT} runs to compare with the next. Start replaces the others.
      </p>
    </Card>
  );
}
