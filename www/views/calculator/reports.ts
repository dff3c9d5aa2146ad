/** The reports that several parts of the calculator show, computed once for each change. */
import { computed } from "@preact/signals";
import { criteria, finiteCriteria, stressForms, type FiniteCriteria } from "omegalab";
import { attempt, editCase, validCase } from "../../state/index.ts";
import { tidy } from "../../ui/StressField.tsx";

export type Criteria = ReturnType<typeof criteria>;

export const answer = computed(() => attempt(() => criteria(validCase.value)));

/** What the criteria say at either strain. */
export type Headline = FiniteCriteria;

export const headlines = {
  small: answer,
  finite: computed(() => attempt(() => finiteCriteria(validCase.value))),
};

export const forms = computed(() => stressForms(validCase.value));

export function tidyTensor(tensor: readonly (readonly number[])[]): number[][] {
  // Both halves come from the upper one, so that rounding cannot make them differ.
  return tensor.map((row, i) => row.map((_, j) => tidy(tensor[Math.min(i, j)][Math.max(i, j)])));
}

/** Stores a stress, and with it the orientation that it was computed for, if there is one. */
export function setStress(
  stress: readonly (readonly number[])[],
  orientation?: object | null,
): void {
  editCase({ stress: tidyTensor(stress), ...(orientation && { orientation }) });
}
