import type { CaseSpec } from "omegalab";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Destination } from "../../state/index.ts";
import type { Settings } from "../../state/linkFormat.ts";
import type { Row } from "../../simulation/run/rows.ts";
import { Run } from "../../simulation/run/Run.ts";

/** Runs a case for as long as it is shown. Once played, the run rests at this fraction of ω. */
export function useRun(aCase: CaseSpec, restingFraction: number): Run {
  const run = useMemo(() => {
    const started: Run = new Run(aCase, {
      get restAt() {
        const rows = started.history.value;
        const row = rows.findIndex(({ c }) => c >= restingFraction);
        return row < 0 ? Math.max(rows.length - 1, 0) : row;
      },
    });
    return started;
  }, [JSON.stringify(aCase)]);
  useLayoutEffect(() => () => run.stop(), [run]);
  return run;
}

export function rowAt(run: Run, fraction: number): Row | undefined {
  return run.history.value.find(({ c }) => c >= fraction);
}

/** The same run in the Simulator, at the same frame; one that is playing opens where it will rest. */
export function inSimulator(aCase: CaseSpec, run: Run, display: Settings): Destination {
  const row =
    run.frameStore.motion.value === "stopped" ? run.frameStore.row : (run.options.restAt ?? 0);
  return { path: "simulator", case: aCase, views: { simulator: { ...display, row } } };
}
