/** The grains of a polycrystal, sorted by how their c axis lies to the load along axis 1. */
import { orientationForms, type CaseSpec, type GrainReport, type GrainState } from "omegalab";

/** In degrees. A grain whose c axis is nearer to the load than this counts as along it. */
export const DIVIDE = 45;
/** The sample's ω, in percent, at the two moments that the lesson describes. */
export const MOMENTS = { early: 1, later: 30 };
/** The fractions of ω at which a grain counts as started, and as halfway. */
export const MARKS = { first_started: 0.01, first_halfway: 0.5 };

export function polycrystal(seed: number): CaseSpec {
  return { loading: { preset: "set6" }, simulation: { elements: 12, seed } };
}

/** The angle between a grain's c axis and the load, in degrees. */
export function tiltOf({ orientation }: GrainReport): number {
  const [load] = orientationForms({ orientation }, {}).sample_axes;
  return (Math.acos(Math.abs(load.vector[2])) * 180) / Math.PI;
}

/** The mean of a value over the grains with c along the load, and over those with c across it. */
export function groupMeans(tilts: number[], values: number[]): [along: number, across: number] {
  const mean = (isAlong: boolean): number => {
    const own = values.filter((_, grain) => tilts[grain] < DIVIDE === isAlong);
    return own.reduce((sum, value) => sum + value, 0) / own.length;
  };
  return [mean(true), mean(false)];
}

/** The index of the grain that first reaches a fraction of ω, if any has. */
export function firstTo<Row>(
  mark: number,
  history: readonly Row[],
  grainsAt: (row: Row) => Pick<GrainState, "c">[],
): number | undefined {
  for (const row of history) {
    const fractions = grainsAt(row).map(({ c }) => c);
    const most = Math.max(...fractions);
    if (most >= mark) return fractions.indexOf(most);
  }
  return undefined;
}
