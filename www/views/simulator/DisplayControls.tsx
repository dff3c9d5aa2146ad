/** The choices of how a run's picture is drawn. */
import type { JSX } from "preact";
import type { Field } from "../../simulation/cube/display.ts";
import type { Cut } from "../../simulation/cube/grid.ts";
import { predictedPlates } from "../../simulation/prediction.ts";
import { shapeOf } from "../../simulation/mesh.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { deformationText } from "../../simulation/sheet/legend.ts";
import type { SheetDisplay } from "../../simulation/sheet/painter.ts";
import { bound } from "../../state/index.ts";
import { Checkbox, Segmented, Select, Slider, type Option } from "../../ui/index.ts";
import { grainName } from "./labels.ts";
import { MAGNIFICATIONS, settings } from "./settings.ts";

const CUTS: Option<Cut>[] = [
  { value: "none", label: "Whole" },
  { value: "half", label: "Half" },
  { value: "eighth", label: "Corner removed" },
  { value: "slice", label: "Slice" },
];
const NUMBERED: Field[] = ["variant2", "variant3", "dominant"];
const AXES = ([1, 2, 3] as const).map((value) => ({ value, label: `Axis ${value}` }));
const DEFORMATIONS = MAGNIFICATIONS.map((value) => ({ value, label: deformationText(value) }));

interface Props {
  run: Run;
  display: SheetDisplay;
}

export function DisplayControls({ run, display }: Props): JSX.Element {
  const layout = run.layout.value;
  const isSheet = shapeOf(run.case) === "sheet";
  const { cut, regions, grain } = display;
  const grains = [...new Set(run.case.simulation?.grains ? layout?.grains : [])]
    .sort((a, b) => a - b)
    .map((index) => ({ value: index + 1, label: grainName(run, index) }));
  return (
    <>
      <div class="row simulator-display">
        {isSheet ? (
          <Select
            label="Deformation shown"
            hideLabel
            options={DEFORMATIONS}
            {...bound(settings.magnification)}
          />
        ) : (
          <Segmented label="Cut" hideLabel options={CUTS} value={cut} onChange={settings.cut.set} />
        )}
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
        {isSheet && Boolean(predictedPlates(run.case)?.normals.length) && (
          <Checkbox label="Predicted bands" checked={display.bands} onChange={settings.bands.set} />
        )}
        {!isSheet && (
          <Checkbox label="Only ω regions" checked={regions} onChange={settings.regions.set} />
        )}
        {layout?.mirrored && grain === null && (
          <Checkbox
            label="Mirror to the whole sample"
            checked={display.mirror}
            onChange={settings.mirror.set}
          />
        )}
        {!regions && <Checkbox label="Mesh" checked={display.mesh} onChange={settings.mesh.set} />}
        <Checkbox label="Slow motion" checked={settings.slow.value} onChange={settings.slow.set} />
      </div>
      {layout?.mirrored && display.mirror && NUMBERED.includes(display.field) && (
        <p class="hint">
          Mirror images keep the variant numbers of the simulated part. In an unrotated crystal, an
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
          label="Hide where ω is below"
          min={0.05}
          max={0.95}
          step={0.05}
          {...bound(settings.level)}
        />
      )}
    </>
  );
}
