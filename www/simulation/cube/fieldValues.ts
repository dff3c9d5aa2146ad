/** The values by which a frame is coloured. A worker can compute these, as they need no page. */
import { frameFields, mirrorSigns, siteMeans, type FieldFrame, type Layout } from "omegalab";
import { FIELD_NAMES, type Display } from "./display.ts";
import type { Paint } from "./surface.ts";

export type Range = [low: number, high: number];

export interface FieldValues extends Paint {
  /** The fraction whose regions are shown, when only regions are: a variant's, or the total. */
  fraction: Float32Array;
}

/** In GPa. A narrower range would paint the solver's tolerance as if it were a pattern. */
const LEAST_STRESS_RANGE = 0.05;

/** Stresses are in GPa, and their components are multiplied by `sign`. */
export function fieldValues(
  layout: Layout,
  frame: FieldFrame,
  { field, mirror }: Display,
  sign: number,
): FieldValues {
  const derived = frameFields(layout, frame);
  const range: Range = [0, 1];
  const total = { values: derived.c, fraction: derived.c, range };
  switch (field) {
    case "omega":
      return total;
    case "variant1":
    case "variant2":
    case "variant3": {
      const values = component(frame.fractions, Number(field.at(-1)) - 1, 3);
      return { values, fraction: values, range };
    }
    case "dominant":
      return { ...total, ramps: derived.dominant_variant };
    case "grains":
      return { ...total, ramps: layout.grains };
    case "pressure":
    case "von_mises": {
      const values = siteMeans(layout, derived[field]);
      const floor = field === "von_mises" ? 0 : -Infinity;
      return { ...total, values, range: widened(extremes(values), floor) };
    }
    default: {
      const index = FIELD_NAMES.indexOf(field) - FIELD_NAMES.indexOf("sigma11");
      const signed = component(frame.stress, index, 6).map((value) => sign * value);
      const values = siteMeans(layout, signed);
      const signs = layout.mirrored && mirror ? mirrorSigns(index) : undefined;
      const [low, high] = extremes(values);
      const largest = Math.max(-low, high);
      const drawn: Range = signs?.includes(-1) ? [-largest, largest] : [low, high];
      return { ...total, values, signs, range: widened(drawn, -Infinity) };
    }
  }
}

function component(interleaved: Float32Array, index: number, count: number): Float32Array {
  const values = new Float32Array(interleaved.length / count);
  for (let i = 0; i < values.length; i++) values[i] = interleaved[count * i + index];
  return values;
}

function extremes(values: Float32Array): Range {
  return [
    values.reduce((least, value) => Math.min(least, value)),
    values.reduce((most, value) => Math.max(most, value)),
  ];
}

function widened([low, high]: Range, floor: number): Range {
  const width = Math.max(high - low, LEAST_STRESS_RANGE);
  const start = Math.max((low + high - width) / 2, floor);
  return [start, start + width];
}
