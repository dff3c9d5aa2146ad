/** The shared case with its set written out by the core, and why it could not be simulated. */
import { computed } from "@preact/signals";
import { expand } from "omegalab";
import { validCase } from "../state/index.ts";

export const expansion = computed(() => expand(validCase.value));
