import { effect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Run } from "./Run.ts";

const FRAME_MS = 30;
/** How long the final state shows before the playhead goes back. */
const DWELL_MS = 700;
/** A `spread` below this is no microstructure worth going back to. */
const LEAST_SPREAD = 0.02;

/** Moves a run's playhead for as long as the calling component is on the page. */
export function usePlayback(run: Run): void {
  useEffect(() => effect(() => nextMove(run)), [run]);
}

/** Schedules the playhead's next move, and returns what cancels it. */
function nextMove(run: Run): (() => void) | undefined {
  const { film } = run;
  const motion = film.motion.value;
  if (motion === "still") return undefined;
  if (film.atEnd) {
    if (run.isActive) return undefined;
    const isReplay = motion === "replaying";
    const rest = (): void => (isReplay ? film.seek(Infinity) : showMicrostructure(run));
    const timer = setTimeout(rest, isReplay ? 0 : DWELL_MS);
    return () => clearTimeout(timer);
  }
  const jumps =
    motion === "following" &&
    (run.status.value === "paused" || matchMedia("(prefers-reduced-motion: reduce)").matches);
  const began = performance.now();
  let request = requestAnimationFrame(function tick() {
    const elapsed = performance.now() - began;
    if (elapsed < FRAME_MS) request = requestAnimationFrame(tick);
    else film.advance(jumps ? Infinity : Math.min(elapsed, 200) / 1000);
  });
  return () => cancelAnimationFrame(request);
}

/** A transformed crystal is as plain as it began, so the view rests where it is least uniform. */
function showMicrostructure({ film, history }: Run): void {
  const spreadAt = (row: number): number => history.value[row].spread;
  film.seekLeast(({ row }) => -spreadAt(row));
  if (!film.still || spreadAt(film.still.row) < LEAST_SPREAD) film.seek(Infinity);
}
