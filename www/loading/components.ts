/** The six components of a symmetric tensor, as the loading's editors list them. */
import { STRESS_NAMES } from "./quantities.ts";

export type Grid<T> = T[][];

export const COMPONENTS = STRESS_NAMES.slice(0, 6).map((name) => ({
  name,
  i: Number(name[0]) - 1,
  j: Number(name[1]) - 1,
}));

export function grid<T>(entry: (i: number, j: number) => T): Grid<T> {
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => entry(i, j)));
}

/** A copy with one component, and its mirror image, changed. */
export function changed<T>(tensor: Grid<T>, i: number, j: number, value: T): Grid<T> {
  return grid((r, c) => (Math.min(r, c) === i && Math.max(r, c) === j ? value : tensor[r][c]));
}
