/** What every account of how a text was read is made of. */
import type { JSX } from "preact";
import { Note, Select, type Option } from "../ui/index.ts";

export function Assumptions({ sentences }: { sentences: readonly string[] }): JSX.Element | null {
  if (sentences.length === 0) return null;
  return (
    <Note kind="warning">
      <ul aria-label="Assumed">
        {sentences.map((sentence) => (
          <li>{sentence}</li>
        ))}
      </ul>
    </Note>
  );
}

interface Props<T> {
  label: string;
  options: readonly Option<T>[];
  /** Undefined while the reader waits for the answer. */
  value: T | undefined;
  isAssumed?: boolean;
  onChange: (value: T) => void;
}

/** One thing about a text that can be otherwise, marked while it is assumed or unanswered. */
export function ReadingChoice<T>(props: Props<T>): JSX.Element {
  const { label, options, value, isAssumed, onChange } = props;
  const unanswered = value === undefined ? [{ value, label: "Choose…" }] : [];
  return (
    <div class={isAssumed || value === undefined ? "open-question" : undefined}>
      <Select<T | undefined>
        label={isAssumed ? `${label} (assumed)` : label}
        options={[...unanswered, ...options]}
        value={value}
        onChange={(next) => next !== undefined && onChange(next)}
      />
    </div>
  );
}
