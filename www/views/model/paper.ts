/** The article is about the paper's zirconium, whatever material the user's case has. */
import { computed } from "@preact/signals";
import { materialSummary, paperComparison } from "omegalab";
import { defineSettings, setting } from "../../state/index.ts";

/** In eV an atom, and in nm. */
export const BARRIERS = { min: 0.001, max: 1 };
export const WIDTHS = { min: 0.01, max: 100 };

export const settings = defineSettings("model", {
  parameters: setting.choice(["table", "figures"]),
  barrier: setting.number(0.02, BARRIERS.min, BARRIERS.max),
  width: setting.number(0.5, WIDTHS.min, WIDTHS.max),
});

export const zirconium = computed(() => materialSummary({}));

export const comparison = computed(() => paperComparison({}));
