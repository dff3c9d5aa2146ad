import type { JSX } from "preact";
import { caseError, concerns, filledCase } from "../state/index.ts";
import { NumberField, type NumberFieldProps } from "../ui/NumberField.tsx";
import { StressField, tidy } from "../ui/StressField.tsx";
import { isStressLoad } from "./quantities.ts";

/** In percent. Nothing is compressed by more than its length. */
const MOST_COMPRESSION = 100;

/** A load of the page's case: a stress in the page's unit, or a strain in percent. */
export function LoadField(props: NumberFieldProps): JSX.Element {
  if (isStressLoad(filledCase.value)) return <StressField step={0.1} {...props} />;
  const { value, onChange, field } = props;
  const problem = concerns(caseError.value, field) ? caseError.value : null;
  return (
    <NumberField
      {...props}
      unit="%"
      step={0.1}
      // A custom path's load may be any multiple of a strain.
      max={filledCase.value.loading?.preset ? MOST_COMPRESSION : undefined}
      value={value === null ? null : tidy(100 * value)}
      error={problem && { ...problem, message: `${problem.message} In these numbers 0.01 is 1%.` }}
      onChange={(percent) => onChange(tidy(percent / 100))}
    />
  );
}
