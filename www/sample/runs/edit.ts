/** Changes to the list of runs. The fit's roles follow the runs that they name. */
import { batch } from "@preact/signals";
import { checkCase, type MeasurementSpec } from "omegalab";
import { caseError, draftCase, editCase } from "../../state/index.ts";
import { removedRun, roles, runs, type RemovedRun, type Roles } from "./state.ts";

const HYDROSTATIC_MEDIUM = /\b(He|Ne|Ar)\b|[Hh]elium|[Nn]eon|[Aa]rgon|(?<![Nn]on.?)[Hh]ydrostatic/;

function setRuns(next: readonly MeasurementSpec[]): void {
  editCase({ measurements: next.length ? next : undefined });
}

function presentRuns(): MeasurementSpec[] {
  return [...(draftCase.peek().measurements ?? [])];
}

/** Throws if the case has no room for it. */
export function addRun(run: MeasurementSpec): void {
  const all = [...presentRuns(), run];
  if (caseError.peek())
    throw new Error("mend the marked field first, and then give the table again");
  try {
    checkCase({ measurements: all });
  } catch {
    throw new Error(
      `a case holds no more than ${all.length - 1} runs. Remove one, and give the table again`,
    );
  }
  batch(() => {
    removedRun.value = null;
    setRuns(all);
    if (all.length <= 2 && roles.value) roles.set(all.length === 2 ? likelyRoles() : null);
  });
}

export function changeRun(place: number, changes: MeasurementSpec): void {
  setRuns(presentRuns().map((run, at) => (at === place ? { ...run, ...changes } : run)));
}

export function removeRun(place: number): void {
  const all = presentRuns();
  batch(() => {
    removedRun.value = {
      run: all.splice(place, 1)[0],
      place,
      role: roles.value?.indexOf(place) ?? -1,
    };
    moveRoles((at) => (at === place ? null : at > place ? at - 1 : at));
    setRuns(all);
  });
}

export function restoreRun({ run, place, role }: RemovedRun): void {
  const all = presentRuns();
  all.splice(place, 0, run);
  batch(() => {
    removedRun.value = null;
    moveRoles((at) => (at >= place ? at + 1 : at));
    const [first, second] = roles.value ?? [null, null];
    if (role >= 0) roles.set(role === 0 ? [place, second] : [first, place]);
    setRuns(all);
  });
}

function moveRoles(move: (place: number) => number | null): void {
  const [first = null, second = null] = (roles.value ?? []).map((at) =>
    at === null ? null : move(at),
  );
  roles.set(first === null && second === null ? null : [first, second]);
}

/** A first choice, which the user sees: the hydrostatic run is named so, or else is the latest. */
export function likelyRoles(): Roles {
  const ranked = runs.value
    .map((run, place) => ({
      place,
      isNamed: HYDROSTATIC_MEDIUM.test(run.name ?? ""),
      at: halfWay(run),
    }))
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.at - a.at);
  return [ranked[0].place, ranked.length > 1 ? ranked[ranked.length - 1].place : null];
}

function halfWay({ loading = [] }: MeasurementSpec): number {
  const highest = Math.max(...loading.map(([, fraction]) => fraction));
  return loading.find(([, fraction]) => fraction >= highest / 2)?.[0] ?? 0;
}
