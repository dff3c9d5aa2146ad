import type { JSX } from "preact";
import { LoadField } from "../../loading/LoadField.tsx";
import { draftCase, editCase, fieldAt, filledCase } from "../../state/index.ts";
import { NumberField, significant, Term } from "../../ui/index.ts";
import { StressField } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";

interface CaseNumberProps {
  field: string;
  label: string;
  meaning: string;
  unit?: string;
  /** The case holds it in GPa, and the field shows it in the page's unit. */
  isStress?: boolean;
  isRate?: boolean;
  /** A stress or a strain, as the loading has it. */
  isLoad?: boolean;
  integer?: boolean;
  /** For a field that has no number as its default. */
  placeholder?: string;
}

/** A number of the case. While it is empty it shows its default. */
export function CaseNumber({
  label,
  meaning,
  placeholder,
  isStress,
  isLoad,
  ...props
}: CaseNumberProps): JSX.Element {
  const [given, filled] = [draftCase, filledCase].map(({ value }) => fieldAt(value, props.field));
  const Field = isLoad ? LoadField : isStress ? StressField : NumberField;
  const factor = isStress ? display.value.perGpa : isLoad ? 100 : 1;
  return (
    <Field
      {...props}
      name={label}
      label={<Term meaning={meaning}>{label}</Term>}
      value={typeof given === "number" ? given : null}
      placeholder={typeof filled === "number" ? significant(factor * filled) : placeholder}
      onChange={(value) => editCase({ [props.field]: value })}
      onClear={() => editCase({ [props.field]: undefined })}
    />
  );
}
