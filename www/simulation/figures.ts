/** The plots of a run, with other runs laid over it. */
import { curve, type CaseSpec, type Curve, type State } from "omegalab";
import { directedLines, DIRECTION_KEY, legsOf, unloadingStroke } from "../plot/directions.ts";
import type { Stroke } from "../plot/directions.ts";
import type { Layer, PlotSpec, Point } from "../plot/index.ts";
import { attempt } from "../state/index.ts";
import { variantColour, type Colour } from "../styles/theme.ts";
import {
  loadQuantity,
  strainQuantity,
  stressQuantity,
  type Component,
} from "../loading/quantities.ts";
import { calculatorLines, maxwellLines } from "./prediction.ts";
import { averagesOf, withGrains, type Row } from "./run/rows.ts";

/** A run as the plots see it. */
export interface Trace {
  case: CaseSpec;
  history: readonly Row[];
  label: string;
  colour: Colour;
  /** The legend lists runs in the order of these. */
  number?: number;
  /** It is one of a sweep, and its label is its value. */
  isSwept?: boolean;
}

export interface PlotOptions {
  /** Those whose axes differ from the main run's are left out. */
  others?: readonly Trace[];
  /** The index of a grain whose own averages are drawn too. */
  grain?: number | null;
  /** The driven stress by default. */
  stress?: Component;
  /** Fits the stress plot to the runs, rather than to the whole homogeneous curve. */
  zoom?: boolean;
}

/** A plot, and where a row of the main run lies in it. */
export interface RunFigure {
  spec: PlotSpec;
  pointOf: (row: Row) => Point;
}

/** A variant that never has more of the volume than this gets no line. */
const TRACE = 1e-4;

function linesOf(
  { history, label, colour }: Trace,
  pointOf: (row: Row) => Point,
  style: Stroke = {},
): Layer[] {
  const stroke = { label, colour, width: 1.5, ...style };
  return directedLines(history.map(pointOf), legsOf(history), stroke);
}

/** Empty lines that put the legend in order, though the main run is drawn last. */
function legendOrder(main: Trace, others: readonly Trace[]): Layer[] {
  return [main, ...others]
    .sort((a, b) => (a.number ?? 0) - (b.number ?? 0))
    .map((trace) => {
      const { label, colour } = trace;
      return { kind: "line", points: [], label, colour, width: trace === main ? 2.5 : 1.5 };
    });
}

function hasUnloaded({ history }: Trace): boolean {
  return legsOf(history).some(({ isUnloading }) => isUnloading);
}

/** The rows that a grain's own lines can be drawn from. */
function traceOf(main: Trace, grain: PlotOptions["grain"]): Trace {
  if (grain == null) return main;
  return { ...main, history: main.history.filter(({ packedGrains }) => packedGrains) };
}

export function stressPlot(
  main: Trace,
  { others = [], grain, stress, zoom }: PlotOptions = {},
): RunFigure {
  const [x, y] = [strainQuantity(main.case), stressQuantity(main.case, stress)];
  const pointOf = (state: State): Point => [x.of(state), y.of(state)];
  const compared = others.filter((other) => sharesAxes(main.case, other.case));
  const layers = [
    ...uniformLines(main, pointOf, { guide: zoom }),
    ...legendOrder(main, compared),
    ...compared.flatMap((other) => linesOf(other, pointOf)),
    ...linesOf(main, pointOf, { width: 2.5 }),
    ...maxwellLines(main.case, hasUnloaded(main), stress),
  ];
  if (grain != null) {
    const inGrain = (row: Row): Point => [x.of(row), y.of(averagesOf(row, grain))];
    layers.push(
      ...linesOf(traceOf(main, grain), inGrain, {
        label: `Grain ${grain + 1}`,
        colour: "ink",
        width: 2,
      }),
    );
  }
  if ([main, ...compared].some(hasUnloaded)) layers.push(...DIRECTION_KEY);
  return { spec: { title: "Averaged stress against strain", x, y, layers }, pointOf };
}

export function fractionPlot(main: Trace, { others = [], grain }: PlotOptions = {}): RunFigure {
  // Until the run has a line of its own, the homogeneous curve sets the scale.
  const scale = main.history.length > 1 ? [] : (uniformCurve(main.case)?.points ?? []);
  const load = loadQuantity(main.case);
  // In the paper's sets the load is the driven strain, so both plots give their axis one name.
  const { preset, preload } = main.case.loading ?? {};
  const isStrain = preset && !load.unit && !preload?.flat().some(Boolean);
  const label = isStrain ? strainQuantity(main.case).label : load.label;
  const x = { ...load, label, include: scale.map(load.of) };
  const own = traceOf(main, grain);
  const pointOf = (row: Row): Point => {
    const known = grain == null ? row : withGrains(own.history, row);
    return [load.of(known), averagesOf(known, grain).c];
  };
  // A sweep compares the totals, and the variants' colours would be taken for its values.
  const isSweep = main.isSwept && grain == null && others.length > 0;
  const present = (isSweep ? [] : [1, 2, 3]).filter((variant) =>
    own.history.some((row) => averagesOf(row, grain).fractions[variant - 1] > TRACE),
  );
  const variants = present.flatMap((variant, index) =>
    linesOf(own, (row) => [load.of(row), averagesOf(row, grain).fractions[variant - 1]], {
      label: present.length > 1 ? `Variant ${variant}` : `Total ω, all of variant ${variant}`,
      colour: variantColour(variant),
      // Each is narrower than the last, so that lines which coincide all show.
      width: present.length > 1 ? 1.5 + 1.25 * (present.length - 1 - index) : 2.5,
    }),
  );
  const totals =
    grain == null
      ? others.filter((other) => sharesAxes(main.case, other.case))
      : [{ ...main, label: "Whole sample" }];
  const layers = [
    ...(isSweep ? legendOrder(main, totals) : calculatorLines(main.case)),
    ...totals.flatMap((trace) => linesOf(trace, (row) => [load.of(row), row.c])),
    ...variants,
  ];
  if (isSweep) layers.push(...linesOf(main, pointOf, { width: 2.5 }));
  else if (present.length !== 1)
    layers.push(...linesOf(own, pointOf, { label: "Total ω", colour: "ink", width: 2 }));
  if ([main, ...totals].some(hasUnloaded)) layers.push(...DIRECTION_KEY);
  const of = grain == null ? "" : ` in grain ${grain + 1}`;
  const y = { label: `Fraction${of}`, range: [-0.04, 1.04] as const };
  return {
    spec: {
      title: `Fractions${of} against ${load.label === "Pressure" ? "pressure" : "load"}`,
      x,
      y,
      layers,
    },
    pointOf,
  };
}

export function sharesAxes(a: CaseSpec, b: CaseSpec): boolean {
  const axes = (aCase: CaseSpec): string =>
    `${stressQuantity(aCase).label} ${loadQuantity(aCase).label}`;
  return axes(a) === axes(b);
}

const curves = new WeakMap<CaseSpec, Curve | null>();

/** Null for a case that has no curve. Beside a polycrystal it is that of an unrotated crystal. */
export function uniformCurve(aCase: CaseSpec): Curve | null {
  if (!curves.has(aCase)) {
    const crystal = aCase.simulation?.grains ? { ...aCase, orientation: {} } : aCase;
    curves.set(aCase, attempt(() => curve(crystal)).value);
  }
  return curves.get(aCase) ?? null;
}

/** The uniform curve's loading branch and, for a run that unloads, its reverse. */
function uniformLines(run: Trace, place: (state: State) => Point, style: Stroke): Layer[] {
  const found = uniformCurve(run.case);
  if (!found) return [];
  const name = run.case.simulation?.grains ? "One uniform crystal" : "Homogeneous";
  const label = run.isSwept ? `${name}, ${run.label}` : name;
  const stroke: Stroke = { label, colour: "muted", dashed: true, width: 1.5, ...style };
  const back = { ...unloadingStroke(stroke), label: `${label}, unloading`, legend: false };
  const unloads = run.case.loading?.unload || hasUnloaded(run);
  return [
    ...(unloads
      ? [{ kind: "line", points: found.reverse.points.map(place), ...back } as const]
      : []),
    { kind: "line", points: found.points.map(place), ...stroke },
  ];
}
