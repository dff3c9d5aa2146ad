import type { FractionCurve } from "omegalab";
import type { JSX } from "preact";
import { modelDetail } from "../../editors/index.ts";
import { Plot, type Layer, type PlotSpec, type Point, type Range } from "../../plot/index.ts";
import { CopyMethod, measuredLayers, MeasuredRuns } from "../../sample/index.tsx";
import { FitPrompt, NOT_FITTED, unusedFields } from "../../sample/index.tsx";
import { validCase } from "../../state/index.ts";
import { variantColour } from "../../styles/theme.ts";
import { Button, Card, fixed, onDemand } from "../../ui/index.ts";
import { display, scaled } from "../../ui/units.ts";
import { curve, headlines, isIdealCrystal, loadName, MIDPOINT, scatter } from "./reports.ts";
import { settings } from "./settings.ts";
import { isPolycrystal, kind, KINDS } from "./texture.ts";

export const PoleDensity = onDemand(() => import("./PoleDensity.tsx").then((m) => m.PoleDensity));
const SimulatorCheck = onDemand(() => import("./SimulatorCheck.tsx").then((m) => m.SimulatorCheck));

type LineStyle = Pick<Layer & { kind: "line" }, "colour" | "width" | "label">;

/** In GPa: how far the curves are continued, for a user who widens the axis. */
const FAR = 1000;

/** The main plot: the sample's ω fraction against pressure, over the hydrostatic curve. */
export function Fraction(): JSX.Element | null {
  const { value: report } = curve.value;
  if (!report) return null;
  const { shares } = settings;
  return (
    <>
      <div class="figure-and-notes fraction">
        <Card>
          <h2 class="visually-hidden">ω fraction against pressure</h2>
          <Plot
            spec={fractionSpec(report)}
            height={23}
            foldsExports
            source={{ of: "sample", case: validCase.value, also: remarks() }}
            caption={unusedFields.value.length > 0 && <FitPrompt />}
            tools={
              <>
                <Button
                  kind="quiet"
                  aria-pressed={shares.value}
                  onClick={() => shares.set(!shares.value)}
                >
                  Variants' shares
                </Button>
                <CopyMethod remarks={() => [...finiteStart(), ...remarks()]} />
              </>
            }
          />
          {isPolycrystal.value && <SimulatorCheck assumption={report.assumption} />}
        </Card>
        {isPolycrystal.value && (
          <Card title="(0001) pole figure">
            <PoleDensity />
          </Card>
        )}
      </div>
      <MeasuredRuns />
    </>
  );
}

/** What the figure's parameters and the method need beside the core's account of the sample. */
function remarks(): string[] {
  return [
    scatter.value > 0 && MIDPOINT,
    unusedFields.value.length > 0 &&
      `The values so far belong to the curves marked “${NOT_FITTED}”; the fitted curves have the values that follow`,
  ].filter((remark) => remark !== false);
}

/** The headline, where it is not the start of the plotted curve. */
function finiteStart(): string[] {
  const isShown = isIdealCrystal.value && settings.strain.value === "finite";
  const report = isShown && headlines.finite.value.value;
  if (!report) return [];
  const [start, hydrostatic] = [report, report.hydrostatic].map((it) => fixed(it.start_pressure));
  return [
    `At finite strain${modelDetail(validCase.value).replace(/.+/, "$&,")} the start is ${start} GPa, and the hydrostatic start ${hydrostatic} GPa; the curve of the ω fraction is at small strain`,
  ];
}

/** Round ends beyond the rise, so that the axis holds still during most of a drag. */
function windowOf(report: FractionCurve): Range {
  const { hydrostatic_start: start, pressure_10, pressure_50, pressure_90 } = report;
  // Where t nearly cancels the work of pressure, the last grains start absurdly late.
  const reach = [pressure_10, pressure_50, pressure_90].map((at) =>
    Math.abs((at ?? start) - start),
  );
  const limit = 3 * Math.max(...reach) + 1;
  const pressures = [...report.points, ...report.hydrostatic_points]
    .map(([pressure]) => pressure)
    .filter((pressure) => Math.abs(pressure - start) <= limit);
  const [low, high] = [Math.min(start, ...pressures), Math.max(start, ...pressures)];
  return [Math.floor(2 * low - 0.4) / 2, Math.ceil(2 * high + 0.4) / 2];
}

function fractionSpec(report: FractionCurve): PlotSpec {
  const { unit, perGpa, text } = display.value;
  const [low, high] = windowOf(report);
  const lines = (points: readonly Point[], style: LineStyle): Layer[] => {
    const [first, last] = [points.at(0) ?? [low, 0], points.at(-1) ?? [high, 0]];
    const line = (part: Point[]) => ({ kind: "line", points: scaled(part, perGpa, 1) }) as const;
    const inside = points.filter(([at]) => at >= low && at <= high);
    const beyond: Point[] = [
      [low - FAR, first[1]],
      ...points.filter(([at]) => at < low),
      ...inside.slice(0, 1),
      [NaN, NaN],
      ...inside.slice(-1),
      ...points.filter(([at]) => at > high),
      [high + FAR, last[1]],
    ];
    return [
      { ...style, ...line(beyond), label: undefined, guide: true, continues: style.label },
      { ...style, ...line(inside) },
    ];
  };
  const share = (index: number, style: LineStyle): Layer[] =>
    lines(
      report.points.map(([pressure], at) => [pressure, report.variant_fractions[at][index]]),
      style,
    );
  const percent = report.variant_shares.map((part) => `${Math.round(100 * part)}%`);
  const areEqual = report.variant_fractions.every(
    (parts) => Math.max(...parts) - Math.min(...parts) < 1e-9,
  );
  const variants = areEqual
    ? share(0, { colour: "series4", label: "Each of the three variants" })
    : [0, 1, 2].flatMap((index) =>
        share(index, {
          colour: variantColour(index + 1),
          // Each is thinner than the one beneath, so that two equal shares both show.
          width: 5.5 - 2 * index,
          label: `Variant ${index + 1}: ${percent[index]}`,
        }),
      );
  const unused = unusedFields.value;
  const marked = (label: string, isUnfitted: boolean): string =>
    isUnfitted ? `${label} (${NOT_FITTED})` : label;
  const gained = [...report.points, ...report.hydrostatic_points.toReversed()];
  return {
    title: "ω fraction against pressure",
    x: { label: "Pressure p", unit, include: [low * perGpa, high * perGpa] },
    y: { label: "ω fraction", include: [-0.04, 1.04] },
    layers: [
      report.pressure_90 !== null && {
        kind: "area",
        points: scaled(gained, perGpa, 1),
        colour: "omega",
        opacity: 0.1,
        guide: true,
      },
      ...lines(report.hydrostatic_points, {
        colour: "alpha",
        width: 2,
        label: marked(
          "Hydrostatic",
          unused.some((path) => path !== "stress"),
        ),
      }),
      ...(settings.shares.value ? variants : []),
      ...lines(report.points, {
        colour: "omega",
        width: 3,
        label: marked(`${KINDS[kind.value].label}, ${loadName()}`, unused.length > 0),
      }),
      ...measuredLayers(display.value),
      {
        kind: "marker",
        at: [report.pressure * perGpa, report.fraction],
        colour: "ink",
        label: `p = ${text(report.pressure)}`,
        optional: "Mark the present pressure",
      },
    ],
  };
}
