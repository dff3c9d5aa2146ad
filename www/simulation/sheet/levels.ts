/**
 * The scale on which a field is interpolated, from −1 to 1. A fraction goes by its logit. That leaves
 * a gentle field as it is, and keeps a jump from α to ω under an element wide, where the spline alone
 * would blur it over two.
 */
import type { Colouring } from "../cube/colouring.ts";
import { RAMP_STEPS } from "../cube/palette.ts";

export interface Levels {
  /** At each site. */
  values: Float32Array;
  /** The step of the colour ramp, for evenly spaced levels. */
  steps: Uint8Array;
}

/** Fractions are drawn in from 0 and 1 by this much, where the logit would be infinite. */
const INSET = 0.02;
const LARGEST_LOGIT = Math.log(1 / INSET - 1);

const LINEAR = table((level) => (level + 1) / 2);
const LOGISTIC = table(
  (level) => (1 / (1 + Math.exp(-LARGEST_LOGIT * level)) - INSET) / (1 - 2 * INSET),
);

export function levelsOf({ values, fraction, range: [low, high] }: Colouring): Levels {
  const isFraction = values === fraction;
  const levels = values.map((value) => {
    const share = Math.min(Math.max((value - low) / (high - low), 0), 1);
    if (!isFraction) return 2 * share - 1;
    const inset = INSET + (1 - 2 * INSET) * share;
    return Math.log(inset / (1 - inset)) / LARGEST_LOGIT;
  });
  return { values: levels, steps: isFraction ? LOGISTIC : LINEAR };
}

function table(shareAt: (level: number) => number): Uint8Array {
  return Uint8Array.from({ length: 1025 }, (_, at) =>
    Math.round((RAMP_STEPS - 1) * shareAt(at / 512 - 1)),
  );
}
