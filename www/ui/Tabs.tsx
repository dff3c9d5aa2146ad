import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { Option } from "./choices.tsx";

interface Props<T> {
  label: string;
  options: readonly Option<T>[];
  value: T;
  onChange: (value: T) => void;
  /** The open tab's content. */
  children: ComponentChildren;
}

export function Tabs<T>({ label, options, value, onChange, children }: Props<T>): JSX.Element {
  const id = useId();
  const open = options.findIndex((option) => option.value === value);
  const stepByKey = (event: KeyboardEvent): void => {
    const target = { ArrowLeft: open - 1, ArrowRight: open + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const next = (target + options.length) % options.length;
    onChange(options[next].value);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <div class="stack">
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={stepByKey}>
        {options.map((option, index) => (
          <button
            type="button"
            role="tab"
            id={`${id}-${index}`}
            aria-selected={index === open}
            aria-controls={id}
            tabIndex={index === open ? 0 : -1}
            onClick={() => onChange(option.value)}
          >
            {option.label}
          </button>
        ))}
      </div>
      <div id={id} class="stack" role="tabpanel" aria-labelledby={`${id}-${open}`}>
        {children}
      </div>
    </div>
  );
}
