/** What the editors know of the case's material, and the changes that touch several fields. */
import { computed, signal } from "@preact/signals";
import { criteria, materialSources, materialSummary, retention } from "omegalab";
import type { MaterialPreset, MaterialSpec } from "omegalab";
import { attempt, editCase, navigate, notice, validCase } from "../state/index.ts";

export type Summary = ReturnType<typeof materialSummary>;

/** It keeps its identity while only the stress changes, so a drag recomputes nothing below. */
export const material = computed(() => validCase.value.material);

export const preset = computed(() => material.value?.preset ?? "zr");

/** The values in force. */
export const summary = computed(() => materialSummary({ material: material.value }));

/** The values that the sources speak of. */
export const presetSummary = computed(() =>
  materialSummary({ material: { preset: preset.value } }),
);

export const sources = computed(() => materialSources({ material: { preset: preset.value } }));

/** The paper's measurements and strengths are zirconium's alone. */
export const isZirconium = computed(() => sources.value.metal === "zirconium");

/** The hydrostatic onset that the user typed. It overrides k, and may lower Δψ. */
export const ownOnset = computed(() => material.value?.hydrostatic_start ?? null);

export const unloading = computed(() => attempt(() => retention({ material: material.value })));

/** A material's hydrostatic start at small strain, unless no pressure starts it. */
export function hydrostaticStart(of: MaterialSpec | undefined): number | null {
  return attempt(() => criteria({ material: of })).value?.hydrostatic.start_pressure ?? null;
}

const lastMove = signal<{ from: number | null; to: MaterialSpec | undefined } | null>(null);

/** The hydrostatic onset before the strains were changed, until the material changes otherwise. */
export const onsetBeforeStrains = computed(() =>
  lastMove.value && lastMove.value.to === material.value ? lastMove.value.from : null,
);

/** Edits the lattice or the transformation strains. Edits in a row, as in typing, count as one. */
export function editStrains(changes: Record<string, unknown>): void {
  const from = onsetBeforeStrains.value ?? hydrostaticStart(material.value);
  editCase(changes);
  lastMove.value = { from, to: material.value };
}

/** Another metal keeps none of the values that were measured or edited for the one that is left. */
export function choosePreset(next: MaterialPreset): void {
  const [from, to] = [sources.value.metal, materialSources({ material: { preset: next } }).metal];
  if (from === to) return editCase({ "material.preset": next, "material.omega_axis": undefined });
  const isEdited = Object.keys(material.value ?? {}).some((name) => name !== "preset");
  const onset = ownOnset.value === null ? "" : ", your hydrostatic onset among them,";
  const { strength, ...sample } = validCase.value.sample ?? {};
  navigate({
    case: {
      ...validCase.value,
      material: { preset: next },
      sample: Object.keys(sample).length > 0 ? sample : undefined,
    },
  });
  if (strength !== undefined || isEdited)
    notice.value = `The values that you set for ${from}${onset} do not apply to ${to} and were reset. Back restores them.`;
}
