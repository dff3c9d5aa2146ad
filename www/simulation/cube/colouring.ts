/** Turns a frame's field into colours, and into the key that explains them. */
import { frameFields, mirrorSigns, siteMeans, type FieldFrame, type Layout } from "omegalab";
import { viridis } from "../../plot/index.ts";
import { rgbOf, variantColour, type Colour, type Rgb } from "../../styles/theme.ts";
import { display as units } from "../../ui/units.ts";
import { FIELD_NAMES, FIELDS, type Display } from "./display.ts";
import { colourAt, ramp, type Palette } from "./palette.ts";
import type { Paint } from "./surface.ts";

export type Range = [low: number, high: number];

export type Key = { title: string } & (
  | { ramp: Uint32Array; range: Range; ticks: string[] }
  | { swatches: { label: string; colour: Rgb }[] }
);

export interface Colouring extends Paint {
  palette: Palette;
  key: Key;
  /** The fraction whose regions are shown, when only regions are: a variant's, or the total. */
  fraction: Float32Array;
}

/** In GPa. A narrower range would paint the solver's tolerance as if it were a pattern. */
const LEAST_STRESS_RANGE = 0.05;
const GRAIN_COLOURS = 32;

/**
 * A stress is coloured over its range in this frame, unless `stressRange` is given. Values and
 * ranges are in GPa with the page's sign; only the key is in its unit.
 */
export function colour(
  layout: Layout,
  frame: FieldFrame,
  { field, mirror }: Display,
  stressRange?: Range,
): Colouring {
  const derived = frameFields(layout, frame);
  const range: Range = [0, 1];
  const total = { values: derived.c, fraction: derived.c, range };
  const title = FIELDS[field];
  switch (field) {
    case "omega": {
      const colours = fromAlpha("omega");
      const key = {
        title: "Fraction of ω, c",
        ramp: colours,
        range,
        ticks: ["0 (α)", "0.5", "1 (ω)"],
      };
      return { ...total, palette: [colours], key };
    }
    case "variant1":
    case "variant2":
    case "variant3": {
      const values = component(frame.fractions, Number(field.at(-1)) - 1, 3);
      const colours = fromAlpha(field);
      const ticks = ["0", "0.5", "1"];
      const key = { title: `Fraction of ${title.toLowerCase()}`, ramp: colours, range, ticks };
      return { values, fraction: values, range, palette: [colours], key };
    }
    case "dominant": {
      const palette = ["muted" as const, ...[1, 2, 3].map(variantColour)].map(fromAlpha);
      const swatches = [
        { label: "α", colour: colourAt(palette[0], 0) },
        ...[1, 2, 3].map((n) => ({ label: String(n), colour: colourAt(palette[n], 1) })),
        { label: "tie", colour: colourAt(palette[0], 1) },
      ];
      return { ...total, ramps: derived.dominant_variant, palette, key: { title, swatches } };
    }
    case "grains": {
      const key = { title: "A colour for each grain", swatches: [] };
      return { ...total, ramps: layout.grains, palette: grainPalette(), key };
    }
    default: {
      const isScalar = field === "pressure" || field === "von_mises";
      const index = FIELD_NAMES.indexOf(field) - FIELD_NAMES.indexOf("sigma11");
      const { unit, perGpa, sign, positive, digits } = units.value;
      const values = siteMeans(
        layout,
        isScalar ? derived[field] : component(frame.stress, index, 6).map((value) => sign * value),
      );
      const signs = layout.mirrored && mirror && !isScalar ? mirrorSigns(index) : undefined;
      const drawn = signs?.includes(-1)
        ? [...values, ...values.map((value) => -value)]
        : [...values];
      const range = stressRange ?? rangeOf(drawn, field === "von_mises" ? 0 : -Infinity);
      const [colours] = cached("viridis", () => [
        ramp(Array.from({ length: 64 }, (_, step) => viridis(step / 63))),
      ]);
      const [low, high] = range;
      const key: Key = {
        title: `${title}${isScalar ? "" : `, ${positive} +`} (${unit})`,
        ramp: colours,
        range: [perGpa * low, perGpa * high],
        ticks: [low, (low + high) / 2, high].map((gpa) => digits(gpa, high - low >= 1 ? 2 : 3)),
      };
      return { values, fraction: derived.c, range, signs, palette: [colours], key };
    }
  }
}

function component(interleaved: Float32Array, index: number, count: number): Float32Array {
  const values = new Float32Array(interleaved.length / count);
  for (let i = 0; i < values.length; i++) values[i] = interleaved[count * i + index];
  return values;
}

function rangeOf(values: number[], floor: number): Range {
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value));
  const width = Math.max(high - low, LEAST_STRESS_RANGE);
  const start = Math.max((low + high - width) / 2, floor);
  return [start, start + width];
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
