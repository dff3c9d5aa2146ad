/** The cube of the shown run, with its timeline and the choices of what it shows. */
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { bound } from "../../state/index.ts";
import { Card, Checkbox, Segmented, Select, Slider, type Option } from "../../ui/index.ts";
import { FIELD_NAMES, FIELDS, type Display, type Field } from "../../simulation/cube/display.ts";
import type { Cut } from "../../simulation/cube/grid.ts";
import { grainName, runName } from "./labels.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { leastUniformRow } from "../../simulation/run/usePlayback.ts";
import { RunCube } from "../../simulation/RunCube.tsx";
import { chosenDisplay, settings } from "./settings.ts";
import { Timeline } from "../../simulation/Timeline.tsx";

const CUTS: Option<Cut>[] = [
  { value: "none", label: "Whole" },
  { value: "half", label: "Half" },
  { value: "eighth", label: "⅛ out" },
  { value: "slice", label: "Slice" },
];
const NUMBERED: Field[] = ["variant2", "variant3", "dominant"];
const AXES = ([1, 2, 3] as const).map((value) => ({ value, label: `Axis ${value}` }));

export function Viewer({ run }: { run: Run }): JSX.Element {
  const display = chosenDisplay(run.expanded, run.layout.value);
  useEffect(() => effect(() => keepRowInLink(run)), [run]);
  const fields = FIELD_NAMES.map((value) => ({ value, label: FIELDS[value] }));
  return (
    <Card
      title={runName(run)}
      class="simulator-viewer"
      actions={
        <Select
          label="Field"
          hideLabel
          options={fields}
          value={display.field}
          onChange={settings.field.set}
        />
      }
    >
      <RunCube run={run} display={display} pose={settings.pose.value} onPose={settings.pose.set} />
      <Timeline run={run} />
      <DisplayControls run={run} display={display} />
    </Card>
  );
}

function keepRowInLink(run: Run): void {
  const motion = run.frameStore.motion.value;
  if (motion === "following") settings.row.set(run.options.restAt ?? null);
  if (motion === "stopped")
    settings.row.set(run.frameStore.row === leastUniformRow(run) ? null : run.frameStore.row);
}

function DisplayControls({ run, display }: { run: Run; display: Display }): JSX.Element {
  const layout = run.layout.value;
  const { cut, regions, grain } = display;
  const grains = [...new Set(run.case.simulation?.grains ? layout?.grains : [])]
    .sort((a, b) => a - b)
    .map((index) => ({ value: index + 1, label: grainName(run, index) }));
  return (
    <>
      <div class="row">
        <Segmented label="Cut" hideLabel options={CUTS} value={cut} onChange={settings.cut.set} />
        {(cut === "half" || cut === "slice") && (
          <Select label="Cut across" hideLabel options={AXES} {...bound(settings.axis)} />
        )}
        {grains.length > 0 && (
          <Select<number | null>
            label="Grain shown"
            hideLabel
            options={[{ value: null, label: "All grains" }, ...grains]}
            value={grain === null ? null : grain + 1}
            onChange={settings.grain.set}
          />
        )}
      </div>
      <div class="row">
        <Checkbox label="Only ω regions" checked={regions} onChange={settings.regions.set} />
        {layout?.mirrored && grain === null && (
          <Checkbox
            label="Mirror to the whole sample"
            checked={display.mirror}
            onChange={settings.mirror.set}
          />
        )}
        {!regions && <Checkbox label="Mesh" checked={display.mesh} onChange={settings.mesh.set} />}
      </div>
      {layout?.mirrored && display.mirror && NUMBERED.includes(display.field) && (
        <p class="hint">
          Mirror images keep the simulated eighth's variant numbers. In an unrotated crystal, an
          image across axis 1 or 2 has variants 2 and 3 exchanged.
        </p>
      )}
      {cut === "slice" && (
        <Slider
          label="Position of the slice"
          min={0}
          max={1}
          step={0.01}
          {...bound(settings.position)}
        />
      )}
      {regions && (
        <Slider
          label="Least fraction shown"
          min={0.05}
          max={0.95}
          step={0.05}
          {...bound(settings.level)}
        />
      )}
    </>
  );
}
