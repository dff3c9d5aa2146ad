/** Large arrays as a file holds them: little-endian unsigned integers, in base64. */
import { fault, list, number, object, text, type Shape } from "./shapes.ts";

const ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array };
type Integers = Uint8Array | Uint16Array | Uint32Array;

/** Typed arrays are little-endian wherever WebAssembly runs. */
export function toBase64({ buffer, byteOffset, byteLength }: Integers): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let letters = "";
  for (let at = 0; at < bytes.length; at += 8192)
    letters += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192)) as string;
  return btoa(letters);
}

export function integers<Bits extends keyof typeof ARRAYS>(
  bits: Bits,
  count: number,
): Shape<InstanceType<(typeof ARRAYS)[Bits]>> {
  return (value, path) => {
    let letters = "";
    try {
      letters = atob(text(value, path));
    } catch {
      // It is refused below, for its length.
    }
    if (letters.length !== (count * bits) / 8)
      throw fault(path, value, `${count} integers of ${bits} bits in base64`);
    const bytes = new Uint8Array(letters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
    return new ARRAYS[bits](bytes.buffer) as InstanceType<(typeof ARRAYS)[Bits]>;
  };
}

/** One component of a field. The code 0 stands for `low`, and the largest code for `high`. */
interface Component {
  low: number;
  high: number;
  codes: string;
}

/** `values` interleaves `width` components. */
export function writeField(values: Float32Array, width: number, bits: 8 | 16): Component[] {
  return Array.from({ length: width }, (_, component) => {
    const own = new Float32Array(values.length / width).map(
      (_, at) => values[width * at + component],
    );
    const [low, high] = [
      own.reduce((a, b) => Math.min(a, b)),
      own.reduce((a, b) => Math.max(a, b)),
    ];
    const scale = high > low ? (2 ** bits - 1) / (high - low) : 0;
    const codes = new ARRAYS[bits](own.length);
    for (let at = 0; at < own.length; at++) codes[at] = Math.round((own[at] - low) * scale);
    return { low, high, codes: toBase64(codes) };
  });
}

/** A field of `width` components at `count` places, interleaved again. */
export function field(width: number, count: number, bits: 8 | 16): Shape<Float32Array> {
  const components = list(
    object({ low: number, high: number, codes: integers(bits, count) }),
    width,
  );
  return (value, path) => {
    const values = new Float32Array(width * count);
    components(value, path).forEach(({ low, high, codes }, component) => {
      const step = (high - low) / (2 ** bits - 1);
      for (let at = 0; at < count; at++) values[width * at + component] = low + step * codes[at];
    });
    return values;
  };
}
