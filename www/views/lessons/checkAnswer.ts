/** Judges a typed answer to an exercise, and says what probably went wrong. */
import { fixed, hasDoubtfulComma, parseNumber } from "../../ui/numbers.ts";

/** Stresses are in GPa with tension positive, as the core gives them. */
export interface Expected {
  answer: number;
  /** A "stress" is a pressure, a size or an energy per volume. A "component" follows the sign. */
  unit: "stress" | "component" | "%" | "°" | "Å³";
  /** Enough to allow for the rounded numbers in the exercise's text. */
  within: number;
  /** A first step, for an answer that is wrong in no known way. */
  hint: string;
  /** Why the answer has its sign. A component gets the page's convention instead. */
  signReply?: string;
  /** The results of common mistakes. */
  slips?: { value: number; reply: string }[];
}

/** The unit and sign that the reader has chosen for the page. */
export interface Convention {
  unit: string;
  perGpa: number;
  sign: number;
}

export interface Verdict {
  isRight: boolean;
  reply: string;
}

function inConvention({ unit }: Expected, page: Convention): { unit: string; factor: number } {
  if (unit === "stress") return { unit: page.unit, factor: page.perGpa };
  if (unit === "component") return { unit: page.unit, factor: page.sign * page.perGpa };
  return { unit, factor: 1 };
}

export function unitOf(expected: Expected, page: Convention): string {
  return inConvention(expected, page).unit;
}

/** The answer with its unit, to the digit that is checked. */
export function answerText(expected: Expected, page: Convention): string {
  const { unit, factor } = inConvention(expected, page);
  const decimals = Math.max(Math.ceil(-Math.log10(Math.abs(factor * expected.within)) - 1e-9), 0);
  const gap = unit === "%" || unit === "°" ? "" : "\u00a0";
  return `${fixed(factor * expected.answer, decimals)}${gap}${unit}`;
}

export function checkAnswer(typed: string, expected: Expected, page: Convention): Verdict {
  const { unit, factor } = inConvention(expected, page);
  const wrong = (reply: string): Verdict => ({ isRight: false, reply });
  const whole = typed.trim();
  const text = whole.toLowerCase().endsWith(unit.toLowerCase())
    ? whole.slice(0, -unit.length)
    : whole;
  const number = parseNumber(text);
  if (number === null) return wrong(`Type one number, in ${unit === "°" ? "degrees" : unit}.`);
  if (Math.abs(factor) >= 1000 && hasDoubtfulComma(text)) {
    return wrong("That comma could mark thousands or decimals. Leave it out, or use a point.");
  }

  const { answer, within, hint, slips = [] } = expected;
  const given = number / factor;
  const isNear = (value: number, scale = 1): boolean =>
    Math.abs(given * scale - value) <= within * (1 + 1e-9);
  if (isNear(answer)) return { isRight: true, reply: "Right." };
  if (isNear(-answer)) {
    return wrong(`The size is right, but the sign is not. ${signReply(expected, page)}`.trim());
  }
  const slip = slips.find(({ value }) => isNear(value) || isNear(-value));
  if (slip) return wrong(slip.reply);
  const scale = [10, 100, 1000].find((by) => isNear(answer, by) || isNear(answer, 1 / by));
  if (scale) return wrong(`That is off by a factor of ${scale}. The answer is wanted in ${unit}.`);
  return wrong(`Not yet. ${hint}`);
}

function signReply({ unit, signReply = "" }: Expected, { sign }: Convention): string {
  if (unit !== "component") return signReply;
  return `${signReply} This page counts ${sign < 0 ? "compression" : "tension"} as positive.`.trim();
}
