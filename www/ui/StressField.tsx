/** Fields whose values are in GPa, and which show them in the user's unit. */
import type { Components } from "omegalab";
import type { JSX } from "preact";
import { caseError, concerns } from "../state/index.ts";
import { NumberField, type NumberFieldProps } from "./NumberField.tsx";
import { Slider } from "./Slider.tsx";
import { Notation } from "./Sym.tsx";
import { display } from "./units.ts";

type Tensor = readonly (readonly number[])[];

/** The most that can be typed at a slider, in GPa. Any stress made of such parts is valid. */
const TYPED_LIMIT = 300;

/** In GPa. Sums leave less than this in place of a zero. */
const NOISE = 1e-9;

interface Kind {
  /** A component of σ or S, which follows the sign convention. */
  isComponent?: boolean;
  /** A stress per second. */
  isRate?: boolean;
}

/** Drops the noise that sums and unit conversions leave, such as the 4e-16 of a zero. */
export function tidy(value: number): number {
  return Number(value.toFixed(12)) + 0;
}

/** Drops the last digits, which a change of unit disturbs, from a value of any size. */
const rounded = (value: number): number => Number(value.toPrecision(15)) + 0;

type FieldProps = NumberFieldProps & Kind;

/** The value, the limits and the step are given in GPa. */
function inDisplayUnits(props: FieldProps) {
  const { value, onChange, isComponent, isRate, field, step } = props;
  const { unit, perGpa, sign } = display.value;
  const factor = isComponent ? sign * perGpa : perGpa;
  const shown = (gpa: number | undefined) => gpa && rounded(gpa * factor);
  const [min, max] = factor < 0 ? [props.max, props.min] : [props.min, props.max];
  const problem = [props.error, caseError.value].find((error) => concerns(error, field));
  // The core's message quotes the value as the case holds it, which is not what was typed.
  const held = `These numbers are in GPa${isRate ? "/s" : ""}${isComponent ? ", with tension positive" : ""}.`;
  return {
    unit: props.unit ?? (isRate ? `${unit}/s` : unit),
    value: value === null ? null : !isRate && Math.abs(value) < NOISE ? 0 : rounded(value * factor),
    min: shown(min),
    max: shown(max),
    step: isRate ? undefined : rounded((step ?? 0.01) * perGpa),
    large: perGpa >= 1000,
    error:
      problem && factor !== 1 ? { ...problem, message: `${problem.message} ${held}` } : problem,
    onChange: (typed: number) => onChange(rounded(typed / factor)),
  };
}

export function StressField(props: FieldProps): JSX.Element {
  return <NumberField {...props} {...inDisplayUnits(props)} />;
}

type SliderProps = Omit<Parameters<typeof Slider>[0], "step"> &
  Kind & {
    step?: number;
    /** Refuses a typed value beyond the ends of the slider. */
    bounded?: boolean;
  };

export function StressSlider(props: SliderProps): JSX.Element {
  const { value, min = 0, max = 0, step = 1, ...converted } = inDisplayUnits(props);
  const limit = props.bounded ? undefined : TYPED_LIMIT * display.value.perGpa;
  return <Slider {...props} {...converted} {...{ min, max, step, limit }} value={value ?? 0} />;
}

/** A copy with one component, and its mirror image, changed. */
export function withComponent(tensor: Tensor, i: number, j: number, value: number): Components {
  return tensor.map((row, r) =>
    row.map((old, c) => ((r === i && c === j) || (r === j && c === i) ? value : old)),
  ) as Components;
}

interface TensorProps {
  /** Goes before each cell's accessible name. */
  name: string;
  /** Its field in the case. */
  field: string;
  tensor: Tensor;
  onChange: (tensor: number[][]) => void;
  onPasteText?: (text: string) => void;
}

/** A symmetric tensor: typing in one shear cell fills its twin. */
export function TensorFields({
  name,
  field,
  tensor,
  onChange,
  onPasteText,
}: TensorProps): JSX.Element {
  return (
    <div class="fields tensor" role="group" aria-label={`${name} in ${display.value.unit}`}>
      {tensor.flatMap((row, i) =>
        row.map((value, j) => (
          <StressField
            label={<Notation text={`σ_${i + 1}${j + 1}`} />}
            name={`${name} σ${i + 1}${j + 1}`}
            unit=""
            field={`${field}[${i}][${j}]`}
            digits={5}
            isComponent
            value={value}
            onChange={(typed) => onChange(withComponent(tensor, i, j, typed))}
            onPasteText={onPasteText}
          />
        )),
      )}
    </div>
  );
}
