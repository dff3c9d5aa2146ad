import type { Rgb } from "../styles/theme.ts";

/** Viridis (van der Walt and Smith, CC0) at equal steps. */
const STOPS: readonly Rgb[] = [
  [68, 1, 84],
  [72, 40, 120],
  [62, 74, 137],
  [49, 104, 142],
  [38, 130, 142],
  [31, 158, 137],
  [53, 183, 121],
  [109, 205, 89],
  [180, 222, 44],
  [253, 231, 37],
];

/** A perceptually uniform colour for a share from 0 to 1. */
export function viridis(share: number): Rgb {
  const position = (share > 0 ? Math.min(share, 1) : 0) * (STOPS.length - 1);
  const index = Math.min(Math.floor(position), STOPS.length - 2);
  const [from, to] = STOPS.slice(index, index + 2) as [Rgb, Rgb];
  const mix = (channel: 0 | 1 | 2): number =>
    Math.round(from[channel] + (to[channel] - from[channel]) * (position - index));
  return [mix(0), mix(1), mix(2)];
}
