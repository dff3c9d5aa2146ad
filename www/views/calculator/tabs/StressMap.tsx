import { stressMap, stressMapAt, type StressAxis, type StressMap as Report } from "omegalab";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Plot, type Point, type Range } from "../../../plot/index.ts";
import { attempt, validCase, type Stored } from "../../../state/index.ts";
import { Button, Card, Select } from "../../../ui/index.ts";
import { Guarded } from "../Guarded.tsx";
import { AXIS_NAMES, mapSpec } from "./mapSpec.ts";
import { setStress } from "../reports.ts";
import { settings, STRESS_AXES } from "../settings.ts";
import { display } from "../../../ui/units.ts";
import { variantNames } from "./variantNames.ts";

const AXIS_OPTIONS = STRESS_AXES.map((value) => ({ value, label: AXIS_NAMES[value] }));

/** Any plane through the user's stress, with the stress as a point to drag. */
export function StressMap(): JSX.Element {
  const { map_x, map_y } = settings;
  const choose = (own: Stored<StressAxis>, other: Stored<StressAxis>) => (axis: StressAxis) => {
    if (axis === other.value) other.set(own.value);
    own.set(axis);
    settings.map_window.set(null);
  };
  return (
    <Card>
      <h2 class="visually-hidden">Where α transforms</h2>
      <div class="map-controls">
        <Select
          label="Vertical axis"
          hideLabel
          options={AXIS_OPTIONS}
          value={map_y.value}
          onChange={choose(map_y, map_x)}
        />
        against
        <Select
          label="Horizontal axis"
          hideLabel
          options={AXIS_OPTIONS}
          value={map_x.value}
          onChange={choose(map_x, map_y)}
        />
      </div>
      <Guarded call={mapInWindow}>{(report) => <MapPlot report={report} />}</Guarded>
    </Card>
  );
}

/** The window that the user last dragged in is kept for as long as it holds their stress. */
function mapInWindow(): Report {
  const axes = { x: settings.map_x.value, y: settings.map_y.value };
  const fitted = stressMap(validCase.value, axes);
  const window = settings.map_window.value;
  const holds = ([min, max]: Range, axis: number): boolean =>
    fitted.point[axis] >= min - 1e-6 && fitted.point[axis] <= max + 1e-6;
  if (!window?.every(holds)) return fitted;
  return stressMap(validCase.value, { ...axes, x_range: [...window[0]], y_range: [...window[1]] });
}

/** From GPa to the display along an axis. */
function factorOf(axis: StressAxis): number {
  const { perGpa, sign } = display.value;
  return ["pressure", "differential", "deviator"].includes(axis) ? perGpa : sign * perGpa;
}

function MapPlot({ report }: { report: Report }): JSX.Element {
  const { text } = display.value;
  // A drag works from the case at its start: passing through zero would lose a deviator's shape.
  const [dragged, setDragged] = useState<typeof validCase.value | null>(null);
  const [perX, perY] = [factorOf(report.x), factorOf(report.y)];
  const stateAt = ([x, y]: Point) => {
    const at: [number, number] = [x / perX, y / perY];
    return attempt(() => stressMapAt(dragged ?? validCase.value, { x: report.x, y: report.y, at }));
  };
  const pick = (at: Point): void => {
    const { value } = stateAt([
      rounded(at[0], report.x_range, perX),
      rounded(at[1], report.y_range, perY),
    ]);
    settings.map_window.set([report.x_range, report.y_range]);
    if (value) setStress(value.stress);
  };
  const readout = (at: Point): string[] | null => {
    const { value } = stateAt(at);
    const { perGpa } = display.value;
    return (
      value && [
        `${AXIS_NAMES[report.x]}: ${text(at[0] / perGpa)}`,
        `${AXIS_NAMES[report.y]}: ${text(at[1] / perGpa)}`,
        `${value.transforms ? "Transforms" : "Stays α"}, led by ${variantNames(value.leading_variants)}`,
        `p = ${text(value.pressure)}, start ${text(value.start_pressure)}`,
      ]
    );
  };
  const zoom = (factor: number) => (): void => {
    const about = ([min, max]: Range, at: number): Range => [
      at + factor * (min - at),
      at + factor * (max - at),
    ];
    settings.map_window.set([
      about(report.x_range, report.point[0]),
      about(report.y_range, report.point[1]),
    ]);
  };
  const span = report.x_range[1] - report.x_range[0];
  return (
    <Plot
      source={{ of: "criteria", case: validCase.value }}
      spec={mapSpec(report, perX, perY)}
      height={23}
      readout={readout}
      onPick={pick}
      ownsWindow
      onDragging={(isDragging) => setDragged(isDragging ? validCase.value : null)}
      tools={
        <>
          <Button kind="quiet" aria-label="Zoom in" disabled={span < 0.05} onClick={zoom(0.5)}>
            +
          </Button>
          <Button kind="quiet" aria-label="Zoom out" disabled={span > 200} onClick={zoom(2)}>
            −
          </Button>
          <Button kind="quiet" onClick={() => settings.map_window.set(null)}>
            Fit
          </Button>
        </>
      }
      caption="Drag the point to change your stress. The colour shows which variant of ω leads, and is deeper where α transforms. α → ω starts on the solid lines, and ω → α on the dashed ones."
    />
  );
}

/** To a round step finer than a pixel, within the range, so that a drag leaves short numbers. */
function rounded(value: number, range: Range, factor: number): number {
  const [min, max] = range.map((end) => end * factor).sort((a, b) => a - b);
  const step = 10 ** Math.floor(Math.log10((max - min) / 200));
  const steps = Math.round(value / step);
  return step * Math.min(Math.max(steps, Math.ceil(min / step)), Math.floor(max / step));
}
