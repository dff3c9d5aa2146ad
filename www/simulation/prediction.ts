/** What theory expects of a run's plates. */
import { plates, type CaseSpec, type Plates, type State } from "omegalab";
import { changed, grid } from "../loading/components.ts";
import { stressQuantity, type Component } from "../loading/quantities.ts";
import type { Layer } from "../plot/index.ts";
import { attempt } from "../state/index.ts";

const predictions = new WeakMap<CaseSpec, Plates | null>();

/** Null for a case that cannot be simulated. */
export function predictedPlates(aCase: CaseSpec): Plates | null {
  if (!predictions.has(aCase)) predictions.set(aCase, attempt(() => plates(aCase)).value);
  return predictions.get(aCase) ?? null;
}

/**
 * For a plot of the `chosen` stress: the stress at which a plate widens under a slow load and, if
 * the run `unloads`, that at which it narrows.
 */
export function maxwellLines(aCase: CaseSpec, unloads: boolean, chosen?: Component): Layer[] {
  const maxwell = predictedPlates(aCase)?.maxwell;
  if (!maxwell || (chosen && chosen !== maxwell.component)) return [];
  const [i, j] = [0, 1].map((at) => Number(maxwell.component[at]) - 1);
  const zero = grid(() => 0);
  return [...new Set([maxwell.loading, unloads ? maxwell.unloading : maxwell.loading])].map(
    (gpa) => {
      const y = stressQuantity(aCase, chosen).of({ stress: changed(zero, i, j, gpa) } as State);
      return { kind: "rule", y, label: "Maxwell stress", colour: "series2", dashed: true };
    },
  );
}
