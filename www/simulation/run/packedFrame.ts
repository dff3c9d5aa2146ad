/** Frames as the page stores them: exact where memory allows, and otherwise quantised. */
import type { FieldFrame } from "omegalab";

/** The memory for one run's frames, and how many of them it must hold. */
export const STORE_BYTES = 32e6;
export const LEAST_FRAMES = 60;

/** How many components each array of a frame interleaves. Only a sheet has a displacement. */
const COMPONENTS = { fractions: 3, stress: 6, displacement: 2 };

type Name = keyof typeof COMPONENTS;
type Arrays = Partial<Record<Name, Float32Array>>;

/** A value is `lows[k] + steps[k] * code`, where k is its component. */
interface PackedArray {
  name: Name;
  codes: Float32Array | Uint16Array | Uint8Array;
  lows: number[];
  steps: number[];
}

export interface PackedFrame {
  row: number;
  /** Bits a value. With 32, the values are the solver's own. */
  bits: 32 | 16 | 8;
  arrays: PackedArray[];
}

/** Keeps as many bits as leave room for `LEAST_FRAMES` frames of this size. */
export function pack(frame: FieldFrame): PackedFrame {
  const given = (Object.keys(COMPONENTS) as Name[]).flatMap((name) => {
    const values = frame[name];
    return values ? [{ name, values }] : [];
  });
  const count = given.reduce((sum, { values }) => sum + values.length, 0);
  const bits = ([32, 16] as const).find((n) => (LEAST_FRAMES * count * n) / 8 <= STORE_BYTES) ?? 8;
  const arrays = given.map(({ name, values }) => packArray(name, values, bits));
  return { row: frame.row, bits, arrays };
}

/** Each component is rounded to the nearest of 2^bits levels between its least and its most. */
function packArray(name: Name, values: Float32Array, bits: PackedFrame["bits"]): PackedArray {
  const width = COMPONENTS[name];
  const [lows, steps] = [0, 1].map((exact) => new Array<number>(width).fill(exact));
  if (bits === 32) return { name, codes: values, lows, steps };
  const codes = bits === 16 ? new Uint16Array(values.length) : new Uint8Array(values.length);
  for (let k = 0; k < width; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = k; i < values.length; i += width) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    const step = (high - low) / (2 ** bits - 1) || 1;
    for (let i = k; i < values.length; i += width) codes[i] = Math.round((values[i] - low) / step);
    [lows[k], steps[k]] = [low, step];
  }
  return { name, codes, lows, steps };
}

/** The fields of a stored frame, or those a share of the way from it to the next. */
export function unpack(frame: PackedFrame, next = frame, share = 0): FieldFrame {
  const arrays: Arrays = {};
  frame.arrays.forEach((array, index) => {
    const values = new Float32Array(array.codes.length);
    addTo(values, array, 1 - share);
    if (share > 0) addTo(values, next.arrays[index], share);
    arrays[array.name] = values;
  });
  return { row: Math.round(frame.row + share * (next.row - frame.row)), ...arrays } as FieldFrame;
}

function addTo(values: Float32Array, { codes, lows, steps }: PackedArray, weight: number): void {
  for (let k = 0; k < lows.length; k++) {
    const [low, step] = [weight * lows[k], weight * steps[k]];
    for (let i = k; i < values.length; i += lows.length) values[i] += low + step * codes[i];
  }
}

export function buffersOf({ arrays }: PackedFrame): ArrayBuffer[] {
  return arrays.map(({ codes }) => codes.buffer as ArrayBuffer);
}

/** What to tell whoever exports this frame, unless it is exact. */
export function roundingNote({ bits }: PackedFrame): string | null {
  if (bits === 32) return null;
  return (
    `To save memory, the page has rounded the fields of this run to ${bits} bits. Each stored ` +
    `value is within ${bits === 8 ? "0.2" : "0.001"}% of its component's range in that frame. ` +
    "The history is exact, and so are the fields that the omegalab command writes."
  );
}
