import type { CaseSpec } from "omegalab";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Run } from "../../simulation/run/Run.ts";

/** Runs a case for as long as it is shown. */
export function useRun(aCase: CaseSpec): Run {
  const run = useMemo(() => new Run(aCase), [JSON.stringify(aCase)]);
  useLayoutEffect(() => () => run.stop(), [run]);
  return run;
}
