/** What the user has changed about plots. It is kept in the address. */
import { isRecord } from "../state/linkFormat.ts";
import { defineSettings, setting } from "../state/settings.ts";
import { layersOf, titleWithUnit, type Limits, type PlotSpec } from "./spec.ts";

/** The largest size of an axis limit. */
export const FARTHEST = 1e9;

type LimitsByAxis = Readonly<Record<string, Limits | undefined>>;

const isEnd = (end: unknown): boolean =>
  end === null || (typeof end === "number" && Math.abs(end) <= FARTHEST);
const isLimits = (value: unknown): boolean =>
  value === undefined || (Array.isArray(value) && value.length === 2 && value.every(isEnd));

export const plotSettings = defineSettings("plots", {
  limits: setting.custom<LimitsByAxis>(
    {},
    (value) => isRecord(value) && Object.values(value).every(isLimits),
  ),
  /** The `optional` names of the layers that are left out. */
  hidden: setting.custom<readonly string[]>([], Array.isArray),
  print_parameters: setting.flag(true),
});

/** Limits belong to one quantity in one unit, and must not pass to another on the same axis. */
export function axisKey(spec: PlotSpec, axis: "x" | "y"): string {
  return `${spec.titleInLinks ?? spec.title}: ${axis}, ${titleWithUnit(spec[axis])}`;
}

export function adjusted(
  spec: PlotSpec,
  limits: LimitsByAxis,
  hidden: readonly string[],
): PlotSpec {
  return {
    ...spec,
    x: { ...spec.x, limits: limits[axisKey(spec, "x")] },
    y: { ...spec.y, limits: limits[axisKey(spec, "y")] },
    layers: layersOf(spec).filter(({ optional }) => !optional || !hidden.includes(optional)),
  };
}

export function isAdjusted(given: PlotSpec, shown: PlotSpec): boolean {
  return Boolean(shown.x.limits ?? shown.y.limits) || shown.layers.length < layersOf(given).length;
}
