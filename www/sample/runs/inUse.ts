/** Whether the sample has the values that the fits found. */
import { computed } from "@preact/signals";
import { composeStress } from "omegalab";
import { draftCase, fieldAt, validCase } from "../../state/index.ts";
import { fitted } from "./state.ts";

/** Values by their paths in a case. */
export type Fields = Record<string, unknown>;

/** Marks the sample's curves beside a fit that they do not follow. */
export const NOT_FITTED = "not fitted";

export function present(path: string): unknown {
  return fieldAt(draftCase.value, path);
}

export function holds([path, value]: [string, unknown]): boolean {
  return JSON.stringify(present(path)) === JSON.stringify(value);
}

/** The paths at which the sample differs from the fits on screen. */
export const unusedFields = computed(() =>
  Object.entries(fittedFields()).flatMap((field) => (holds(field) ? [] : [field[0]])),
);

export function fittedFields(): Fields {
  const fields: Fields = {};
  const rounded = (value: number): number => Number(value.toFixed(3));
  for (const { start, scatter, differential, final } of fitted.value.map(({ report }) => report)) {
    if (start && scatter) {
      fields["material.hydrostatic_start"] = rounded(start.value);
      fields["sample.scatter"] = rounded(scatter.value);
    }
    fields["sample.final_fraction"] = final && rounded(final.value);
    if (differential) {
      // The fit's load is along sample axis 3, whichever axis the present stress has.
      const deviator = composeStress({}, { differential: rounded(differential.value) }).stress;
      const { stress } = composeStress(validCase.value, { deviator });
      fields.stress = stress.map((row) => row.map((value) => Number(value.toFixed(10)) + 0));
    }
  }
  return fields;
}
