import type { ComponentChildren, JSX } from "preact";
import { useCallback, useId, useLayoutEffect, useState } from "preact/hooks";
import { caseError, concerns, type InputProblem } from "../state/index.ts";
import { labelClass } from "./choices.tsx";
import { hasDoubtfulComma, parseNumber, significant } from "./numbers.ts";
import { useFieldFault } from "./Results.tsx";

export interface NumberFieldProps {
  label: ComponentChildren;
  /** The accessible name, where the label is only a symbol. */
  name?: string;
  hideLabel?: boolean;
  unit?: string;
  /** Null shows an empty field. */
  value: number | null;
  /** Called at each keystroke that leaves a number within the limits. */
  onChange: (value: number) => void;
  /** Makes the field optional: called when it is emptied. */
  onClear?: () => void;
  placeholder?: string;
  /** Its path in the case or options, such as "material.alpha.c11", to show the core's error. */
  field?: string;
  /** An error from the view's own call to the core; that of the case is known already. */
  error?: InputProblem | null;
  min?: number;
  max?: number;
  integer?: boolean;
  /** Values in the thousands are usual, so "1,250" is refused as ambiguous. True of integers. */
  large?: boolean;
  /** What the up and down keys add; ten times as much with Shift. */
  step?: number;
  /** Significant digits shown of a value that was not typed here. */
  digits?: number;
  disabled?: boolean;
  /** Takes pasted text that is not one number. */
  onPasteText?: (text: string) => void;
}

/** What was typed, and the value that the field stood for once it had been. */
interface Draft {
  text: string;
  value: number | null;
  fault?: string;
  /** The value before this keystroke, which stays if the owner refuses the new one. */
  before: number | null;
}

/** By these the user turns to something else, though the focus may stay in a field. */
const OTHER_ACTIONS = ["pointerdown", "input", "change", "drop", "popstate", "hashchange"];

/**
 * While it is being edited its text stands still, even if the value moves by itself. After that it
 * keeps what was typed for as long as the value does not change from elsewhere.
 */
export function NumberField(props: NumberFieldProps): JSX.Element {
  const { label, name, unit, value, onChange, onClear, field, step, onPasteText } = props;
  const id = useId();
  const [stored, setDraft] = useState<Draft | null>(null);
  const [isFocused, setFocused] = useState(false);
  /** The value when the editing began. */
  const [editing, setEditing] = useState<{ value: number | null } | null>(null);
  const beginEditing = (): void => setEditing((begun) => begun ?? { value });
  useLayoutEffect(() => {
    if (!editing) return;
    const end = ({ target }: Event): void => {
      if (target !== document.getElementById(id)) setEditing(null);
    };
    OTHER_ACTIONS.forEach((type) => addEventListener(type, end, true));
    return () => OTHER_ACTIONS.forEach((type) => removeEventListener(type, end, true));
  }, [editing, id]);
  const shown = editing ? editing.value : value;
  const problem = [props.error, caseError.value].find((error) => concerns(error, field));
  const isLive = (draft: Draft): boolean =>
    editing !== null ||
    isSame(draft.value, value) ||
    (isSame(draft.before, value) && (isFocused || Boolean(problem)));
  const draft = stored && isLive(stored) ? stored : null;
  if (stored && !draft) setDraft(null);
  // The beginning of a number, such as a lone minus, is no fault while it is being typed.
  const isEmpty = draft !== null && /^[-+−]?[.,]?$/.test(draft.text.trim());
  const isUnfinished = isFocused && (isEmpty || /[\d.,]e[-+−]?$/i.test(draft?.text ?? ""));
  useFieldFault(Boolean(draft?.fault) && (isEmpty || !isUnfinished), {
    name: name ?? (typeof label === "string" ? label : "the marked field"),
    isEmpty,
    undo: useCallback(() => setDraft(null), []),
  });
  const message = (isUnfinished ? undefined : draft?.fault) ?? problem?.message;

  const enter = (text: string): void => {
    const typed = parseNumber(text);
    const isCleared = onClear && text.trim() === "";
    const fault = isCleared ? undefined : faultOf(text, typed, props);
    beginEditing();
    setDraft({ text, value: fault ? value : typed, fault, before: value });
    if (isCleared) onClear();
    else if (typed !== null && !fault) onChange(typed);
  };

  const press = (event: KeyboardEvent): void => {
    if (event.key === "Enter" || event.key === "Escape") setEditing(null);
    else beginEditing();
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const size = step ?? (props.integer ? 1 : undefined);
    if (!direction || !size) return;
    event.preventDefault();
    const next = (value ?? 0) + direction * size * (event.shiftKey ? 10 : 1);
    const { min = -Infinity, max = Infinity } = props;
    enter(significant(Number(Math.min(Math.max(next, min), max).toFixed(12)), 10));
  };

  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!onPasteText || !text.trim() || parseNumber(text) !== null) return;
    event.preventDefault();
    setEditing(null);
    onPasteText(text);
  };

  const digits = props.digits ?? (props.integer ? 16 : 6);
  return (
    <div class="number-field">
      <div class="field">
        <label for={id} class={labelClass(props.hideLabel)}>
          {label}
        </label>
        <div class={`number-box ${message ? "invalid" : ""}`}>
          <input
            id={id}
            type="text"
            // The decimal keypads of phones have no minus sign.
            inputMode={(props.min ?? -1) >= 0 ? "decimal" : "text"}
            autocomplete="off"
            spellcheck={false}
            value={draft?.text ?? (shown === null ? "" : significant(shown, digits))}
            placeholder={props.placeholder}
            disabled={props.disabled}
            aria-label={name}
            aria-invalid={Boolean(message)}
            aria-describedby={`${id}-unit ${id}-error`}
            onInput={({ currentTarget }) => enter(currentTarget.value)}
            onKeyDown={press}
            onPaste={paste}
            onPointerDown={beginEditing}
            onFocus={() => {
              setFocused(true);
              beginEditing();
            }}
            onBlur={() => {
              setFocused(false);
              setEditing(null);
            }}
          />
          <span id={`${id}-unit`} class="unit" hidden={!unit}>
            {unit}
          </span>
        </div>
      </div>
      <p id={`${id}-error`} class="field-error" role="alert" hidden={!message}>
        {message}
      </p>
    </div>
  );
}

/** A value comes back through unit conversions with its last digits changed. */
function isSame(a: number | null, b: number | null): boolean {
  if (a === null || b === null) return a === b;
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

function faultOf(text: string, typed: number | null, limits: NumberFieldProps): string | undefined {
  const { min = -Infinity, max = Infinity, integer, large = integer } = limits;
  if (!text.trim()) return "Enter a number.";
  if (typed === null) {
    const cause = Math.abs(Number(text)) === Infinity ? "too large" : "not a number";
    return `“${text.trim().slice(0, 24)}” is ${cause}.`;
  }
  if (large && hasDoubtfulComma(text)) {
    const [whole, decimal] = ["", "."].map((mark) => text.trim().replace(/[,，]/, mark));
    return `The comma is ambiguous: write ${integer ? whole : `${whole} or ${decimal}`}.`;
  }
  if (integer && !Number.isInteger(typed)) return "Enter a whole number.";
  if (typed < min) return `Enter ${significant(min, 12)} or more.`;
  if (typed > max) return `Enter ${significant(max, 12)} or less.`;
  return undefined;
}

interface FieldErrorProps {
  /** The path of a group, such as "material.alpha". */
  field: string;
  error?: InputProblem | null;
}

/** The core's error about a group of fields as a whole, to place beneath them. */
export function FieldError({ field, error }: FieldErrorProps): JSX.Element | null {
  const problem = [error, caseError.value].find((candidate) => candidate?.field === field);
  return problem ? (
    <p class="field-error" role="alert">
      {problem.message}
    </p>
  ) : null;
}
