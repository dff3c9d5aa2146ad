/** The reports that several parts of the calculator show, computed once for each change. */
import { computed } from "@preact/signals";
import {
  composeStress,
  criteria,
  finiteCriteria,
  fractionCurve,
  stressForms,
  type CaseSpec,
  type FiniteCriteria,
} from "omegalab";
import { material } from "../../editors/material.ts";
import { attempt, editCase, validCase } from "../../state/index.ts";
import { significant } from "../../ui/index.ts";
import { tidy } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";
import { isPolycrystal } from "./texture.ts";

export type Criteria = ReturnType<typeof criteria>;

export const answer = computed(() => attempt(() => criteria(validCase.value)));

/** What the criteria say at either strain. */
export type Pressures = FiniteCriteria;

export const headlines = {
  small: answer,
  finite: computed(() => attempt(() => finiteCriteria(validCase.value))),
};

export const forms = computed(() => stressForms(validCase.value));

/** The sample's ω fraction against pressure, at small strain. */
export const curve = computed(() => attempt(() => fractionCurve(validCase.value)));

/** dt/dP. Only `curve` knows of it: the criteria and the maps hold the deviator fixed. */
export const slope = computed(() => validCase.value.sample?.differential_slope ?? 0);

export const scatter = computed(() => validCase.value.sample?.scatter ?? 0);
const finalFraction = computed(() => validCase.value.sample?.final_fraction);

export const MIDPOINT =
  "With scatter, the hydrostatic onset or start is the middle of the rise: 50% ω, if all transforms";

/** Why values found for one crystal under a fixed deviator would miss the sample's onset. */
export const whyNotForSample = computed(() =>
  isPolycrystal.value
    ? "They are for one crystal, and would not give your polycrystal this onset. Choose Single crystal under Grains, or fit a measured run."
    : slope.value !== 0
      ? "They are for a fixed t, and would not give this onset while t grows with pressure. Clear that growth first."
      : null,
);

/** Whether the criteria alone answer for the sample. */
export const isIdealCrystal = computed(
  () => !isPolycrystal.value && slope.value === 0 && scatter.value === 0,
);

/** The pressure at 50% ω with no deviator. It is not the onset if the sample levels off early. */
export const hydrostaticHalf = computed(() => {
  const sample = { scatter: scatter.value, final_fraction: finalFraction.value };
  return (
    attempt(() => fractionCurve({ material: material.value, sample })).value?.pressure_50 ?? null
  );
});

/** The deviator in a few words, such as "t = 0.30 GPa + 0.05 p". */
export function loadName(): string {
  const { text } = display.value;
  const { anvil, von_mises } = forms.value;
  const growth = `${slope.value < 0 ? "−" : "+"}\u00a0${significant(Math.abs(slope.value))}\u00a0p`;
  if (isAlongAxis3.value)
    return `t\u00a0=\u00a0${text(anvil.differential)}${slope.value ? ` ${growth}` : ""}`;
  return `von Mises ${text(von_mises)}${slope.value ? ` and t ${growth}` : ""}`;
}

/** Whether the stress is an anvil cell's along sample axis 3, the axis of fibres and of the slope. */
export const isAlongAxis3 = computed(() => {
  const { anvil, von_mises } = forms.value;
  return von_mises < 1e-9 || (anvil.exact && Math.abs(anvil.axis[2]) > 1 - 1e-9);
});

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

/** Changes some parts of the stress. Returns why the core refused, if it did. */
export function compose(
  parts: Parameters<typeof composeStress>[1],
  from: CaseSpec = validCase.value,
): string | undefined {
  const { value, error } = attempt(() => composeStress(from, parts));
  if (value) setStress(value.stress, value.orientation);
  return error?.message;
}
