/** The measured runs, and their fits. A fit is never stored: it follows the runs and the sample. */
import { computed, signal } from "@preact/signals";
import type {
  CaseSpec,
  Fit,
  MeasurementOptions,
  MeasurementReport,
  MeasurementSpec,
} from "omegalab";
import type { Refusal } from "../../import/refusal.ts";
import type { Point } from "../../plot/index.ts";
import { defineSettings, setting, validCase } from "../../state/index.ts";
import type { Colour } from "../../styles/theme.ts";

/** The places in `measurements` of the run that gives the start and scatter, and of that for t. */
export type Roles = readonly [hydrostatic: number | null, stressed: number | null];

const isRoles = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((place) => place === null || Number.isInteger(place));

export const { fit: roles } = defineSettings("sample", {
  fit: setting.optional(setting.custom<Roles>([null, null], isRoles)),
});

export const runs = computed(() => validCase.value.measurements ?? []);

/** A name that no earlier run has, without the control characters that would spoil an SVG file. */
export function runName(run: MeasurementSpec, place: number): string {
  const name = run.name?.replace(/\p{Cc}/gu, " ").trim();
  if (!name) return `Run ${place + 1}`;
  const isTaken = runs.value.slice(0, place).some((other) => other.name?.trim() === name);
  return isTaken ? `${name} (run ${place + 1})` : name;
}

/** The first of the series' colours is that of the sample's own curve. */
export function runColour(place: number): Colour {
  return (["series4", "series2", "series3", "series5", "series6", "ink"] as const)[place % 6];
}

/** A table that was offered, for as long as it can be read again in another way. */
export interface RunTable {
  name: string;
  content: Blob;
  options: MeasurementOptions;
  report?: MeasurementReport;
  refusal?: Refusal;
  isReading?: boolean;
}

export const tables = signal<readonly RunTable[]>([]);

export interface RemovedRun {
  run: MeasurementSpec;
  place: number;
  /** Its place among the fit's roles, or −1. */
  role: number;
}

/** The run that was removed last, which can be put back. */
export const removedRun = signal<RemovedRun | null>(null);

/** All that the fits depend on. */
export interface FitInput {
  case: CaseSpec;
  hydrostatic?: MeasurementSpec;
  stressed?: MeasurementSpec;
}

/** As JSON, so that an edit that leaves it alone starts no new fit. Null if nothing is fitted. */
export const fitInput = computed((): string | null => {
  const [hydrostatic, stressed] = (roles.value ?? []).map((place) => {
    const run = runs.value[place ?? -1] as MeasurementSpec | undefined;
    return run && { loading: run.loading };
  });
  if (!hydrostatic && !stressed) return null;
  const { material, orientation, sample } = validCase.value;
  const { texture, strength, differential_slope, scatter } = sample ?? {};
  const replaced = hydrostatic && { hydrostatic_start: undefined, threshold: undefined };
  const aCase: CaseSpec = {
    material: { ...material, ...replaced },
    orientation,
    sample: { texture, strength, differential_slope, scatter: hydrostatic ? undefined : scatter },
  };
  return JSON.stringify({ case: aCase, hydrostatic, stressed } satisfies FitInput);
});

export interface RunFit {
  report: Fit;
  curve: readonly Point[];
  /** What was fitted and found, and what was held, for figures and for a paper. */
  values: string;
  held: string;
}

/** By role: a fit, why it was refused, or null where the role has no run. */
export type Outcomes = readonly (RunFit | Refusal | null)[];

export const lastFit = signal<{ input: string; outcomes: Outcomes } | null>(null);

/** Null until the fits of the present runs and sample are there. */
export const outcomes = computed(() =>
  lastFit.value?.input === fitInput.value ? lastFit.value.outcomes : null,
);

/** The fits that succeeded. */
export const fitted = computed(() =>
  (outcomes.value ?? []).flatMap((outcome, role) => {
    const place = roles.value?.[role] ?? null;
    if (!outcome || !("report" in outcome) || place === null) return [];
    const name = runName(runs.value[place], place);
    const method = `A least-squares fit to the loading branch of “${name}”, ${outcome.held}, gave ${outcome.values} (standard errors).`;
    return [{ ...outcome, place, name, method }];
  }),
);
