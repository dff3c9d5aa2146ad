/** The Simulator's runs. They live here, so that they go on while another view is open. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { expand, isSameRun, type CaseSpec } from "omegalab";
import { withoutGrainList } from "../../loading/expansion.ts";
import { meshProblem } from "../../simulation/mesh.ts";
import { Run, type RunOptions } from "../../simulation/run/Run.ts";
import { attempt, notice } from "../../state/index.ts";
import { seriesColour, type Colour } from "../../styles/theme.ts";
import { PARAMETERS } from "../../sweep/parameters.ts";
import { membersOf, sweepColour, sweepSetting, type Sweep, type Swept } from "../../sweep/sweep.ts";

export interface Entry {
  run: Run;
  /** Counts the runs of this visit, from 1. */
  number: number;
  colour: Colour;
  /** A run that is not kept gives way to the next. */
  kept: boolean;
  /** Its value in the sweep that made it. */
  swept?: Swept;
}

/** What an entry takes over from a sweep or a file. */
type Traits = Partial<Pick<Entry, "colour" | "kept" | "swept">>;
export type Planned = Traits & { case: CaseSpec; options: RunOptions };

/** These two bound the memory of all runs together. A sweep's runs share the second. */
export const MAX_KEPT = 8;
const SWEEP_BYTES = 128e6;

export const entries = signal<readonly Entry[]>([]);
const chosen = signal<Run | null>(null);
/** The run that the picture and the controls belong to. */
export const shown = computed(
  () => entries.value.find(({ run }) => run === chosen.value) ?? entries.value.at(-1),
);
export const sweep = sweepSetting("simulator");

/** Runs that wait for a core, and those that have left the queue and not yet ended. */
export const waiting = signal<readonly Planned[]>([]);
const fromQueue = new Set<Run>();

let runCount = 0;
let previewed: Run | undefined;

/** Starts a run for each case, in place of those that are not kept. */
export function start(cases: CaseSpec[], options: RunOptions): void {
  batch(() => {
    discard();
    sweep.set(null);
    for (const aCase of cases) add(new Run(aCase, options));
  });
}

/** Queues a run for each value, in place of those that are not kept. A bad value throws. */
export function startSweep(
  next: Sweep,
  aCase: CaseSpec,
  options: RunOptions,
  givesWay?: (entry: Entry) => boolean,
): void {
  const members = membersOf(next, aCase, "simulator", objection);
  batch(() => {
    discard(givesWay);
    freeSweepColours();
    sweep.set(next);
    waiting.value = members.map((member) => ({ ...member, options: { ...options, restAt: null } }));
  });
}

/** Why the page does not run a valid case, if it does not. */
export function objection(aCase: CaseSpec): string | undefined {
  return meshProblem(aCase)?.message ?? expand(aCase).refusal?.reason;
}

/**
 * Shows a case as the view opens, running it or its sweep unless that has been done. This displaces
 * no run of the user's, and leaves one that is still going in view.
 */
export function preview(aCase: CaseSpec, options: RunOptions): void {
  const linked = sweep.value;
  if (linked) {
    const isOfLink = ({ swept }: Entry): boolean => Boolean(swept && sweepColour(linked, swept));
    if (entries.value.some(isOfLink)) return;
    const givesWay = ({ run, swept }: Entry): boolean => run === previewed || Boolean(swept);
    const { error } = attempt(() => startSweep(linked, aCase, options, givesWay));
    if (!error) return;
    notice.value = `The link's sweep was not run. ${error.message}`;
  }
  if (objection(aCase)) return;
  const { restAt } = options;
  const runs = entries.value.map(({ run }) => run);
  const existing = runs.findLast((run) => isSameRun(run.case, aCase));
  if (existing) {
    if (restAt == null || restAt === shown.value?.run.frameStore.row || existing.isActive) return;
    show(existing);
    existing.frameStore.seekLeast(({ row }) => Math.abs(row - restAt));
  } else if (!runs.some((run) => run.isActive && run !== previewed)) {
    batch(() => {
      discard(({ run }) => run === previewed);
      add((previewed = new Run(aCase, options)));
    });
  }
}

/** Adds the runs of a file in place of those that are not kept, unless they are here already. */
export function restore(saved: readonly (Traits & { run: Run })[]): void {
  const isHere = (run: Run): boolean =>
    entries.value.some(
      ({ run: other }) =>
        other.history.value.length === run.history.value.length && isSameRun(other.case, run.case),
    );
  batch(() => {
    discard();
    freeSweepColours();
    for (const { run, ...traits } of saved.filter(({ run }) => !isHere(run))) add(run, traits);
  });
}

function add(run: Run, { colour, kept, swept }: Traits = {}): void {
  const others = entries.value;
  const own = { colour: colour ?? leastUsedColour(others), kept: Boolean(kept) && canKeep.value };
  entries.value = [...others, { run, number: ++runCount, swept, ...own }];
}

/** Removes the runs that are not kept, or some of them, and those that wait. */
function discard(givesWay: (entry: Entry) => boolean = () => true): void {
  for (const entry of entries.value) if (!entry.kept && givesWay(entry)) remove(entry.run);
  waiting.value = [];
  chosen.value = null;
}

effect(() => {
  void [waiting.value, entries.value.map(({ run }) => run.status.value)];
  untracked(serveQueue);
});

function serveQueue(): void {
  for (const run of fromQueue) {
    if (run.isActive) continue;
    fromQueue.delete(run);
    // Stop is meant for the whole sweep.
    if (run.status.value === "stopped" && waiting.value.length > 0) waiting.value = [];
    // A run that has ended by itself would keep its worker, to be loaded by hand.
    run.stop();
  }
  // One always goes on, as a run that is loaded by hand never gives its core back.
  const hasCore = (): boolean =>
    fromQueue.size === 0 ||
    entries.value.filter(({ run }) => run.isActive).length < navigator.hardwareConcurrency;
  while (waiting.value.length > 0 && hasCore()) {
    const [next, ...rest] = waiting.value;
    const run = new Run(next.case, next.options);
    const share = SWEEP_BYTES / (sweep.value?.values.length ?? 1);
    run.frameStore.budget = Math.min(run.frameStore.budget, share);
    waiting.value = rest;
    fromQueue.add(run);
    add(run, next);
    // The picture must not jump to each run as it starts.
    chosen.value ??= run;
  }
}

/** Whether a run is of this case, but for the value that a sweep gave it. */
export function isOfCase({ run, swept }: Entry, aCase: CaseSpec): boolean {
  const compare = (): boolean => {
    const own = swept ? PARAMETERS[swept.parameter].set(aCase, swept.value) : aCase;
    // Most edits show without the listed grains, in a fraction of the time.
    const areListed = run.case.simulation?.grain_orientations && own.simulation?.grain_orientations;
    if (areListed && !isSameRun(withoutGrainList(run.case), withoutGrainList(own))) return false;
    return isSameRun(run.case, own);
  };
  return attempt(compare).value ?? false;
}

export function show(run: Run): void {
  chosen.value = run;
}

export const canKeep = computed(() => entries.value.filter(({ kept }) => kept).length < MAX_KEPT);

export function keep(run: Run, kept: boolean): void {
  entries.value = entries.value.map((entry) => (entry.run === run ? { ...entry, kept } : entry));
}

export function remove(run: Run): void {
  batch(() => {
    fromQueue.delete(run);
    run.stop();
    entries.value = entries.value.filter((entry) => entry.run !== run);
    if (chosen.value === run) chosen.value = null;
  });
}

/** These colours show the order of the values in one sweep, so earlier runs give theirs up. */
function freeSweepColours(): void {
  for (const { run } of entries.value.filter(hasSweepColour)) {
    const colour = leastUsedColour(entries.value);
    entries.value = entries.value.map((entry) =>
      entry.run === run ? { ...entry, colour } : entry,
    );
  }
}

export function hasSweepColour({ colour }: Entry): boolean {
  return colour.startsWith("sweep");
}

function leastUsedColour(others: readonly Entry[]): Colour {
  const colours = [0, 1, 2, 3, 4, 5].map(seriesColour);
  const uses = colours.map((colour) => others.filter((entry) => entry.colour === colour).length);
  return colours[uses.indexOf(Math.min(...uses))];
}
