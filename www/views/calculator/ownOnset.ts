/** The sample's hydrostatic onset, and the switch for ω that stays, which depends on it. */
import { batch, computed } from "@preact/signals";
import { retention, type MaterialSpec } from "omegalab";
import type { ComponentProps } from "preact";
import { hydrostaticStart, material } from "../../editors/material.ts";
import { attempt, caseError, draftCase, editCase } from "../../state/index.ts";
import type { StressField } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";
import { settings } from "./settings.ts";

const PATH = "material.hydrostatic_start";

const modelOnset = computed(() =>
  hydrostaticStart({ ...material.value, hydrostatic_start: undefined }),
);

/** How the user set the switch. It lapses when anything but the onset changes the material. */
let choice: { stays: boolean; material: MaterialSpec | undefined } | undefined;

/** Overrides the reverse threshold only if need be, so the order of the inputs does not matter. */
export function setRetention(stays: boolean): void {
  const { value: plain } = attempt(() =>
    retention({ material: { ...material.value, reverse_threshold: undefined } }),
  );
  if (!plain) return;
  const override = stays ? plain.retaining_threshold : (plain.reverting_threshold ?? undefined);
  editCase({ "material.reverse_threshold": plain.retains === stays ? undefined : override });
  choice = { stays, material: material.value };
}

export function setOnset(onset?: number): void {
  const held = choice?.material === material.value ? choice : undefined;
  batch(() => {
    settings.hydrostatic_onset.set(null);
    editCase({ [PATH]: onset });
    if (held && !caseError.value) setRetention(held.stays);
  });
}

/** The props of a field for the onset. */
export function onsetField(): Omit<ComponentProps<typeof StressField>, "label"> {
  const fallback = modelOnset.value;
  return {
    min: 0,
    step: 0.1,
    placeholder: fallback === null ? "" : display.value.digits(fallback),
    value: draftCase.value.material?.hydrostatic_start ?? null,
    field: PATH,
    onChange: setOnset,
    onClear: () => setOnset(),
  };
}
