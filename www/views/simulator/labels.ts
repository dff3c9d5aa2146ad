/** Runs in words. */
import type { CaseSpec } from "omegalab";
import type { Run } from "./run/Run.ts";
import type { Entry } from "./run/store.ts";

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

export function loadingName({ loading }: CaseSpec): string {
  return loading?.preset?.replace("set", "Set ") ?? "Custom path";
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

/** Set 6 gives its first two random grains the orientations of the two that the paper shows. */
export function grainName({ loading, simulation }: CaseSpec, index: number): string {
  const isPapers =
    loading?.preset === "set6" && typeof simulation?.grains === "number" && index < 2;
  return `Grain ${index + 1}${isPapers ? " (as in the paper)" : ""}`;
}

/** The start of the names of a run's files, such as "omegalab-set3-16". */
export function fileStem({ case: { loading, simulation } }: Run): string {
  return `omegalab-${loading?.preset ?? "custom"}-${simulation?.elements}`;
}

/** The fields in which a case differs from another, with its values: "rate 1e-9, seed 2". */
export function differences(aCase: CaseSpec, other: CaseSpec): string {
  const IN_THE_NAME = ["elements", "preset"];
  const found = (["simulation", "loading", "model", "material", "orientation"] as const).flatMap(
    (part) => {
      const theirs: Record<string, unknown> = { ...other[part] };
      return Object.entries(aCase[part] ?? {}).filter(
        ([name, value]) =>
          (part === "material" || !IN_THE_NAME.includes(name)) &&
          JSON.stringify(value) !== JSON.stringify(theirs[name]),
      );
    },
  );
  return found
    .map(([name, value]) => {
      const text = JSON.stringify(value).replaceAll('"', "");
      return `${name.replaceAll("_", " ")} ${text.length > 24 ? "changed" : text}`;
    })
    .join(", ");
}
