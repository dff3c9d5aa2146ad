import type { ComponentChildren, JSX } from "preact";
import { NumberField, type NumberFieldProps } from "./NumberField.tsx";

interface Props extends Omit<NumberFieldProps, "label" | "value" | "min" | "max" | "step"> {
  /** Plain text: the name of both the slider and its number field. */
  label: string;
  /** Shown before the label, such as a `Sym`. */
  symbol?: ComponentChildren;
  value: number;
  min: number;
  max: number;
  step: number;
  /** Lets a typed value lie beyond the ends of the slider. */
  unbounded?: boolean;
  /** The same, up to this size. */
  limit?: number;
}

/** A slider with a number field for an exact value. */
export function Slider({ symbol, unbounded, limit, min, max, ...props }: Props): JSX.Element {
  const typedLimits = limit ? { min: -limit, max: limit } : unbounded ? {} : { min, max };
  const { label, value, step, unit = "", disabled, onChange } = props;
  const share = (at: number): number => Math.min(Math.max((at - min) / (max - min), 0), 1);
  // The track fills from zero, so that a signed value shows its sign.
  const [from, to] = [share(Math.min(value, 0)), share(Math.max(value, 0))];
  return (
    <div class="slider">
      <span class="slider-label">
        {!props.hideLabel && label} {symbol}
      </span>
      <NumberField digits={5} {...props} {...typedLimits} hideLabel />
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        disabled={disabled}
        aria-label={props.name ?? label}
        aria-valuetext={`${Number(value.toPrecision(5))} ${unit}`}
        style={{ "--from": from, "--to": to }}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
