import type { ComponentChildren, JSX } from "preact";
import { validCase } from "../state/index.ts";
import { Fold, onDemand, significant } from "../ui/index.ts";
import { FORMS } from "./rotationForms.ts";

const OrientationFields = onDemand(() =>
  import("./OrientationFields.tsx").then((m) => m.OrientationFields),
);

/** How the crystal lies in the sample. */
export function OrientationEditor({ children }: { children?: ComponentChildren }): JSX.Element {
  const given = validCase.value.orientation;
  const form = FORMS.find(({ value }) => given?.[value]);
  const numbers = form && given?.[form.value]?.map((part) => significant(part, 3) + form.unit);
  const rotation = numbers ? `${form.label} ${numbers.join(", ")}` : "not rotated";
  return (
    <Fold
      card
      title="Orientation"
      summary={rotation + (given?.frame === "x||a*" ? ", X ∥ a*" : "")}
    >
      <OrientationFields initialForm={form ?? FORMS[0]} />
      {children}
    </Fold>
  );
}
