/** A homogeneous curve as layers of a plot. */
import type { CurveLeg, State } from "omegalab";
import type { Layer, Point } from "../plot/index.ts";
import type { Colour } from "../styles/theme.ts";

interface Stroke {
  label: string;
  colour: Colour;
  width: number;
  opacity?: number;
  legend?: boolean;
}

export type Place = (state: State) => Point;

export const LOADING: Stroke = { label: "Loading", colour: "accent", width: 2.25 };
/** Wide and pale, so that it shows where it retraces the loading curve. */
export const UNLOADING: Stroke = { label: "Unloading", colour: "muted", width: 6, opacity: 0.35 };
const JUMP: Stroke = { label: "Jump of a real test", colour: "danger", width: 1.5 };

export function stretchLines(
  { points, stretches }: CurveLeg,
  place: Place,
  stroke: Stroke,
): Layer[] {
  // A change of phase or variants does not break a line; a change of stability does.
  const starts = stretches.filter(({ stable }, at) => stable !== stretches[at - 1]?.stable);
  return starts.map(({ first, stable }, at) => ({
    kind: "line",
    points: points.slice(first, (starts[at + 1]?.first ?? points.length) + 1).map(place),
    ...stroke,
    ...(!stable && {
      dashed: true,
      label: `${stroke.label}, unstable`,
      legend: stroke === LOADING,
    }),
  }));
}

export function jumpLines({ jumps }: CurveLeg, place: Place, stroke = JUMP): Layer[] {
  return jumps.flatMap(({ from, to }): Layer[] =>
    to ? [{ kind: "line", points: [place(from), place(to)], arrow: true, ...stroke }] : [],
  );
}
