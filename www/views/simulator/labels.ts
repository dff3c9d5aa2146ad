/** Runs in words. */
import { loadingName } from "../../loading/names.ts";
import { meshName, shapeOf } from "../../simulation/mesh.ts";
import { valueName } from "../../sweep/sweep.ts";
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

/** Its value in a sweep, unless the run's name says that already. */
export function sweptName({ run, swept }: Entry): string | null {
  return swept && swept.parameter !== "elements" ? valueName(swept, run.case) : null;
}

function entryName(entry: Entry): string {
  return sweptName(entry) ?? runName(entry.run);
}

/** A run's name, with its number where another has the same name. */
export function entryLabel(entry: Entry, all: readonly Entry[]): string {
  const name = entryName(entry);
  const namesakes = all.filter((other) => entryName(other) === name);
  return namesakes.length > 1 ? `${name} (run ${entry.number})` : name;
}

/** The orientations that a set gives to its first grains are those that the paper shows. */
export function grainName({ case: aCase, expanded }: Run, index: number): string {
  const isPapers =
    !aCase.simulation?.grain_orientations && expanded.simulation?.grain_orientations?.[index];
  return `Grain ${index + 1}${isPapers ? " (as in the paper)" : ""}`;
}

/** The start of the names of a run's files, such as "omegalab-set3-16". */
export function fileStem({ case: aCase }: Pick<Run, "case">): string {
  const shape = shapeOf(aCase) === "sheet" ? "-sheet" : "";
  const loading = aCase.loading?.preset ?? (aCase.loading?.anvil ? "anvil" : "custom");
  return `omegalab-${loading}${shape}-${aCase.simulation?.elements}`;
}
