import type { JSX } from "preact";
import { material, presetSummary, sources, summary } from "./material.ts";
import type { InputProblem } from "../state/index.ts";
import { Fold, onDemand } from "../ui/index.ts";

export interface MaterialProps {
  /** An error from the view's own call to the core, to show beside its field. */
  error?: InputProblem | null;
}

const MaterialFields = onDemand(() => import("./MaterialFields.tsx").then((m) => m.MaterialFields));

/** The preset and every parameter of the material. */
export function MaterialEditor({ error }: MaterialProps): JSX.Element {
  // A saved result lists every parameter, so only the values tell whether any is the user's.
  const [own, original] = [summary, presetSummary].map(({ value }) =>
    JSON.stringify({ ...value, case: null }),
  );
  const isEdited = own !== original || material.value?.axial_ratio !== undefined;
  const metal = sources.value.metal.replace(/^./, (letter) => letter.toUpperCase());
  return (
    <Fold card title="Material" summary={metal + (isEdited ? ", edited" : "")}>
      <MaterialFields error={error} isEdited={isEdited} />
    </Fold>
  );
}
