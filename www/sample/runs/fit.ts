/** Fits the hydrostatic run, and then the stressed one with what the first has given. */
import type { CaseSpec, Estimate, Fit, FitOptions, MeasurementSpec } from "omegalab";
import { refusalOf, type Refusal } from "../../import/refusal.ts";
import { fixed } from "../../ui/index.ts";
import { inBackground } from "../background.ts";
import { lastFit, type FitInput, type RunFit } from "./state.ts";

const NO_START: Refusal = {
  field: "",
  message: "It needs the hydrostatic start, which the other run did not give.",
};

export async function fitRuns(input: string, stop: AbortSignal): Promise<void> {
  const { case: given, hydrostatic, stressed } = JSON.parse(input) as FitInput;
  const withSlope = (aCase: CaseSpec, differential_slope?: number): CaseSpec => ({
    ...aCase,
    sample: { ...aCase.sample, differential_slope },
  });
  const outcomes = await inBackground(async (worker) => {
    const fit = (
      run: MeasurementSpec,
      aCase: CaseSpec,
      options: FitOptions,
    ): Promise<RunFit | Refusal> =>
      worker
        .call("fit", run, aCase, options)
        .then((found) => ({ ...found, ...inWords(found.report, found.start) }), refusalOf);
    const first = hydrostatic
      ? await fit(hydrostatic, withSlope(given), { vary: ["start", "scatter"] })
      : null;
    if (!stressed) return [first, null];
    if (first && !("report" in first)) return [first, NO_START];
    const held = withSlope(first?.report.case ?? given, given.sample?.differential_slope);
    const start_error = first?.report.start?.error;
    return [first, await fit(stressed, held, { vary: ["differential"], start_error })];
  }, stop);
  if (!stop.aborted) lastFit.value = { input, outcomes };
}

/** Each value that a fit has found, with its name. */
export function estimatesOf(
  report: Fit,
): { name: string; estimate: Estimate; isStress: boolean }[] {
  const t = report.case.sample?.differential_slope ? "t at zero pressure" : "t";
  const all = {
    "hydrostatic start": report.start,
    scatter: report.scatter,
    [t]: report.differential,
    "final ω fraction": report.final,
  };
  return Object.entries(all).flatMap(([name, estimate]) =>
    estimate ? [{ name, estimate, isStress: estimate !== report.final }] : [],
  );
}

/** A fitted start is not where the run begins to rise, which its name alone would suggest. */
export function meaningOf(estimate: Estimate, report: Fit): string {
  if (estimate !== report.start) return "";
  return report.final ? " at half of the final ω" : " at 50% ω";
}

/** Such as "5.90 ± 0.04": to the error's second digit, but to no more than a thousandth of a GPa. */
export function withError({ value, error }: Estimate, perGpa = 1): string {
  const wanted = Math.min(Math.max(1 - Math.floor(Math.log10(error)), 1), 3);
  const decimals = Math.max(wanted - Math.round(Math.log10(perGpa)), 0);
  // No error is shown as zero.
  const shownError = Math.max(error * perGpa, 10 ** -decimals);
  return `${fixed(value * perGpa, decimals)} ± ${fixed(shownError, decimals)}`;
}

function inWords(report: Fit, start: number): Pick<RunFit, "values" | "held"> {
  const values = estimatesOf(report)
    .map(
      ({ name, estimate, isStress }) =>
        `${name} = ${withError(estimate)}${isStress ? " GPa" : ""}${meaningOf(estimate, report)}`,
    )
    .join(", ");
  if (!report.differential) return { values, held: "taken as hydrostatic" };
  const { scatter = 0, differential_slope: slope } = report.case.sample ?? {};
  const growth = slope ? ` and dt/dP at ${slope}` : "";
  return {
    values,
    held: `with the hydrostatic start held at ${fixed(start)} GPa${scatter ? " (the middle of the rise)" : ""}, the scatter at ${fixed(scatter)} GPa${growth}`,
  };
}
