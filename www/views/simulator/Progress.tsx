import type { JSX } from "preact";
import { Button, fixed, Note } from "../../ui/index.ts";
import { withLoadUnit } from "../../loading/quantities.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { duration } from "./estimate.ts";
import { statusOf } from "./labels.ts";
import { entries } from "./store.ts";

/** They act on all runs that are going by themselves. One that is loaded by hand has its own. */
export function RunButtons(): JSX.Element {
  const active = entries.value
    .map(({ run }) => run)
    .filter((run) => run.isActive && run.target.value === null);
  const isPaused = active.length > 0 && active.every(({ status }) => status.value === "paused");
  const button = (label: string, action: (run: Run) => void): JSX.Element => (
    <Button disabled={active.length === 0} onClick={() => active.forEach(action)}>
      {label}
    </Button>
  );
  return (
    <>
      {isPaused ? button("Resume", (run) => run.resume()) : button("Pause", (run) => run.pause())}
      {button("Stop", (run) => run.stop())}
    </>
  );
}

/** How the shown run is doing. */
export function Progress({ run }: { run: Run }): JSX.Element {
  const isByHand = run.target.value !== null;
  return (
    <>
      <div>
        <div class="simulator-status">
          <span role="status">{statusOf(run)}</span>
          {!isByHand && <span class="hint">{timeText(run)}</span>}
        </div>
        {!isByHand && <progress aria-label="Progress" value={run.progress.value} />}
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
  return left === null ? done : `${done}, about ${duration(left)} left`;
}
