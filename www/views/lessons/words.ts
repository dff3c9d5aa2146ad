/** Numbers as they stand in a sentence. One that a run has yet to give is an ellipsis. */
import { fixed } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";

/** A value in GPa, in the page's unit and as finely as so many decimals of a GPa. */
export function stressText(gpa: number | undefined, decimals = 2): string {
  return gpa === undefined ? "…" : display.value.text(gpa, decimals);
}

export function percent(share: number | undefined, decimals = 1): string {
  return share === undefined ? "…" : `${fixed(100 * share, decimals)}%`;
}

/** The two ends of a range of stresses, with their unit once. */
export function stressRange([low, high]: readonly number[], decimals = 2): string {
  return `${display.value.digits(low, decimals)} to ${stressText(high, decimals)}`;
}

/** A component of the stress, in the page's unit and sign. */
export function componentText(gpa: number, decimals = 2): string {
  return stressText(display.value.sign * gpa, decimals);
}

/** A formula in a sentence, which no line break may split. */
export function formula(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}
