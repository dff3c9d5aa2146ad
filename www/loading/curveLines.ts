/** A homogeneous curve as layers of a plot. */
import type { Curve, CurveLeg, State } from "omegalab";
import { unloadingStroke, type Stroke as Style } from "../plot/directions.ts";
import type { Layer, Point } from "../plot/index.ts";

export type Stroke = Style & { label: string };

export type Place = (state: State) => Point;

export const LOADING: Stroke = { label: "Loading", colour: "accent", width: 2.25 };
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
      legend: stroke.label === LOADING.label,
    }),
  }));
}

/** A curve that is loaded and then unloaded, with arrowheads where it transforms. */
export function loopLines(
  curve: Curve,
  place: Place,
  loading: Stroke,
  unloading: Stroke = { ...loading, label: `${loading.label}, unloading`, legend: false },
): Layer[] {
  const lines = (leg: CurveLeg, stroke: Stroke): Layer[] => [
    ...stretchLines(leg, place, stroke),
    ...arrowheads(leg, place, stroke),
  ];
  return [...lines(curve.reverse, unloadingStroke(unloading)), ...lines(curve, loading)];
}

/** A third of the way through the transformation, so that those of a retraced line lie apart. */
function arrowheads({ points }: CurveLeg, place: Place, { colour, width }: Stroke): Layer[] {
  const mixed = points.filter(({ c }) => c > 0 && c < 1);
  const part = mixed.length > 2 ? mixed.slice(0, Math.ceil((2 * mixed.length) / 3)) : points;
  const unseen = { opacity: 0, guide: true, arrow: true };
  return [{ kind: "line", points: part.map(place), colour, width, ...unseen }];
}

export function jumpLines({ jumps }: CurveLeg, place: Place, stroke = JUMP): Layer[] {
  return jumps.flatMap(({ from, to }): Layer[] =>
    to ? [{ kind: "line", points: [place(from), place(to)], arrow: true, ...stroke }] : [],
  );
}
