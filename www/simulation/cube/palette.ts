/** Colour ramps, mixed in Oklab so that equal steps of a value look equal. */
import type { Rgb } from "../../styles/theme.ts";

export const RAMP_STEPS = 256;

/** One or more ramps, each colour packed as a pixel of an ImageData. */
export type Palette = Uint32Array[];

type Triple = number[];

// Oklab's matrices, as in CSS Color 4. Its last step is linear, so a mix does not need it.
const CONES_FROM_RGB = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const RGB_FROM_CONES = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

/** A ramp through evenly spaced colours. */
export function ramp(stops: readonly Rgb[]): Uint32Array {
  const mixable = stops.map(toMixable);
  return Uint32Array.from({ length: RAMP_STEPS }, (_, step) => {
    const place = (step / (RAMP_STEPS - 1)) * (stops.length - 1);
    const [below, above] = [mixable[Math.floor(place)], mixable[Math.ceil(place)]];
    return toPixel(below.map((value, i) => value + (above[i] - value) * (place % 1)));
  });
}

/** A ramp's colour at a share of its length, from 0 to 1. */
export function colourAt(colours: Uint32Array, share: number): Rgb {
  const pixel = colours[Math.round(share * (RAMP_STEPS - 1))];
  return [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
}

function toMixable(rgb: Rgb): Triple {
  const linear = rgb
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return multiply(CONES_FROM_RGB, linear).map(Math.cbrt);
}

function toPixel(mixable: Triple): number {
  const cones = mixable.map((value) => value ** 3);
  const [red, green, blue] = multiply(RGB_FROM_CONES, cones)
    .map((value) => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055))
    .map((value) => Math.round(255 * Math.min(Math.max(value, 0), 1)));
  return red | (green << 8) | (blue << 16);
}

function multiply(matrix: Triple[], vector: Triple): Triple {
  return matrix.map((row) => row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2]);
}
