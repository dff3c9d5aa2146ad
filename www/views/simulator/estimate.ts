/** How long a run will take, before it starts. */
import type { CaseSpec } from "omegalab";
import { shapeOf } from "../../simulation/mesh.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { runName } from "./labels.ts";

/** Set 3 at 16³, rounded up from docs/performance.md. */
const TYPICAL = { cost: 4096, seconds: 0.6 };
/** A smaller run spends most of its time on other things than its elements. */
const LEAST_COST = 500;

/** Roughly in proportion to a run's time. The factors are those between the paper's sets. */
function cost(aCase: CaseSpec): number {
  const { elements = 0, grains, nucleus } = aCase.simulation ?? {};
  // A sheet's sharp interfaces take twice as many steps.
  const count = shapeOf(aCase) === "sheet" ? 2 * elements ** 2 : elements ** 3;
  return count * (grains ? 2.5 : nucleus ? 1.5 : 1) * (aCase.loading?.unload ? 2 : 1);
}

/** `filled` has its defaults filled in. The estimate is scaled from one of `runs`, if any can serve. */
export function estimateText(filled: CaseSpec, runs: readonly Run[]): string {
  const timed = runs.findLast(
    (run) =>
      ["complete", "unloaded"].includes(run.status.value) &&
      !run.options.isRestored &&
      cost(run.case) >= LEAST_COST,
  );
  const known = timed ? { cost: cost(timed.case), seconds: timed.seconds.value } : TYPICAL;
  const time = duration((known.seconds * cost(filled)) / known.cost);
  return timed
    ? `This will take roughly ${time}, judging by how long this device took for ${runName(timed)}.`
    : `This will take roughly ${time} on a laptop, and longer on a phone.`;
}

export function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
