/** Which readers can make sense of a file, judged from its beginning. */
import type * as Core from "omegalab";

export type Kind = "case" | "stress" | "texture" | "run";

/** Enough for any header, and for more rows than a measured run may have. */
export const HEAD_BYTES = 1 << 18;

type Readers = Pick<typeof Core, "read" | "readMeasurement" | "texture">;

/** The stress reader's names for numbers that nothing in the text calls a stress. */
const BARE_NUMBERS = ["matrix", "vector", "principal"];

/** One kind if the file says what it is; else all that it could be, which may be none. */
export function candidates(head: Uint8Array, isCut: boolean, readers: Readers): Kind[] {
  const bytes = isCut ? head.subarray(0, head.lastIndexOf(10) + 1) : head;
  const opening = new TextDecoder().decode(bytes.subarray(0, 4096)).replaceAll("\0", "");
  if (/^[^\w[]*\{\s*["}]/.test(opening)) return ["case"];
  if (/^\W*Channel Text File|^#\s*(TEM_PIXperUM|MaterialName)/m.test(opening)) return ["texture"];

  const stress = tried(() => readers.read(bytes), ["source", "unit", "sign", "order", "decimal"]);
  const texture = tried(() => readers.texture(bytes), ["angles", "phase"]);
  const run = tried(() => readers.readMeasurement(bytes));
  if (stress.report && !BARE_NUMBERS.includes(stress.report.source)) return ["stress"];
  // VPSC's fourth line names the convention and counts the orientations.
  if (/^(.*\r?\n){3}\s*[BKR]\s+\d+\s/.test(opening)) return ["texture"];
  if (/(phi|φ|ϕ|euler)\W?_?[1₁]/i.test(opening)) return ["texture"];
  // A header that names a pressure and a share leaves the run's reader nothing to guess.
  if (run.report?.assumed.every((sentence) => !sentence.startsWith("The columns were read")))
    return ["run"];
  if (stress.fits && /stress|σ[\d₁x]/i.test(opening)) return ["stress"];
  const fits = { stress: stress.fits, texture: texture.fits, run: run.fits };
  return (["stress", "texture", "run"] as const).filter((kind) => fits[kind]);
}

/** A text also fits a reader that asks for one of `options`, such as the unit of its angles. */
function tried<Report>(
  read: () => Report,
  options: string[] = [],
): { report?: Report; fits: boolean } {
  try {
    return { report: read(), fits: true };
  } catch (thrown) {
    const { field } = thrown as { field?: string };
    return {
      fits: options.includes(field ?? ""),
    };
  }
}
