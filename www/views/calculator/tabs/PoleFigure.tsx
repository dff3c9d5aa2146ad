import { composeStress, poleFigure, poleFigureAt } from "omegalab";
import type { JSX } from "preact";
import { plotTable } from "../../../plot/table.ts";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { attempt, notice, validCase } from "../../../state/index.ts";
import { Card, directionName, Miller, Note, overbars, type TableData } from "../../../ui/index.ts";
import { Guarded } from "../Guarded.tsx";
import { setStress } from "../reports.ts";
import { display } from "../../../ui/units.ts";
import { variantNames } from "./variantNames.ts";

type Report = ReturnType<typeof poleFigure>;
type Pole = Report["present"];

/** The start pressure against the crystal direction of the load. */
export function PoleFigure(): JSX.Element {
  return (
    <Card title="Which way to load">
      <Guarded call={() => poleFigure(validCase.value, { resolution: 64 })}>
        {(report) => <Figure report={report} />}
      </Guarded>
    </Card>
  );
}

function nameOf({ direction }: Pole): string {
  return overbars(directionName(direction));
}

function Figure({ report }: { report: Report }): JSX.Element {
  const { text } = display.value;
  const { differential, easiest, hardest } = report;
  const spec = poleSpec(report);
  // The core finds the figure's t again, which may be larger than any that it takes as an option.
  const poleAt = (at: Point) => poleFigureAt(validCase.value, { at: [...at] });
  const readout = (at: Point): string[] | null => {
    const pole = poleAt(at);
    const lead = `Led by ${variantNames(pole.leading_variants)}`;
    return pole.inside ? [nameOf(pole), `Starts at ${text(pole.start_pressure)}`, lead] : null;
  };
  const pick = (at: Point): void => {
    const { value, error } = attempt(() => composeStress(validCase.value, { differential }));
    if (value) setStress(value.stress, poleAt(at).orientation);
    else notice.value = `This figure's differential stress cannot be set. ${error.message}`;
  };
  return (
    <>
      <p>
        With a differential stress <i>t</i> = {text(differential)}, the easiest direction is{" "}
        <Miller text={directionName(easiest.direction)} />, at <b>{text(easiest.start_pressure)}</b>
        , and the hardest <Miller text={directionName(hardest.direction)} />, at{" "}
        <b>{text(hardest.start_pressure)}</b>.
      </p>
      {!report.exact && (
        <Note kind="warning">
          Your stress is not that of an anvil cell with a differential stress, so the figure assumes
          this <i>t</i>. Picking a direction also sets that stress.
        </Note>
      )}
      <Plot
        source={{ of: "criteria", case: validCase.value }}
        spec={spec}
        height={22}
        readout={readout}
        onPick={pick}
        table={() => withAngles(plotTable(spec))}
        caption="Each point of this inverse pole figure is a crystal direction, in stereographic projection. Click a direction to load along it."
      />
    </>
  );
}

/** Puts the angles of each direction before its place in the projection. */
function withAngles({ columns, rows }: TableData): TableData {
  const degrees = 180 / Math.PI;
  return {
    columns: ["Angle from [0001] (°)", "Azimuth from [11-20] (°)", ...columns],
    rows: rows.map((row) => {
      const [x, y] = row.map(Number);
      return [2 * Math.atan(Math.hypot(x, y)) * degrees, Math.atan2(y, x) * degrees, ...row];
    }),
  };
}

function poleSpec(report: Report): PlotSpec {
  const { unit, perGpa, text } = display.value;
  const { outline, easiest, hardest, x_range, y_range } = report;
  const margin = 0.09 * (x_range[1] - x_range[0]);
  const corners = report.corners.flatMap(({ at: [x, y], direction: { label } }): Layer[] => {
    const rank =
      label === easiest.direction.label
        ? "easiest"
        : label === hardest.direction.label && "hardest";
    const lines = rank ? [overbars(label), rank] : [overbars(label)];
    const away = (y > margin ? 0.75 : -0.75) * margin;
    return lines.map((words, line) => ({
      kind: "marker",
      shape: "none",
      at: [x, y + (line + 1) * away],
      text: words,
    }));
  });
  return {
    title: "Inverse pole figure of the start pressure",
    x: { label: "Stereographic x", range: [x_range[0] - margin, x_range[1] + margin] },
    y: { label: "Stereographic y", range: [y_range[0] - 2 * margin, y_range[1] + 2 * margin] },
    equalAspect: true,
    hideAxes: true,
    heat: {
      label: "Start pressure",
      unit,
      x: x_range,
      y: y_range,
      columns: report.columns,
      values: report.values.map((gpa) => gpa * perGpa),
      range: [easiest.start_pressure * perGpa, hardest.start_pressure * perGpa],
      outline,
    },
    layers: [
      { kind: "line", points: [...outline, outline[0]], colour: "muted", width: 1 },
      ...corners,
      { kind: "points", points: [easiest.at, hardest.at], hollow: true, radius: 5, colour: "ink" },
      {
        kind: "marker",
        at: report.present.at,
        shape: "handle",
        colour: "ink",
        label: `Load along ${nameOf(report.present)}, t = ${text(report.differential)}`,
      },
    ],
  };
}
