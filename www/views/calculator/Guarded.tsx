import type { ComponentChildren, JSX } from "preact";
import { attempt } from "../../state/index.ts";
import { Note } from "../../ui/index.ts";

interface Props<T> {
  /** A call to the core. Signals that it reads are followed. */
  call: () => T;
  children: (report: T) => ComponentChildren;
}

/** Shows a report, or why the core would not give it. */
export function Guarded<T>({ call, children }: Props<T>): JSX.Element {
  const outcome = attempt(call);
  if (outcome.error) return <Note kind="warning">{outcome.error.message}</Note>;
  return <>{children(outcome.value)}</>;
}
