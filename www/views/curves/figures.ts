/** Curves as plots, and as the table behind them. */
import type { CurveLeg, State } from "omegalab";
import { jumpLines, LOADING, loopLines, stretchLines } from "../../loading/curveLines.ts";
import type { Place, Stroke } from "../../loading/curveLines.ts";
import type { Layer, PlotSpec } from "../../plot/index.ts";
import { titleWithUnit } from "../../plot/spec.ts";
import { variantColour } from "../../styles/theme.ts";
import type { TableData } from "../../ui/index.ts";
import {
  driveOf,
  loadQuantity,
  strainQuantity,
  stressQuantity,
  subscript,
  type Quantity,
} from "../../loading/quantities.ts";
import { COMPONENTS } from "../../loading/components.ts";
import { componentHeading, display } from "../../ui/units.ts";
import type { Comparison, CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

function abscissa({ case: aCase }: CurveReport): Quantity<State> {
  const chosen = settings.strain.value;
  if (chosen === "load") return loadQuantity(aCase);
  if (chosen === "driven") return strainQuantity(aCase);
  return strainQuantity(aCase, chosen === "volume" ? "pressure" : chosen);
}

function eventMarkers(report: CurveReport, place: Place): Layer[] {
  const isAtLoadingEvent = ({ load, c }: State): boolean =>
    [report.start, report.finish].some(
      (event) => event && Math.abs(event.load - load) + Math.abs(event.c - c) < 1e-7,
    );
  const reverse = (state: State | null): State | null =>
    state && settings.unloading.value && !isAtLoadingEvent(state) ? state : null;
  const events = [
    [report.start, "Start", "accent", "dot", "above"],
    [report.finish, "Finish", "accent", "ring", "below"],
    [reverse(report.reverse.start), "Reverse start", "muted", "dot", "below"],
    [reverse(report.reverse.finish), "Reverse finish", "muted", "ring", "left"],
  ] as const;
  return events.flatMap(([state, text, colour, shape, side]): Layer[] =>
    state ? [{ kind: "marker", at: place(state), text, colour, shape, side }] : [],
  );
}

/** A curve, with its unloading if that is shown. */
function curveLines(report: CurveReport, place: Place, stroke: Stroke, back?: Stroke): Layer[] {
  return settings.unloading.value
    ? loopLines(report, place, stroke, back)
    : stretchLines(report, place, stroke);
}

/** The curves that are compared with the present one, as far as they have its axis. */
function comparedLines(
  comparisons: readonly Comparison[],
  x: Quantity<State>,
  place: Place,
): Layer[] {
  return comparisons.flatMap(({ label, colour, outcome: { value } }) =>
    // A load that is a strain has no place on an axis of stress, nor the other way round.
    value && abscissa(value).unit === x.unit
      ? [
          ...curveLines(value, place, { label, colour, width: 1.75 }),
          ...jumpLines(value, place, { label: `${label}, jump`, colour, width: 1, legend: false }),
        ]
      : [],
  );
}

export function stressSpec(report: CurveReport, comparisons: readonly Comparison[]): PlotSpec {
  const chosen = settings.stress.value;
  const x = abscissa(report);
  const y = stressQuantity(report.case, chosen === "driven" ? undefined : chosen);
  // A stress that the path holds at zero comes back as rounding, which would fill the plot.
  const place: Place = (state) => [
    Number(x.of(state).toFixed(10)),
    Number(y.of(state).toFixed(display.value.places(8))),
  ];
  const unloading = settings.unloading.value ? [report.reverse] : [];
  return {
    title: "Stress–strain curve",
    x: { ...x, include: [0] },
    // The room beyond the start is for its label.
    y: { ...y, include: [0, report.start ? 1.08 * place(report.start)[1] : 0] },
    layers: [
      // First in the legend, though drawn over the unloading.
      { kind: "line", points: [], ...LOADING },
      ...curveLines(report, place, LOADING, { ...LOADING, label: "Unloading", colour: "muted" }),
      ...[report, ...unloading].flatMap((leg) => jumpLines(leg, place)),
      ...comparedLines(comparisons, x, place),
      ...eventMarkers(report, place),
    ],
  };
}

/** The variants that form, grouped where their fractions are equal throughout. */
function formedAlike({ points }: CurveLeg): number[][] {
  const isAlike = (a: number, b: number): boolean =>
    points.every(({ fractions }) => Math.abs(fractions[a - 1] - fractions[b - 1]) < 1e-4);
  const formed = [1, 2, 3].filter((variant) =>
    points.some(({ fractions }) => fractions[variant - 1]),
  );
  return formed
    .map((variant) => formed.filter((other) => isAlike(variant, other)))
    .filter(([first], at) => first === formed[at]);
}

const TOTAL: Stroke = { label: "Total ω", colour: "ink", width: 1.5 };

export function fractionSpec(report: CurveReport, comparisons: readonly Comparison[]): PlotSpec {
  // An anvil cell's ω fraction is measured against the pressure.
  const isAnvil = report.case.loading?.anvil && settings.strain.value === "driven";
  const x = isAnvil ? stressQuantity(report.case, "pressure") : abscissa(report);
  const against =
    (fraction: (state: State) => number): Place =>
    (state) => [Number(x.of(state).toFixed(10)), fraction(state)];
  const total = against(({ c }) => c);
  const variants = formedAlike(report).flatMap(([first, ...rest]) =>
    stretchLines(
      report,
      against(({ fractions }) => fractions[first - 1]),
      {
        label: rest.length ? `Each of variants ${[first, ...rest].join(", ")}` : `Variant ${first}`,
        colour: rest.length ? "omega" : variantColour(first),
        width: 3.5,
      },
    ),
  );
  return {
    title: "Variant fractions",
    titleInLinks: "Variant fractions on loading",
    x: { ...x, include: [0] },
    y: { label: "Volume fraction", range: [-0.04, 1.04] },
    layers: [
      ...variants,
      { kind: "line", points: [], ...TOTAL },
      ...curveLines(report, total, TOTAL, { ...TOTAL, label: "Total ω, unloading" }),
      ...jumpLines(report, total),
      ...(settings.unloading.value ? jumpLines(report.reverse, total) : []),
      ...comparedLines(comparisons, abscissa(report), total),
    ],
  };
}

/** Every point of every curve shown, with all of its state. */
export function stateTable(report: CurveReport, comparisons: readonly Comparison[]): TableData {
  const { unit, perGpa, sign, places } = display.value;
  const load = loadQuantity(report.case);
  type Leg = [label: string, leg: CurveLeg | null, load: Quantity<State>];
  const reverseOf = (curve: CurveReport | null): CurveLeg | null =>
    curve && settings.unloading.value ? curve.reverse : null;
  const legs: Leg[] = [
    ["Loading", report, load],
    ["Unloading", reverseOf(report), load],
    ...comparisons.flatMap(({ label, outcome: { value } }): Leg[] => {
      const own = value ? loadQuantity(value.case) : load;
      const name = own.unit === load.unit ? label : `${label} (load in ${own.unit ?? "strain"})`;
      return [
        [name, value, own],
        [`${name}, unloading`, reverseOf(value), own],
      ];
    }),
  ];
  const names = COMPONENTS.map(({ name }) => subscript(name));
  // Along a path the plotted pair is no component, so it gets columns of its own.
  const isPath = driveOf(report.case).component === "path";
  const pair = isPath ? [stressQuantity(report.case), strainQuantity(report.case)] : [];
  const rows = legs.flatMap(([label, leg, own]) =>
    (leg?.points ?? []).map((state, at) => [
      label,
      leg?.stretches.some(({ first, last, stable }) => !stable && first < at && at <= last)
        ? "no"
        : "yes",
      own.of(state),
      state.c,
      ...state.fractions,
      ...COMPONENTS.map(
        ({ i, j }) => Number((sign * perGpa * state.stress[i][j]).toFixed(places(9))) + 0,
      ),
      perGpa * state.pressure,
      ...COMPONENTS.map(({ i, j }) => Number(state.strain[i][j].toFixed(11))),
      state.volume_strain,
      ...pair.map(({ of }) => of(state)),
    ]),
  );
  const columns = [
    ...["Curve", "Stable", load.unit ? titleWithUnit(load) : "Load", "c", "c₁", "c₂", "c₃"],
    ...[...names.map((name) => componentHeading(`σ${name}`)), `p (${unit})`],
    ...[...names.map((name) => `Strain ε${name}`), "ΔV/V"],
    ...pair.map(titleWithUnit),
  ];
  return { columns, rows };
}
