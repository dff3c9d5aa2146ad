/** Runs in words. */
import { loadingName } from "../../loading/names.ts";
import type { Run } from "../../simulation/run/Run.ts";
import type { Entry } from "./store.ts";

const STATUS = {
  running: "Running",
  paused: "Paused",
  stopped: "Stopped",
  complete: "Complete",
  until: "Reached its final load",
  unloaded: "Unloaded",
  limit: "Ended at a limit",
  failed: "Failed",
};

export function statusOf({ status, held, atRest }: Run): string {
  if (status.value !== "running" || !held.value) return STATUS[status.value];
  return atRest.value ? "At rest under the held load" : "Holding the load";
}

/** Such as "Set 3, 16³". */
export function runName({ case: aCase }: Run): string {
  return `${loadingName(aCase)}, ${aCase.simulation?.elements}³`;
}

/** A run's name, with its number where another has the same name. */
export function entryLabel({ run, number }: Entry, all: readonly Entry[]): string {
  const namesakes = all.filter((other) => runName(other.run) === runName(run));
  return namesakes.length > 1 ? `${runName(run)} (run ${number})` : runName(run);
}

/** The orientations that a set gives to its first grains are those that the paper shows. */
export function grainName({ case: aCase, expanded }: Run, index: number): string {
  const isPapers =
    !aCase.simulation?.grain_orientations && expanded.simulation?.grain_orientations?.[index];
  return `Grain ${index + 1}${isPapers ? " (as in the paper)" : ""}`;
}

/** The start of the names of a run's files, such as "omegalab-set3-16". */
export function fileStem({ case: { loading, simulation } }: Run): string {
  return `omegalab-${loading?.preset ?? "custom"}-${simulation?.elements}`;
}
