/** Which stress and strain a case is plotted in. Compression is drawn upwards and to the right. */
import type { CaseSpec, GrainState, State } from "omegalab";
import type { Axis } from "../plot/index.ts";
import { fixed } from "../ui/index.ts";

export const STRESS_NAMES = ["11", "22", "33", "23", "13", "12", "pressure"] as const;

/** A tensor component by its indices; "pressure" stands for the volume strain too. */
export type Component = (typeof STRESS_NAMES)[number];

export interface Quantity<Of> extends Axis {
  of: (state: Of) => number;
}

/** What a loading drives, and whether it drives it negative. */
interface Drive {
  component: Component;
  isNegative: boolean;
  control: "strain" | "stress";
}

const SUBSCRIPTS = "₀₁₂₃";

export function driveOf({ loading }: CaseSpec): Drive {
  const preset = loading?.preset;
  if (preset === "set5") return { component: "pressure", isNegative: false, control: "stress" };
  if (preset)
    return { component: preset === "set4" ? "33" : "11", isNegative: true, control: "strain" };

  const control = loading?.strain?.flat().some(Boolean) ? "strain" : "stress";
  const rates = STRESS_NAMES.slice(0, 6).map((name) => entry(loading?.[control], name));
  const sizes = rates.map(Math.abs);
  const largest = sizes.indexOf(Math.max(...sizes));
  const isEven = largest === 0 && rates[0] === rates[1] && rates[1] === rates[2];
  return {
    component: isEven ? "pressure" : STRESS_NAMES[largest],
    isNegative: rates[largest] < 0,
    control,
  };
}

export function stressName(component: Component): string {
  return component === "pressure" ? "p" : `σ${subscript(component)}`;
}

/** The driven stress, or another. A normal stress takes its sign from the drive. */
export function stressQuantity(aCase: CaseSpec, chosen?: Component): Quantity<State | GrainState> {
  const drive = driveOf(aCase);
  const component = chosen ?? drive.component;
  if (component === "pressure") {
    return { label: "Pressure p", unit: "GPa", of: ({ pressure }) => pressure };
  }
  const isNormal = component[0] === component[1];
  const isCompressed = drive.isNegative || drive.component === "pressure";
  const sign = isNormal && isCompressed ? -1 : 1;
  return {
    label: `${sign < 0 ? "Compressive stress −" : "Stress "}${stressName(component)}`,
    unit: "GPa",
    of: ({ stress }) => sign * entry(stress, component),
  };
}

/** The driven strain, or another. A normal strain takes its sign from the drive. */
export function strainQuantity(aCase: CaseSpec, chosen?: Component): Quantity<State> {
  const drive = driveOf(aCase);
  const component = chosen ?? drive.component;
  const isCompressed = drive.isNegative || drive.component === "pressure";
  if (component === "pressure") {
    return { label: "Loss of volume −ΔV/V", of: ({ volume_strain }) => -volume_strain };
  }
  const sign = isCompressed && component[0] === component[1] ? -1 : 1;
  const symbol = `${aCase.model?.strain === "small" ? "ε" : "E"}${subscript(component)}`;
  return {
    label: `${sign < 0 ? "Compressive strain −" : "Strain "}${symbol}`,
    of: ({ strain }) => sign * entry(strain, component),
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
