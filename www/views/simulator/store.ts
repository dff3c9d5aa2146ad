/** The Simulator's runs. They live here, so that they go on while another view is open. */
import { batch, computed, signal } from "@preact/signals";
import { expand, isSameRun, type CaseSpec } from "omegalab";
import { meshProblem } from "../../simulation/mesh.ts";
import { seriesColour, type Colour } from "../../styles/theme.ts";
import { Run, type RunOptions } from "../../simulation/run/Run.ts";

export interface Entry {
  run: Run;
  /** Counts the runs of this visit, from 1. */
  number: number;
  colour: Colour;
  /** A run that is not kept gives way to the next. */
  kept: boolean;
}

/** Bounds the memory of all runs together. */
export const MAX_KEPT = 6;

export const entries = signal<readonly Entry[]>([]);
const chosen = signal<Run | null>(null);
/** The run that the cube and the controls belong to. */
export const shown = computed(
  () => entries.value.find(({ run }) => run === chosen.value) ?? entries.value.at(-1),
);

let runCount = 0;
let previewed: Run | undefined;

/** Starts a run for each case, side by side, in place of those that are not kept. */
export function start(cases: CaseSpec[], options: RunOptions): void {
  replace(() => true, cases, options);
}

/**
 * Shows a case as the view opens, running it unless that has been done. This displaces no run of
 * the user's, and leaves one that is still going in view.
 */
export function preview(aCase: CaseSpec, options: RunOptions): void {
  if (meshProblem(aCase) ?? expand(aCase).refusal) return;
  const { restAt } = options;
  const runs = entries.value.map(({ run }) => run);
  const existing = runs.findLast((run) => isSameRun(run.case, aCase));
  if (existing) {
    if (restAt == null || restAt === shown.value?.run.frameStore.row || existing.isActive) return;
    show(existing);
    existing.frameStore.seekLeast(({ row }) => Math.abs(row - restAt));
  } else if (!runs.some((run) => run.isActive && run !== previewed)) {
    replace((run) => run === previewed, [aCase], options);
    previewed = shown.value?.run;
  }
}

function replace(givesWay: (run: Run) => boolean, cases: CaseSpec[], options: RunOptions): void {
  const stays = ({ run, kept }: Entry): boolean => kept || !givesWay(run);
  for (const entry of entries.value) if (!stays(entry)) entry.run.stop();
  const next = entries.value.filter(stays);
  for (const aCase of cases) {
    const run = new Run(aCase, options);
    next.push({ run, number: ++runCount, colour: leastUsedColour(next), kept: false });
  }
  batch(() => {
    entries.value = next;
    chosen.value = null;
  });
}

export function show(run: Run): void {
  chosen.value = run;
}

export function keep(run: Run, kept: boolean): void {
  entries.value = entries.value.map((entry) => (entry.run === run ? { ...entry, kept } : entry));
}

export function remove(run: Run): void {
  run.stop();
  entries.value = entries.value.filter((entry) => entry.run !== run);
  if (chosen.value === run) chosen.value = null;
}

function leastUsedColour(others: readonly Entry[]): Colour {
  const colours = [0, 1, 2, 3, 4, 5].map(seriesColour);
  const uses = colours.map((colour) => others.filter((entry) => entry.colour === colour).length);
  return colours[uses.indexOf(Math.min(...uses))];
}
