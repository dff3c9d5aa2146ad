/** Which stress and strain a case is plotted in. Compression is drawn upwards and to the right. */
import { drive, type CaseSpec, type Components, type GrainState, type State } from "omegalab";
import type { Axis } from "../plot/index.ts";
import { fixed } from "../ui/numbers.ts";

export const STRESS_NAMES = ["11", "22", "33", "23", "13", "12", "pressure"] as const;

/** A tensor component by its indices; "pressure" stands for the volume strain too. */
export type Component = (typeof STRESS_NAMES)[number];

export interface Quantity<Of> extends Axis {
  of: (state: Of) => number;
}

/** The core's definition of what a loading drives, with what is needed to name it. */
type Drive = ReturnType<typeof drive> & {
  /** "path" stands for several components, projected on the direction of the load. */
  component: Component | "path";
  /** Whether the largest component is driven negative. */
  isNegative: boolean;
};

const SUBSCRIPTS = "₀₁₂₃";

/** A live run asks for its case's drive at every frame. */
const drives = new WeakMap<CaseSpec, Drive>();

export function driveOf(aCase: CaseSpec): Drive {
  const known = drives.get(aCase);
  if (known) return known;
  const report = drive({ loading: aCase.loading });
  const weights = report.stress_weights.flat();
  const found = {
    ...report,
    component: report.driven === "volume" ? "pressure" : (report.driven as Drive["component"]),
    isNegative: weights.reduce((most, next) => (Math.abs(next) > Math.abs(most) ? next : most)) < 0,
  };
  drives.set(aCase, found);
  return found;
}

function contracted(weights: Components, tensor: Components): number {
  return weights.reduce(
    (sum, [a, b, c], i) => sum + a * tensor[i][0] + b * tensor[i][1] + c * tensor[i][2],
    0,
  );
}

/** Such as "Compressive stress −σ₁₁". */
function componentLabel(kind: string, letter: string, component: Component, sign: number): string {
  const symbol = `${sign < 0 ? "−" : ""}${letter}${subscript(component)}`;
  const isCompressive = sign < 0 && component[0] === component[1];
  return `${isCompressive ? `Compressive ${kind.toLowerCase()}` : kind} ${symbol}`;
}

/** A chosen normal component is drawn reversed on a compressive path. */
function signOf(component: Component, { isNegative }: Drive): number {
  return isNegative && component[0] === component[1] ? -1 : 1;
}

export function stressName(component: Component): string {
  return component === "pressure" ? "p" : `σ${subscript(component)}`;
}

/** A chosen stress, or else the driven one, which is positive along the load. */
export function stressQuantity(aCase: CaseSpec, chosen?: Component): Quantity<State | GrainState> {
  const driven = driveOf(aCase);
  if (chosen === "pressure")
    return { label: "Pressure p", unit: "GPa", of: ({ pressure }) => pressure };
  if (chosen) {
    const sign = signOf(chosen, driven);
    const label = componentLabel("Stress", "σ", chosen, sign);
    return { label, unit: "GPa", of: ({ stress }) => sign * entry(stress, chosen) };
  }
  const { component, isNegative, stress_weights } = driven;
  const label =
    component === "path"
      ? "Stress along the load σ:N"
      : component === "pressure"
        ? isNegative
          ? "Pressure p"
          : "Mean stress −p"
        : componentLabel("Stress", "σ", component, isNegative ? -1 : 1);
  return { label, unit: "GPa", of: ({ stress }) => contracted(stress_weights, stress) };
}

/** A chosen strain, or else the driven one, which is positive along the load. */
export function strainQuantity(aCase: CaseSpec, chosen?: Component): Quantity<State> {
  const driven = driveOf(aCase);
  const letter = aCase.model?.strain === "small" ? "ε" : "E";
  const lossOfVolume = "Loss of volume −ΔV/V";
  if (chosen === "pressure")
    return { label: lossOfVolume, of: ({ volume_strain }) => -volume_strain };
  if (chosen) {
    const sign = signOf(chosen, driven);
    const label = componentLabel("Strain", letter, chosen, sign);
    return { label, of: ({ strain }) => sign * entry(strain, chosen) };
  }
  const { component, isNegative, strain_weights, volume_weight } = driven;
  const label =
    component === "path"
      ? `Strain along the load ${letter}:N`
      : component === "pressure"
        ? isNegative
          ? lossOfVolume
          : "Gain of volume ΔV/V"
        : componentLabel("Strain", letter, component, isNegative ? -1 : 1);
  return {
    label,
    of: ({ strain, volume_strain }) =>
      contracted(strain_weights, strain) + volume_weight * volume_strain,
  };
}

export function loadQuantity(aCase: CaseSpec): Quantity<State> {
  const of = ({ load }: State): number => load;
  return driveOf(aCase).control === "strain"
    ? { label: "Load (strain)", of }
    : { label: "Load", unit: "GPa", of };
}

export function loadText(aCase: CaseSpec, load: number): string {
  return driveOf(aCase).control === "strain" ? `load ${fixed(load, 4)}` : `${fixed(load, 3)} GPa`;
}

export function entry(tensor: (number | null | undefined)[][] | undefined, [i, j]: string): number {
  return tensor?.[Number(i) - 1][Number(j) - 1] ?? 0;
}

export function subscript([i, j]: string): string {
  return SUBSCRIPTS[Number(i)] + SUBSCRIPTS[Number(j)];
}
