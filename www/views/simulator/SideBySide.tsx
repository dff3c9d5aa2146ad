/** The microstructures of all runs, at one fraction of ω or one load. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isStressLoad, loadText } from "../../loading/quantities.ts";
import { legsOf } from "../../plot/directions.ts";
import { Cube } from "../../simulation/cube/Cube.tsx";
import { FIELDS } from "../../simulation/cube/display.ts";
import { sharesAxes } from "../../simulation/figures.ts";
import { unpack } from "../../simulation/run/packedFrame.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { Sheet } from "../../simulation/sheet/Sheet.tsx";
import { bound, defineSettings, setting } from "../../state/index.ts";
import { Card, Checkbox, fixed, Segmented, Slider } from "../../ui/index.ts";
import { display as units } from "../../ui/units.ts";
import { entryLabel } from "./labels.ts";
import { frameAt, type Moment } from "./moment.ts";
import { chosenDisplay, settings } from "./settings.ts";
import { entries, type Entry } from "./store.ts";
import "./runs.css";

const compared = defineSettings("simulator", {
  compare_by: setting.choice(["c", "load"]),
  compare_c: setting.number(0.4, 0, 1),
  /** As a share of the largest load of the runs, so that it suits any loading. */
  compare_load: setting.number(0.8, 0, 1),
  compare_unloading: setting.flag(),
});

const MEASURES = [
  { value: "c", label: "Same ω fraction" },
  { value: "load", label: "Same load" },
] as const;

/** A stress is coloured over its range in each picture, so such pictures could not be compared. */
const COMPARABLE = /^(omega|variant\d|dominant|grains)$/;

export function SideBySide(): JSX.Element | null {
  const all = entries.value;
  if (all.length < 2) return null;
  const runs = all.map(({ run }) => run);
  const sharesLoad = runs.every((run) => sharesAxes(run.case, runs[0].case));
  const by = sharesLoad ? compared.compare_by.value : "c";
  const unloads = runs.some((run) => legsOf(run.history.value).some((leg) => leg.isUnloading));
  const largest = by === "load" ? Math.max(...runs.map(largestLoad)) || 1 : 1;
  const share = by === "load" ? compared.compare_load : compared.compare_c;
  const moment: Moment = {
    by,
    value: share.value * largest,
    isUnloading: unloads && compared.compare_unloading.value,
  };
  const isStress = by === "load" && isStressLoad(runs[0].case);
  const end = largest * (isStress ? units.value.perGpa : 100);
  const { field } = chosenDisplay(runs[0].expanded, null);
  return (
    <Card
      title="Side by side"
      class="side-by-side"
      actions={
        sharesLoad && (
          <Segmented
            label="Compare at"
            hideLabel
            options={MEASURES}
            {...bound(compared.compare_by)}
          />
        )
      }
    >
      <ul>
        {all.map((entry) => (
          <Still key={entry.number} entry={entry} label={entryLabel(entry, all)} moment={moment} />
        ))}
      </ul>
      <Slider
        label={by === "c" ? "ω fraction compared" : "Load compared"}
        unit={isStress ? units.value.unit : "%"}
        digits={3}
        min={0}
        max={end}
        step={end / 100}
        value={share.value * end}
        onChange={(value) => share.set(Math.min(value / end, 1))}
      />
      {unloads && (
        <Checkbox
          label="On unloading"
          checked={moment.isUnloading}
          onChange={compared.compare_unloading.set}
        />
      )}
      {!COMPARABLE.test(field) && (
        <p class="hint">
          These show the ω fraction. For “{FIELDS[field]}” each run has a colour scale of its own,
          so choose a run to see that.
        </p>
      )}
    </Card>
  );
}

function largestLoad({ history }: Run): number {
  return history.value.reduce((most, { load }) => Math.max(most, load), 0);
}

interface StillProps {
  entry: Entry;
  label: string;
  moment: Moment;
}

function Still({ entry: { run, colour }, label, moment }: StillProps): JSX.Element {
  const [layout, history] = [run.layout.value, run.history.value];
  const found = frameAt(history, run.frameStore.snapshots.value, moment);
  // A run on its way there would be drawn anew at each of its frames, for nothing.
  const snapshot = found && (found.isReached || !run.isActive) ? found.frame : null;
  const frame = useMemo(() => snapshot && unpack(snapshot), [snapshot]);
  const row = snapshot && history[snapshot.row];
  const chosen = chosenDisplay(run.expanded, layout);
  const display = { ...chosen, field: COMPARABLE.test(chosen.field) ? chosen.field : "omega" };
  return (
    <li style={{ "--colour": `var(--${colour})` }}>
      <b class="variant-tag">{label}</b>
      {!layout || !frame ? (
        <div class="cube" />
      ) : layout.shape === "sheet" ? (
        <Sheet layout={layout} frame={frame} display={{ ...display, bands: false }} />
      ) : (
        <Cube
          layout={layout}
          frame={frame}
          display={display}
          isBare
          pose={settings.pose.value}
          onPose={settings.pose.set}
        />
      )}
      <p class="hint">
        {!found?.isReached && (run.isActive ? "Not there yet." : "Never there. Nearest: ")}
        {row && `${fixed(100 * row.c, 0)}% ω at ${loadText(run.case, row.load)}`}
      </p>
    </li>
  );
}
