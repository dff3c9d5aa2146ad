/** From the core's GPa, tension-positive, to the unit and sign that the user chose. */
import { computed } from "@preact/signals";
import type { Point } from "../../plot/index.ts";
import { fixed } from "../../ui/index.ts";
import { settings } from "./settings.ts";

const UNITS = {
  GPa: { perGpa: 1, decimals: 2 },
  MPa: { perGpa: 1000, decimals: 0 },
  kbar: { perGpa: 10, decimals: 1 },
};

export interface Display {
  unit: string;
  perGpa: number;
  /** Enough for a pressure. */
  decimals: number;
  /** The factor for a component of σ or S. Pressures and sizes have no sign convention. */
  sign: number;
  /** A pressure or size as digits. */
  digits: (gpa: number) => string;
  /** The same with its unit. */
  text: (gpa: number) => string;
}

export const display = computed((): Display => {
  const unit = settings.unit.value;
  const { perGpa, decimals } = UNITS[unit];
  const digits = (gpa: number): string => fixed(gpa * perGpa, decimals);
  const sign = settings.positive.value === "tension" ? 1 : -1;
  return { unit, perGpa, decimals, sign, digits, text: (gpa) => `${digits(gpa)}\u00a0${unit}` };
});

/** Multiplies x and y, to take points from GPa to the display. */
export function scaled(points: readonly Point[], perX: number, perY: number): Point[] {
  return points.map(([x, y]) => [x * perX, y * perY]);
}

/** Such as "variants 2 and 3". */
export function variantNames(variants: readonly number[]): string {
  if (variants.length === 3) return "all three variants";
  return `variant${variants.length > 1 ? "s" : ""} ${variants.join(" and ")}`;
}
