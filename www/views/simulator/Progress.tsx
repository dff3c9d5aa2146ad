import type { JSX } from "preact";
import { Button, fixed, Note } from "../../ui/index.ts";
import { withLoadUnit } from "../../loading/quantities.ts";
import { statusOf } from "./labels.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { entries } from "./store.ts";

/** How the shown run is doing. The buttons act on all runs that are still going. */
export function Progress({ run }: { run: Run }): JSX.Element {
  const active = entries.value.map((entry) => entry.run).filter((each) => each.isActive);
  const lead = run.isActive ? run : active.at(0);
  const isPaused = lead?.status.value === "paused";
  const isHeld = lead?.held.value ?? false;
  const button = (label: string, action: (run: Run) => void): JSX.Element => (
    <Button disabled={!lead} onClick={() => active.forEach(action)}>
      {label}
    </Button>
  );

  return (
    <>
      <div>
        <div class="simulator-status">
          <span role="status">{statusOf(run)}</span>
          <span class="hint">{timeText(run)}</span>
        </div>
        <progress aria-label="Progress" value={run.progress.value} />
      </div>
      <div class="row simulator-buttons">
        {button(isPaused ? "Resume" : "Pause", (each) => (isPaused ? each.resume() : each.pause()))}
        {button(isHeld ? "Release load" : "Hold load", (each) => each.hold(!isHeld))}
        {button("Stop", (each) => each.stop())}
      </div>
      {run.note.value && (
        <Note kind={run.status.value === "failed" ? "error" : "warning"}>
          {withLoadUnit(run.case, run.note.value)}
        </Note>
      )}
    </>
  );
}

function timeText(run: Run): string {
  if (!run.isActive) return `computed in ${fixed(run.seconds.value, 1)} s`;
  const done = `${Math.floor(100 * run.progress.value)}%`;
  const left = run.secondsLeft;
  if (left === null) return done;
  return `${done}, about ${left < 90 ? `${Math.ceil(left)} s` : `${Math.round(left / 60)} min`} left`;
}
