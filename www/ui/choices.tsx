/** Controls that choose among named options. */
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { Miller } from "./Miller.tsx";
import { overbars } from "./overbars.ts";

export interface Option<T> {
  value: T;
  label: string;
}

interface ChoiceProps<T> {
  label: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  options: readonly Option<T>[];
  value: T;
  onChange: (value: T) => void;
  disabled?: boolean;
}

export function labelClass(isHidden?: boolean): string {
  return isHidden ? "visually-hidden" : "field-label";
}

export function Select<T>(props: ChoiceProps<T>): JSX.Element {
  const { label, hideLabel, options, value, onChange, disabled } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id} class={labelClass(hideLabel)}>
        {label}
      </label>
      <select
        id={id}
        value={String(value)}
        disabled={disabled}
        onChange={({ currentTarget }) => {
          const chosen = options[currentTarget.selectedIndex];
          if (chosen) onChange(chosen.value);
        }}
      >
        {options.map((option) => (
          <option value={String(option.value)}>{overbars(option.label)}</option>
        ))}
      </select>
    </div>
  );
}

/** A few options side by side. They are radio buttons, so the arrow keys work. */
export function Segmented<T>(props: ChoiceProps<T>): JSX.Element {
  const { label, hideLabel, options, value, onChange, disabled } = props;
  const id = useId();
  return (
    <div class="field" role="radiogroup" aria-labelledby={id}>
      <span id={id} class={labelClass(hideLabel)}>
        {label}
      </span>
      <div class="segmented">
        {options.map((option) => (
          <label>
            <input
              type="radio"
              name={id}
              checked={option.value === value}
              disabled={disabled}
              onChange={() => onChange(option.value)}
            />
            <Miller text={option.label} />
          </label>
        ))}
      </div>
    </div>
  );
}

interface CheckboxProps {
  label: ComponentChildren;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Checkbox({ label, checked, onChange, disabled }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{label}</span>
    </label>
  );
}
