/** Numbers as people type and read them. */

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;

/** Reads a decimal point or comma, any dash as a minus, and Fortran's exponent. Else null. */
export function parseNumber(typed: string): number | null {
  const text = typed
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(",", ".")
    .replace("d", "e");
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

/** Whether a comma could as well mark thousands as decimals, as in "1,250". */
export function hasDoubtfulComma(typed: string): boolean {
  return /^\D?[1-9]\d{0,2},\d{3}$/.test(typed.normalize("NFKC").trim());
}

function typeset(text: string): string {
  return /[1-9]/.test(text) ? text.replace(/-/g, "−") : text.replace("-", "");
}

/** To a number of decimals, with a true minus sign and never "−0.00". */
export function fixed(value: number, decimals = 2): string {
  return Number.isFinite(value) ? typeset(value.toFixed(decimals)) : "–";
}

/** As `fixed`, with a plus sign on what is positive. */
export function signed(value: number, decimals = 2): string {
  const text = fixed(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** To at most so many significant digits, without trailing zeros. */
export function significant(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "–";
  const rounded = Number(value.toPrecision(digits));
  const isTiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  return typeset(isTiny ? rounded.toExponential() : String(rounded));
}

/** A whole number, with commas between the thousands. */
export function count(number: number): string {
  return number.toLocaleString("en");
}

/** A crystal direction's indices, marked where they are only the nearest small ones. */
export function directionName({ label, off_deg }: { label: string; off_deg: number }): string {
  return `${off_deg > 0.05 ? "≈" : ""}${label}`;
}
