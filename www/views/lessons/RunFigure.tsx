import type { ComponentChildren, JSX } from "preact";
import type { Run } from "../../simulation/run/Run.ts";
import { Note } from "../../ui/index.ts";

/** A run's picture beside its plot, or the reason why it failed. */
export function RunFigure({
  run,
  children,
}: {
  run: Run;
  children: ComponentChildren;
}): JSX.Element {
  if (run.status.value === "failed") return <Note kind="error">{run.note.value}</Note>;
  return <div class="beside">{children}</div>;
}
