/** The values of a sweep, as people type them. */
import { hasDoubtfulComma, parseNumber } from "../ui/numbers.ts";

export const MOST_VALUES = 8;

/** Spaces, semicolons or commas part the values. Throws, with the cause, for a list that is unfit. */
export function parseValues(typed: string, integer = false): number[] {
  const words = typed
    .normalize("NFKC")
    .replace(/^\s*[[(]|[\])]\s*$/g, "")
    .split(/,?[\s;]+|,$/)
    .filter(Boolean)
    .flatMap((word) => (isList(word, integer) ? word.split(",") : [word]));
  const values = words.map((word) => valueOf(word, integer));
  if (values.length < 2)
    throw new Error(`Give 2 to ${MOST_VALUES} values, with spaces between them.`);
  if (values.length > MOST_VALUES)
    throw new Error(`These are ${values.length} values, and a sweep has at most ${MOST_VALUES}.`);
  const repeated = words.find((_, index) => values.indexOf(values[index]) < index);
  if (repeated) throw new Error(`${repeated} is given twice.`);
  return values;
}

/** One comma in a word is a decimal comma, unless the word has a point or must be whole. */
function isList(word: string, integer: boolean): boolean {
  const parts = word.split(",");
  if (hasDoubtfulComma(word) || parts.some((part) => /^\D?0\d/.test(part))) return false;
  return integer || word.includes(".") || parts.length > 2;
}

function valueOf(word: string, integer: boolean): number {
  const [value, quoted] = [parseNumber(word), `“${word.slice(0, 24)}”`];
  if (value === null) throw new Error(`${quoted} is not a number. Put spaces between the values.`);
  if (hasDoubtfulComma(word))
    throw new Error(`The comma in ${quoted} is ambiguous. Write a point, a space or nothing.`);
  if (integer && !Number.isInteger(value)) throw new Error(`${quoted} is not a whole number.`);
  return value;
}
