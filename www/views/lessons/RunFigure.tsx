import type { ComponentChildren, JSX } from "preact";
import { Note } from "../../ui/index.ts";
import type { Display } from "../../simulation/cube/display.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { RunCube } from "../../simulation/RunCube.tsx";
import { Timeline } from "../../simulation/Timeline.tsx";

interface Props {
  run: Run;
  display: Partial<Display>;
  /** The plot that goes beside the cube. */
  children: ComponentChildren;
}

export function RunFigure({ run, display, children }: Props): JSX.Element {
  return (
    <div class="run-figure">
      <RunCube run={run} display={display} />
      {children}
      {run.status.value === "failed" ? (
        <Note kind="error">{run.note.value}</Note>
      ) : (
        <Timeline run={run} />
      )}
    </div>
  );
}
