import type { JSX } from "preact";
import { Cube, type CubeProps } from "./cube/Cube.tsx";
import type { Run } from "./run/Run.ts";
import { usePlayback } from "./run/usePlayback.ts";

type Props = { run: Run } & Omit<CubeProps, "layout" | "frame" | "expanded">;

/** The cube of a run: live while it runs, and then wherever its playhead is. */
export function RunCube({ run, ...rest }: Props): JSX.Element {
  usePlayback(run);
  const [layout, frame] = [run.layout.value, run.frameStore.frame];
  if (layout && frame)
    return <Cube layout={layout} frame={frame} expanded={run.expanded} {...rest} />;
  return (
    <div class="cube">
      <p class="cube-empty hint">
        {run.isActive ? "Finding the first equilibrium…" : "This run ended before its first frame."}
      </p>
    </div>
  );
}
