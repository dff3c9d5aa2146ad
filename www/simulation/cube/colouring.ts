/** Turns a frame's field into colours, and into the key that explains them. */
import type { FieldFrame, Layout } from "omegalab";
import { viridis } from "../../plot/index.ts";
import { rgbOf, variantColour, type Colour, type Rgb } from "../../styles/theme.ts";
import { display as units } from "../../ui/units.ts";
import { FIELDS, type Display, type Field } from "./display.ts";
import { fieldValues, type FieldValues, type Range } from "./fieldValues.ts";
import { colourAt, ramp, type Palette } from "./palette.ts";

export type { Range };

export type Key = { title: string } & (
  | { ramp: Uint32Array; range: Range; ticks: string[] }
  | { swatches: { label: string; colour: Rgb }[] }
);

export interface Colouring extends FieldValues {
  palette: Palette;
  key: Key;
}

const GRAIN_COLOURS = 32;

/**
 * A stress is coloured over its range in this frame, unless `stressRange` is given. Values and
 * ranges are in GPa with the page's sign; only the key is in its unit.
 */
export function colour(
  layout: Layout,
  frame: FieldFrame,
  display: Display,
  stressRange?: Range,
): Colouring {
  const { field } = display;
  const values = fieldValues(layout, frame, display, units.value.sign);
  const range = (isStress(field) && stressRange) || values.range;
  return { ...values, range, palette: paletteOf(field), key: keyOf(field, range) };
}

export function paletteOf(field: Field): Palette {
  if (isStress(field)) {
    return cached("viridis", () => [
      ramp(Array.from({ length: 64 }, (_, step) => viridis(step / 63))),
    ]);
  }
  if (field === "grains") return grainPalette();
  const phases =
    field === "dominant" ? ["muted" as const, ...[1, 2, 3].map(variantColour)] : [field];
  return phases.map(fromAlpha);
}

/** `range` holds the values at the ends of the ramp. */
export function keyOf(field: Field, range: Range): Key {
  const [title, palette] = [FIELDS[field], paletteOf(field)];
  if (field === "grains") return { title: "A colour for each grain", swatches: [] };
  if (field === "dominant") {
    const swatches = [
      { label: "α", colour: colourAt(palette[0], 0) },
      ...[1, 2, 3].map((n) => ({ label: String(n), colour: colourAt(palette[n], 1) })),
      { label: "tie", colour: colourAt(palette[0], 1) },
    ];
    return { title, swatches };
  }
  const scale = { ramp: palette[0], range };
  if (field === "omega")
    return { ...scale, title: "Fraction of ω, c", ticks: ["0 (α)", "0.5", "1 (ω)"] };
  if (!isStress(field))
    return { ...scale, title: `Fraction of ${title.toLowerCase()}`, ticks: ["0", "0.5", "1"] };
  const { unit, perGpa, positive, digits } = units.value;
  const [low, high] = range;
  return {
    title: `${title}${field.startsWith("sigma") ? `, ${positive} +` : ""} (${unit})`,
    ramp: palette[0],
    range: [perGpa * low, perGpa * high],
    ticks: [low, (low + high) / 2, high].map((gpa) => digits(gpa, high - low >= 1 ? 2 : 3)),
  };
}

function isStress(field: Field): field is Field & ("pressure" | "von_mises" | `sigma${string}`) {
  return field === "pressure" || field === "von_mises" || field.startsWith("sigma");
}

const palettes = new Map<string, Palette>();

function cached(name: string, make: () => Palette): Palette {
  const palette = palettes.get(name) ?? make();
  palettes.set(name, palette);
  return palette;
}

/** From a pale α to a phase's colour. The sample is lit, so it keeps its colours in the dark theme. */
function fromAlpha(phase: Colour): Uint32Array {
  return cached(phase, () => {
    const pale = colourAt(ramp([rgbOf("alpha", "light"), rgbOf("paper", "light")]), 0.8);
    return [ramp([pale, rgbOf(phase, "light")])];
  })[0];
}

/** Soft hues a golden angle apart, in three lightnesses, so that neighbours differ. */
function grainPalette(): Palette {
  return cached("grains", () =>
    Array.from({ length: GRAIN_COLOURS }, (_, grain) => {
      const channel = (turn: number): number =>
        140 + 28 * (grain % 3) + 58 * Math.cos(2.4 * grain + (2 * Math.PI * turn) / 3);
      return ramp([[channel(0), channel(1), channel(2)]]);
    }),
  );
}
