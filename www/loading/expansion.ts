/** The shared case with its set written out by the core, and why it could not be simulated. */
import { computed } from "@preact/signals";
import { expand, type CaseSpec } from "omegalab";
import { validCase } from "../state/index.ts";

/** Thousands of listed orientations would slow each keystroke, where they decide nothing. */
export function withoutGrainList({ simulation, ...rest }: CaseSpec): CaseSpec {
  return { ...rest, simulation: { ...simulation, grain_orientations: undefined } };
}

export const expansion = computed(() => expand(withoutGrainList(validCase.value)));
