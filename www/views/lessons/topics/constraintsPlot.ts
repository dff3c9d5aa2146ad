import { criteria, type Components, type curve, type State } from "omegalab";
import { jumpLines, stretchLines } from "../../../loading/curveLines.ts";
import { stressQuantity } from "../../../loading/quantities.ts";
import type { PlotSpec, Point } from "../../../plot/index.ts";
import { grainStrength } from "../measured.ts";

export type CurveReport = ReturnType<typeof curve>;

/** The load at which a real grain would yield, read off the first, elastic part of the curve. */
export function yieldLoad({ points: [, { load, stress }] }: CurveReport): number {
  return (load * grainStrength().vonMises) / criteria({ stress }).von_mises;
}

/** Where a test that only ever shortens the crystal finds it: past any part that snaps back. */
export function stateAt({ points }: CurveReport, load: number): State {
  const next = points.findIndex((point) => point.load >= load);
  if (next <= 0) return points[next < 0 ? points.length - 1 : 0];
  const [from, to] = [points[next - 1], points[next]];
  const share = (load - from.load) / (to.load - from.load);
  const between = (a: number, b: number): number => a + share * (b - a);
  const tensor = (name: "stress" | "strain"): Components =>
    from[name].map((row, i) => row.map((a, j) => between(a, to[name][i][j]))) as Components;
  return {
    ...to,
    load,
    c: between(from.c, to.c),
    stress: tensor("stress"),
    strain: tensor("strain"),
  };
}

export function curveSpec(report: CurveReport, before: CurveReport | null, now: State): PlotSpec {
  const y = stressQuantity(report.case);
  const place = (state: State): Point => [100 * state.load, y.of(state)];
  const { start, finish } = report;
  return {
    title: "Stress against strain",
    x: { label: "Compression", unit: "%", include: [0] },
    y: { label: "Compressive stress", unit: y.unit, include: [0, start ? 1.25 * y.of(start) : 0] },
    layers: [
      before && {
        kind: "line",
        points: before.points.map(place),
        colour: "alpha",
        label: "First test",
      },
      ...stretchLines(report, place, { label: "This test", colour: "omega", width: 3.5 }),
      ...jumpLines(report, place, { label: "Jump", colour: "danger", width: 2 }),
      start && { kind: "marker", at: place(start), text: "Start", side: "above", colour: "ink" },
      finish && {
        kind: "marker",
        at: place(finish),
        text: "Finish",
        side: "right",
        colour: "ink",
        shape: "ring",
      },
      { kind: "marker", shape: "handle", at: place(now), colour: "ink", guide: true },
    ],
  };
}
