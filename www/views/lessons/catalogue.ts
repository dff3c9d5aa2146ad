import type { Lesson } from "./lesson.ts";
import { atoms } from "./topics/atoms.tsx";
import { constraints } from "./topics/constraints.tsx";
import { experiments } from "./topics/experiments.tsx";
import { grains } from "./topics/grains.tsx";
import { loop } from "./topics/loop.tsx";
import { plates } from "./topics/plates.tsx";
import { shear } from "./topics/shear.tsx";
import { variants } from "./topics/variants.tsx";

/** A lesson's place in this list, from 0, is in its address, so new lessons go at the end. */
export const LESSONS: readonly Lesson[] = [
  atoms,
  variants,
  shear,
  loop,
  constraints,
  plates,
  grains,
  experiments,
];
