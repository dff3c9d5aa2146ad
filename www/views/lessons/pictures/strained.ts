import type { Components } from "omegalab";

/** The strains are a few percent, so every picture of a change of shape enlarges them. */
export const EXAGGERATION = 6;

/** The SVG transform that shows a share of a strain, with two of its axes, from 0, right and up. */
export function strained(strain: Components, [right, up]: readonly number[], share = 1): string {
  const part = (i: number, j: number): number => EXAGGERATION * share * strain[i][j];
  const skew = -part(right, up);
  return `matrix(${1 + part(right, right)} ${skew} ${skew} ${1 + part(up, up)} 0 0)`;
}
