import { powder } from "omegalab";
import type { JSX } from "preact";
import { Plot, type PlotSpec } from "../../plot/index.ts";
import { validCase } from "../../state/index.ts";
import { Card, fixed } from "../../ui/index.ts";
import { Guarded } from "./Guarded.tsx";
import { forms } from "./reports.ts";
import { display, scaled } from "../../ui/units.ts";

export const POWDER_RESULT = "powder-result";

/** The share of randomly oriented grains that have started, against pressure. */
export function Powder(): JSX.Element {
  const { text } = display.value;
  return (
    <Card title="A powder or untextured sample">
      <Guarded call={() => powder(validCase.value)}>
        {(report) => (
          <>
            <p id={POWDER_RESULT} tabIndex={-1}>
              The first grains start at <b>{text(report.first_pressure)}</b>, half by{" "}
              <b>{text(report.median_pressure)}</b> and all by <b>{text(report.last_pressure)}</b>.
              At your pressure, {fixed(100 * report.share, 0)}% have started.
            </p>
            <Plot spec={powderSpec(report)} height={22} caption={report.assumption} />
          </>
        )}
      </Guarded>
    </Card>
  );
}

function powderSpec(report: ReturnType<typeof powder>): PlotSpec {
  const { unit, perGpa, text } = display.value;
  const { anvil, von_mises } = forms.value;
  const load = anvil.exact ? `t = ${text(anvil.differential)}` : `von Mises ${text(von_mises)}`;
  const [pressure, hydrostatic] = [report.pressure * perGpa, report.hydrostatic_pressure * perGpa];
  const ends = [pressure, hydrostatic, report.first_pressure * perGpa];
  const [low, high] = [Math.min(...ends) - 0.3 * perGpa, Math.max(...ends) + 0.3 * perGpa];
  const within = scaled(report.points, perGpa, 100).filter(([x]) => x > low && x < high);
  const points = [[low, 0] as const, ...within, [high, 100] as const];
  return {
    title: "Share of grains that have started",
    x: { label: "Pressure p", unit, range: [low, high] },
    y: { label: "Grains started", unit: "%", range: [-4, 104] },
    layers: [
      { kind: "area", points: [...points, [high, 0]], colour: "omega", opacity: 0.1, guide: true },
      { kind: "line", points, colour: "omega", width: 2.5, label: `Powder, ${load}` },
      { kind: "rule", x: hydrostatic, dashed: true, label: "Hydrostatic start" },
      {
        kind: "marker",
        at: [pressure, 100 * report.share],
        colour: "ink",
        label: `p = ${text(report.pressure)}`,
      },
    ],
  };
}
