/** Three or four one-digit indices in any kind of bracket. */
export const INDICES = /([[(⟨<{](?:[-−]?\d){3,4}[\])⟩>}])/;
export const NEGATIVE = /[-−](\d)/g;

/** Bars as combining marks, for where markup cannot go: a canvas, a menu, a text field. */
export function overbars(text: string): string {
  return text.replace(new RegExp(INDICES, "g"), (indices) => indices.replace(NEGATIVE, "$1\u0305"));
}
