/** One parameter over several values, and the cases that this makes. */
import { checkCase, type CaseSpec } from "omegalab";
import { attempt, defineSettings, plainWords, setting, type Stored } from "../state/index.ts";
import { isRecord } from "../state/linkFormat.ts";
import type { Colour } from "../styles/theme.ts";
import { digitsOf, PARAMETERS, unitOf, type SweptView } from "./parameters.ts";
import { MOST_VALUES } from "./values.ts";

export interface Sweep {
  /** A key of `PARAMETERS`. */
  parameter: string;
  /** In the case's units. */
  values: readonly number[];
}

function isParameter(key: unknown): key is string {
  return typeof key === "string" && Object.hasOwn(PARAMETERS, key);
}

function isSweep(sweep: unknown): boolean {
  if (!isRecord(sweep) || !isParameter(sweep.parameter)) return false;
  const { values } = sweep;
  if (!Array.isArray(values)) return false;
  return values.length >= 2 && values.length <= MOST_VALUES && values.every(Number.isFinite);
}

/** Each view has its own sweep in the link: curves cost nothing, and runs take time. */
export function sweepSetting(view: SweptView): Stored<Sweep | null> {
  const sweep = setting.optional(setting.custom<Sweep>({ parameter: "", values: [] }, isSweep));
  return defineSettings(view, { sweep }).sweep;
}

/** One value of a sweep. */
export interface Swept {
  parameter: string;
  value: number;
}

export function isSwept(swept: unknown): swept is Swept {
  return isRecord(swept) && isParameter(swept.parameter) && Number.isFinite(swept.value);
}

/** Such as "A = 0.02 GPa". */
export function valueName({ parameter, value }: Swept, aCase: CaseSpec): string {
  const { unit, factor } = unitOf(PARAMETERS[parameter], aCase);
  const gap = unit && unit !== "°" ? " " : "";
  return `${PARAMETERS[parameter].name} = ${digitsOf(factor * value)}${gap}${unit}`;
}

export interface Member {
  swept: Swept;
  case: CaseSpec;
  colour: Colour;
}

/** Why a view cannot use a case that is valid, if it cannot. */
export type Objection = (aCase: CaseSpec) => string | null | undefined;

/** A case for each value. Throws, with the value and the cause, if any of them is refused. */
export function membersOf(
  { parameter, values }: Sweep,
  aCase: CaseSpec,
  view: SweptView,
  objection?: Objection,
): Member[] {
  const { label, set, applies } = PARAMETERS[parameter];
  if (applies?.(checkCase(aCase), view) === false)
    throw new Error(`“${label}” has no effect on this case, so it is not swept.`);
  return values.map((value, index) => {
    const { value: made, error } = attempt(() => {
      const changed = set(aCase, value);
      checkCase(changed);
      const cause = objection?.(changed);
      if (cause) throw new Error(plainWords(cause));
      return changed;
    });
    if (error)
      throw new Error(`${valueName({ parameter, value }, aCase)} cannot be used. ${error.message}`);
    const swept = { parameter, value };
    return { swept, case: made, colour: colourAt(index, values.length) };
  });
}

/** The values share the whole scale of colours, however few they are. */
function colourAt(index: number, count: number): Colour {
  return `sweep${1 + Math.round((index * (MOST_VALUES - 1)) / (count - 1))}` as Colour;
}

/** The colour of a value in a sweep, if it is one of that sweep's. */
export function sweepColour(sweep: Sweep | null, { parameter, value }: Swept): Colour | undefined {
  const index = sweep?.parameter === parameter ? sweep.values.indexOf(value) : -1;
  return sweep && index >= 0 ? colourAt(index, sweep.values.length) : undefined;
}
