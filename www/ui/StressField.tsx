/** Fields whose values are in GPa, and which show them in the user's unit. */
import type { Components } from "omegalab";
import type { JSX } from "preact";
import { NumberField, type NumberFieldProps } from "./NumberField.tsx";
import { Slider } from "./Slider.tsx";
import { Notation } from "./Sym.tsx";
import { display } from "./units.ts";

type Tensor = readonly (readonly number[])[];

/** The most that can be typed at a slider, in GPa. Any stress made of such parts is valid. */
const TYPED_LIMIT = 300;

interface Signed {
  /** A component of σ or S, which follows the sign convention. */
  isComponent?: boolean;
}

/** Drops the noise that sums and unit conversions leave, such as the 4e-16 of a zero. */
export function tidy(value: number): number {
  return Number(value.toFixed(12)) + 0;
}

function inDisplayUnits({ value, onChange, isComponent }: NumberFieldProps & Signed) {
  const { unit, perGpa, sign } = display.value;
  const factor = isComponent ? sign * perGpa : perGpa;
  return {
    unit,
    value: value === null ? null : tidy(Number(value.toFixed(9)) * factor),
    step: 0.01 * perGpa,
    large: perGpa >= 1000,
    onChange: (typed: number) => onChange(tidy(typed / factor)),
  };
}

export function StressField(props: NumberFieldProps & Signed): JSX.Element {
  const converted = inDisplayUnits(props);
  return <NumberField {...props} {...converted} unit={props.unit ?? converted.unit} />;
}

type SliderProps = Omit<Parameters<typeof Slider>[0], "step"> & Signed;

export function StressSlider(props: SliderProps): JSX.Element {
  const { perGpa } = display.value;
  const converted = inDisplayUnits(props);
  return (
    <Slider
      {...props}
      {...converted}
      value={converted.value ?? 0}
      min={props.min * perGpa}
      max={props.max * perGpa}
      limit={TYPED_LIMIT * perGpa}
    />
  );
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
