/** The picture of the shown run, with its timeline and its loading by hand. */
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { FIELD_NAMES, FIELDS } from "../../simulation/cube/display.ts";
import { HandControl } from "../../simulation/HandControl.tsx";
import type { Run } from "../../simulation/run/Run.ts";
import { leastUniformRow } from "../../simulation/run/usePlayback.ts";
import { RunPicture } from "../../simulation/RunPicture.tsx";
import { Timeline } from "../../simulation/Timeline.tsx";
import { Card, Select } from "../../ui/index.ts";
import { DisplayControls } from "./DisplayControls.tsx";
import { PictureHint } from "./PictureHint.tsx";
import { runName, sweptName } from "./labels.ts";
import { SceneLine } from "./ScenePicker.tsx";
import { chosenDisplay, settings } from "./settings.ts";
import type { Entry } from "./store.ts";

const FIELD_OPTIONS = FIELD_NAMES.map((value) => ({ value, label: FIELDS[value] }));

export function Viewer({ entry }: { entry: Entry }): JSX.Element {
  const { run, kept } = entry;
  const display = chosenDisplay(run.expanded, run.layout.value);
  useEffect(() => effect(() => keepRowInLink(run)), [run]);
  // Taking over drops the frames after the playhead, which a run that is compared must not lose.
  const isFixed = kept || Boolean(entry.swept ?? run.options.isRestored);
  const picksGrain = display.field === "grains" && run.grains.value !== null;
  const pickGrain = (grain: number): void =>
    settings.grain.set(grain === display.grain ? null : grain + 1);
  return (
    <Card
      title={[runName(run), sweptName(entry)].filter(Boolean).join(", ")}
      class="simulator-viewer"
      actions={
        <Select
          label="Field"
          hideLabel
          options={FIELD_OPTIONS}
          value={display.field}
          onChange={settings.field.set}
        />
      }
    >
      <SceneLine run={run} />
      <RunPicture
        run={run}
        display={display}
        plants={!isFixed}
        onPickGrain={picksGrain ? pickGrain : undefined}
        pose={settings.pose.value}
        onPose={settings.pose.set}
      />
      <div class="simulator-controls">
        <Timeline run={run} />
        {!isFixed && <HandControl run={run} />}
        <PictureHint run={run} grain={display.grain} {...{ isFixed, picksGrain }} />
      </div>
      <DisplayControls run={run} display={display} />
    </Card>
  );
}

function keepRowInLink(run: Run): void {
  const motion = run.frameStore.motion.value;
  if (motion === "replaying") return;
  const stoppedAt = (): number | null =>
    run.frameStore.row === leastUniformRow(run) ? null : run.frameStore.row;
  settings.row.set(motion === "stopped" ? stoppedAt() : (run.options.restAt ?? null));
}
