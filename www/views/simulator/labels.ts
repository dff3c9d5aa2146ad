/** Runs in words. */
import { loadingName } from "../../loading/names.ts";
import { meshName, shapeOf } from "../../simulation/mesh.ts";
import type { Run } from "../../simulation/run/Run.ts";
import type { Entry } from "./store.ts";

const STATUS = {
  running: "Running",
  paused: "Paused",
  stopped: "Stopped",
  complete: "Complete",
  until: "Reached its final load",
  unloaded: "Unloaded",
  finished: "Finished",
  limit: "Ended at a limit",
  failed: "Failed",
};

export function statusOf({ status, target, isCatchingUp }: Run): string {
  if (target.value === null) return STATUS[status.value];
  if (isCatchingUp.value) return "Going back to this frame";
  if (status.value === "running") return "Following your load";
  return status.value === "finished" ? "At rest under the held load" : STATUS[status.value];
}

/** Such as "Set 3, 16³". */
export function runName({ case: aCase }: Run): string {
  return `${loadingName(aCase)}, ${meshName(shapeOf(aCase), aCase.simulation?.elements ?? 0)}`;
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
  const sheet = simulation?.shape === "sheet" ? "-sheet" : "";
  return `omegalab-${loading?.preset ?? "custom"}${sheet}-${simulation?.elements}`;
}
