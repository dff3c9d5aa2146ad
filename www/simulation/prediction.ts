/** What theory expects of a run. */
import {
  composeStress,
  fractionCurve,
  plates,
  type CaseSpec,
  type Plates,
  type State,
} from "omegalab";
import { changed, grid } from "../loading/components.ts";
import { stressQuantity, type Component } from "../loading/quantities.ts";
import type { Layer, Point } from "../plot/index.ts";
import { attempt } from "../state/index.ts";
import { display } from "../ui/units.ts";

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
      return { kind: "rule", y, label: "Maxwell stress", colour: "series3", dashed: true };
    },
  );
}

const formulas = new WeakMap<CaseSpec, readonly Point[] | undefined>();

/** The Calculator's ω fraction against pressure, if the run is of its sample in an anvil cell. */
export function calculatorLines(aCase: CaseSpec): Layer[] {
  const { loading, simulation, material, sample, stress } = aCase;
  if (!loading?.anvil || !simulation?.grains_from_texture) return [];
  if (!formulas.has(aCase)) {
    // A cell may have values of its own.
    const { differential, slope } = loading.anvil;
    const { value } = attempt(() =>
      fractionCurve({
        material,
        sample: { ...sample, differential_slope: slope ?? undefined },
        stress:
          differential == null ? stress : composeStress({}, { pressure: 0, differential }).stress,
      }),
    );
    formulas.set(aCase, value?.points);
  }
  const points = formulas.get(aCase)?.map(([p, c]): Point => [display.value.perGpa * p, c]);
  const stroke = { label: "Calculator", colour: "muted", dashed: true, width: 1.5 } as const;
  return points ? [{ kind: "line", points, ...stroke }] : [];
}
