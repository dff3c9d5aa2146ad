import type { JSX } from "preact";
import { filledCase } from "../../state/index.ts";

/** The lessons keep to their own cases, which a reader with another metal could overlook. */
export function MaterialNote(): JSX.Element | null {
  if (filledCase.value.material?.preset !== "ti") return null;
  return (
    <p class="hint">
      You have chosen titanium, but the lessons and all their numbers are about the paper's
      zirconium.
    </p>
  );
}
