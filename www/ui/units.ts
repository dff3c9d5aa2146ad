/** From the core's GPa, tension-positive, to the unit and sign that the user chose for the page. */
import { computed } from "@preact/signals";
import { defineSettings, setting } from "../state/settings.ts";
import { fixed, significant } from "./numbers.ts";

const UNITS = {
  GPa: { perGpa: 1, decimals: 2 },
  MPa: { perGpa: 1000, decimals: 0 },
  kbar: { perGpa: 10, decimals: 1 },
};

export const unitSettings = defineSettings("page", {
  unit: setting.choice(["GPa", "MPa", "kbar"]),
  positive: setting.choice(["tension", "compression"]),
});

export interface Display {
  unit: keyof typeof UNITS;
  perGpa: number;
  /** Enough for a pressure. */
  decimals: number;
  /** Which normal stresses are shown as positive. */
  positive: "tension" | "compression";
  /** The factor for a component of σ or S. Pressures and sizes have no sign convention. */
  sign: number;
  /** A pressure or size as digits, as finely as so many decimals of a GPa if they are given. */
  digits: (gpa: number, gpaDecimals?: number) => string;
  /** The same with its unit. */
  text: (gpa: number, gpaDecimals?: number) => string;
  /** The same to four significant digits, for values of any size. */
  brief: (gpa: number) => string;
  /** The decimals that are as fine as so many of a GPa. */
  places: (gpaDecimals: number) => number;
}

function displayIn(unit: Display["unit"], positive: Display["positive"]): Display {
  const { perGpa, decimals } = UNITS[unit];
  const places = (gpaDecimals: number): number =>
    Math.max(0, gpaDecimals - Math.round(Math.log10(perGpa)));
  const digits: Display["digits"] = (gpa, gpaDecimals = 2) =>
    fixed(gpa * perGpa, places(gpaDecimals));
  return {
    unit,
    perGpa,
    decimals,
    positive,
    sign: positive === "tension" ? 1 : -1,
    digits,
    text: (gpa, gpaDecimals) => `${digits(gpa, gpaDecimals)}\u00a0${unit}`,
    brief: (gpa) => `${significant(gpa * perGpa)}\u00a0${unit}`,
    places,
  };
}

export const display = computed(() =>
  displayIn(unitSettings.unit.value, unitSettings.positive.value),
);

/** Heads a column of a stress component. A file marks only the sign that is not the usual one. */
export function componentHeading(symbol: string): string {
  const { unit, sign } = display.value;
  return `${symbol}${sign < 0 ? ", compression +" : ""} (${unit})`;
}

type Point = readonly [x: number, y: number];

/** Multiplies x and y, to take points from GPa to the display. */
export function scaled(points: readonly Point[], perX: number, perY: number): [number, number][] {
  return points.map(([x, y]) => [x * perX, y * perY]);
}
