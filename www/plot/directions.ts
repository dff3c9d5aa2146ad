/** How every plot tells loading from unloading: a thin line and a wide pale one, with arrowheads. */
import type { Layer, LineLayer, Point } from "./spec.ts";

export type Stroke = Omit<LineLayer, "kind" | "points">;

/** Wide and pale, so that it shows where it retraces the loading line. */
export function unloadingStroke<Given extends Stroke>(stroke: Given): Given {
  return { ...stroke, width: (stroke.width ?? 2) + 3.5, opacity: 0.3 };
}

/** The two styles, for the legend of a plot whose colours say something else. */
export const DIRECTION_KEY: readonly Layer[] = [
  { kind: "line", points: [], label: "Loading", colour: "muted" },
  { kind: "line", points: [], ...unloadingStroke<Stroke>({ label: "Unloading", colour: "muted" }) },
];

/** Neighbouring legs share the row at which the load turns. */
export interface Leg {
  first: number;
  last: number;
  isUnloading: boolean;
}

/** Cuts a history where the size of the load turns. A hold stays with the leg that led to it. */
export function legsOf(rows: readonly { load: number }[]): Leg[] {
  const legs: Leg[] = [{ first: 0, last: rows.length - 1, isUnloading: false }];
  for (let row = 1; row < rows.length; row++) {
    const change = Math.abs(rows[row].load) - Math.abs(rows[row - 1].load);
    const leg = legs[legs.length - 1];
    if (change === 0 || change < 0 === leg.isUnloading) continue;
    legs.push({ first: row - 1, last: leg.last, isUnloading: change < 0 });
    leg.last = row - 1;
  }
  return legs.filter(({ first, last }) => last > first || legs.length === 1);
}

const GAP: Point = [NaN, NaN];

/** A history as one line for each direction, however often it turns. */
export function directedLines(
  points: readonly Point[],
  legs: readonly Leg[],
  stroke: Stroke & { label: string },
): LineLayer[] {
  if (!legs.some(({ isUnloading }) => isUnloading)) return [{ kind: "line", points, ...stroke }];
  const line = (unloads: boolean): LineLayer => ({
    kind: "line",
    points: legs
      .filter(({ isUnloading }) => isUnloading === unloads)
      .flatMap(({ first, last }) => [...points.slice(first, last + 1), GAP]),
    arrow: true,
    ...(unloads ? unloadingStroke(stroke) : stroke),
    label: `${stroke.label}, ${unloads ? "unloading" : "loading"}`,
    legend: !unloads && stroke.label,
  });
  return [line(true), line(false)];
}
