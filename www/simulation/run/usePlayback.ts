import { effect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Run } from "./Run.ts";

const FRAME_MS = 30;
/** Fewer pictures while the solver works, as the two may share a core. */
const COMPUTING_FRAME_MS = 45;
/** After a stall, or a spell in a hidden tab, the playhead does not leap. */
const LONGEST_STEP_MS = 200;
/** How long the final state shows before the playhead goes back. */
const DWELL_MS = 700;
/** A `spread` below this is no microstructure worth going back to. */
const LEAST_SPREAD = 0.02;

/** Moves a run's playhead for as long as the calling component is on the page. */
export function usePlayback(run: Run): void {
  useEffect(() => effect(() => nextMove(run)), [run]);
}

/** Schedules what the playhead does next, and returns what cancels it. */
function nextMove(run: Run): (() => void) | undefined {
  const { frameStore } = run;
  const motion = frameStore.motion.value;
  if (motion === "stopped") return undefined;
  if (frameStore.atEnd.value) {
    if (run.isActive) return undefined;
    const isReplay = motion === "replaying";
    const rest = (): void => (isReplay ? frameStore.seek(Infinity) : stopOnBestFrame(run));
    const timer = setTimeout(rest, isReplay ? 0 : DWELL_MS);
    return () => clearTimeout(timer);
  }
  const jumps =
    motion === "following" &&
    (run.status.value === "paused" || matchMedia("(prefers-reduced-motion: reduce)").matches);
  // A sheet is cheap enough to draw at every frame of the screen.
  const isSheet = run.case.simulation?.shape === "sheet";
  let moved = performance.now();
  let request = requestAnimationFrame(function tick() {
    request = requestAnimationFrame(tick);
    const elapsed = performance.now() - moved;
    if (!isSheet && elapsed < (run.isActive ? COMPUTING_FRAME_MS : FRAME_MS)) return;
    moved += elapsed;
    frameStore.advance(jumps ? Infinity : Math.min(elapsed, LONGEST_STEP_MS) / 1000);
  });
  return () => cancelAnimationFrame(request);
}

function stopOnBestFrame(run: Run): void {
  const row = run.options.restAt ?? leastUniformRow(run);
  run.frameStore.seekLeast((snapshot) => Math.abs(snapshot.row - row));
}

/**
 * The frame that shows the microstructure best: the first and the last are both uniform. A protocol
 * ends where its author wanted it to, so there it is the last.
 */
export function leastUniformRow({ frameStore, history, case: aCase }: Run): number {
  const rows = frameStore.snapshots.value.map(({ row }) => row);
  if (aCase.simulation?.protocol) return rows.at(-1) ?? 0;
  const spreads = rows.map((row) => history.value[row].spread);
  const largest = Math.max(...spreads);
  return rows.at(largest < LEAST_SPREAD ? -1 : spreads.indexOf(largest)) ?? 0;
}
