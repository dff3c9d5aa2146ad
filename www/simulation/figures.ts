/** The plots of a run, with other runs laid over it. */
import { curve, type CaseSpec, type Curve, type State } from "omegalab";
import type { Layer, PlotSpec, Point } from "../plot/index.ts";
import { attempt } from "../state/index.ts";
import { variantColour, type Colour } from "../styles/theme.ts";
import {
  loadQuantity,
  strainQuantity,
  stressQuantity,
  type Component,
} from "../loading/quantities.ts";
import { averagesOf, type Row } from "./run/rows.ts";

/** A run as the plots see it. */
export interface Trace {
  case: CaseSpec;
  history: readonly Row[];
  label: string;
  colour: Colour;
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

export function stressPlot(
  main: Trace,
  { others = [], grain, stress, zoom }: PlotOptions = {},
): RunFigure {
  const [x, y] = [strainQuantity(main.case), stressQuantity(main.case, stress)];
  const pointOf = (state: State): Point => [x.of(state), y.of(state)];
  const line = ({ history, label, colour }: Trace): Layer => ({
    kind: "line",
    points: history.map(pointOf),
    label,
    colour,
    width: history === main.history ? 2.5 : 1.5,
  });
  const uniform = uniformBranches(main.case);
  const label = main.case.simulation?.grains ? "One uniform crystal" : "Homogeneous";
  const layers = [
    ...uniform.map((states): Layer => ({
      kind: "line",
      points: states.map(pointOf),
      label,
      colour: "muted",
      dashed: true,
      guide: zoom,
      width: 1.5,
    })),
    ...others.filter((other) => sharesAxes(main.case, other.case)).map(line),
    line(main),
  ];
  if (grain != null) {
    const points = main.history.map((row): Point => [x.of(row), y.of(averagesOf(row, grain))]);
    layers.push({ kind: "line", points, label: `Grain ${grain + 1}`, colour: "ink" });
  }
  return { spec: { title: "Averaged stress against strain", x, y, layers }, pointOf };
}

export function fractionPlot(main: Trace, { others = [], grain }: PlotOptions = {}): RunFigure {
  // Until the run has a line of its own, the homogeneous curve sets the scale.
  const scale = main.history.length > 1 ? [] : uniformBranches(main.case).flat();
  const load = loadQuantity(main.case);
  const x = { ...load, include: scale.map(load.of) };
  const pointOf = (row: Row): Point => [load.of(row), averagesOf(row, grain).c];
  const total = ({ history, label, colour }: Trace): Layer => ({
    kind: "line",
    points: history.map((row) => [load.of(row), row.c]),
    label,
    colour,
    width: 1.5,
  });
  const present = [1, 2, 3].filter((variant) =>
    main.history.some((row) => averagesOf(row, grain).fractions[variant - 1] > TRACE),
  );
  const variants = present.map((variant, index): Layer => ({
    kind: "line",
    points: main.history.map((row) => [
      load.of(row),
      averagesOf(row, grain).fractions[variant - 1],
    ]),
    label: present.length > 1 ? `Variant ${variant}` : `Total ω, all of variant ${variant}`,
    colour: variantColour(variant),
    // Each is narrower than the last, so that lines which coincide all show.
    width: present.length > 1 ? 1.5 + 1.25 * (present.length - 1 - index) : 2.5,
  }));
  const compared = others.filter((other) => sharesAxes(main.case, other.case));
  const layers: PlotSpec["layers"] = [
    ...(grain == null ? compared : [{ ...main, label: "Whole sample" }]).map(total),
    ...variants,
    present.length !== 1 && {
      kind: "line",
      points: main.history.map(pointOf),
      label: "Total ω",
      colour: "ink",
    },
  ];
  const of = grain == null ? "" : ` in grain ${grain + 1}`;
  const y = { label: `Fraction${of}`, range: [-0.04, 1.04] as const };
  return { spec: { title: `Fractions${of} against load`, x, y, layers }, pointOf };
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

/** The uniform curve's loading branch and, for a case that unloads, its reverse. */
function uniformBranches(aCase: CaseSpec): State[][] {
  const found = uniformCurve(aCase);
  return found ? [found.points, ...(aCase.loading?.unload ? [found.reverse.points] : [])] : [];
}
