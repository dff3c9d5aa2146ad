/** Which stress and strain a case is plotted in. Compression is drawn upwards and to the right. */
import { drive, type CaseSpec, type Components, type GrainState, type State } from "omegalab";
import type { Axis } from "../plot/index.ts";
import { plainWords } from "../state/index.ts";
import { fixed, significant } from "../ui/numbers.ts";
import { componentHeading, display } from "../ui/units.ts";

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

/** Such as "Compressive strain −E₁₁". */
function strainLabel(letter: string, component: Component, sign: number): string {
  const kind = sign < 0 && isNormal(component) ? "Compressive strain" : "Strain";
  return `${kind} ${sign < 0 ? "−" : ""}${letter}${subscript(component)}`;
}

/** Names `sign` times the core's component in the page's convention: "Compressive stress −σ₁₁". */
function stressLabel(component: Component, sign: number): string {
  const symbol = `${sign === display.value.sign ? "" : "−"}${stressName(component)}`;
  if (isNormal(component)) return `${sign < 0 ? "Compressive" : "Tensile"} stress ${symbol}`;
  return `Stress ${symbol}, ${display.value.positive} +`;
}

/** The stress along a path of several components. N is a strain's direction, so it has one sign. */
export function pathSymbol(): string {
  return `${display.value.sign < 0 ? "−" : ""}σ:N`;
}

function isNormal(component: Component): boolean {
  return component[0] === component[1];
}

/** A chosen normal component is drawn reversed on a compressive path. */
function signOf(component: Component, { isNegative }: Drive): number {
  return isNegative && isNormal(component) ? -1 : 1;
}

export function stressName(component: Component): string {
  return component === "pressure" ? "p" : `σ${subscript(component)}`;
}

/** A heading under a caption that gives the sign. A copy has no caption, so there it says it. */
export function componentColumn(component: Component): { value: string; shown: string } {
  const symbol = stressName(component);
  return { value: componentHeading(symbol), shown: `${symbol} (${display.value.unit})` };
}

/** A quantity whose `of` is in the page's unit. */
interface Stress extends Quantity<State | GrainState> {
  inGpa: (state: State | GrainState) => number;
}

/** A chosen stress, or else the driven one, which is positive along the load. */
export function stressQuantity(aCase: CaseSpec, chosen?: Component): Stress {
  const driven = driveOf(aCase);
  const { unit, perGpa } = display.value;
  const quantity = (label: string, inGpa: Stress["inGpa"]): Stress => ({
    label,
    unit,
    inGpa,
    of: (state) => perGpa * inGpa(state),
  });
  if (chosen === "pressure") return quantity("Pressure p", ({ pressure }) => pressure);
  if (chosen) {
    const sign = isNormal(chosen) ? signOf(chosen, driven) : display.value.sign;
    return quantity(stressLabel(chosen, sign), ({ stress }) => sign * entry(stress, chosen));
  }
  const { component, isNegative, stress_weights } = driven;
  const label =
    component === "path"
      ? `Stress along the load ${pathSymbol()}`
      : component === "pressure"
        ? isNegative
          ? "Pressure p"
          : "Mean tension −p"
        : stressLabel(component, isNegative ? -1 : 1);
  return quantity(label, ({ stress }) => contracted(stress_weights, stress));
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
    const label = strainLabel(letter, chosen, sign);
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
        : strainLabel(letter, component, isNegative ? -1 : 1);
  return {
    label,
    of: ({ strain, volume_strain }) =>
      contracted(strain_weights, strain) + volume_weight * volume_strain,
  };
}

/** Whether the load is a stress, and so has a unit. Otherwise it is a strain. */
export function isStressLoad(aCase: CaseSpec): boolean {
  return driveOf(aCase).control === "stress";
}

export function loadQuantity(aCase: CaseSpec): Quantity<State> {
  const { unit, perGpa } = display.value;
  const isPressure = aCase.loading?.anvil != null || aCase.loading?.preset === "set5";
  return isStressLoad(aCase)
    ? { label: isPressure ? "Pressure" : "Load", unit, of: ({ load }) => perGpa * load }
    : { label: "Load (strain)", of: ({ load }) => load };
}

/** Such as "4.250 GPa" or "2.87% compression". A custom path's load may be any multiple of a strain. */
export function loadText(aCase: CaseSpec, load: number): string {
  if (isStressLoad(aCase)) return display.value.text(load, 3);
  if (!aCase.loading?.preset) return `load ${fixed(load, 4)}`;
  return `${fixed(Math.abs(100 * load))}% ${load < -5e-5 ? "extension" : "compression"}`;
}

const STRAIN_LIMIT = /(strain passed its limit of )(\d+(?:\.\d+)?)/;
const BARE_LOAD = /\b(load|rate)(,| of)? ([-−]?\d+(?:\.\d+)?(?:e-?\d+)?)(?: per second)?/g;

/** The core's messages give loads and their rates as bare numbers: GPa, or strains as fractions. */
export function withLoadUnit(aCase: CaseSpec, message: string): string {
  const percent = (strain: number): string => `${significant(100 * strain, 4)}%`;
  const isStress = isStressLoad(aCase);
  return plainWords(message)
    .replace(STRAIN_LIMIT, (_, words: string, digits: string) => words + percent(Number(digits)))
    .replace(BARE_LOAD, (whole, noun: string, link = "", digits: string) => {
      const value = Number(digits.replace("−", "-"));
      if (isStress)
        return `${noun}${link} ${display.value.brief(value)}${noun === "rate" ? "/s" : ""}`;
      return noun === "load" && aCase.loading?.preset ? `${noun}${link} ${percent(value)}` : whole;
    });
}

export function entry(tensor: (number | null | undefined)[][] | undefined, [i, j]: string): number {
  return tensor?.[Number(i) - 1][Number(j) - 1] ?? 0;
}

export function subscript([i, j]: string): string {
  return SUBSCRIPTS[Number(i)] + SUBSCRIPTS[Number(j)];
}
