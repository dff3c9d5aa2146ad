/**
 * Kept runs live in memory. So the browser asks before it leaves the page with any that are not
 * saved, and as not every browser does, the page says after a reload which it has lost.
 */
import { batch, computed, effect, signal } from "@preact/signals";
import type { CaseSpec } from "omegalab";
import type { Row } from "../../simulation/run/rows.ts";
import { attempt, notice } from "../../state/index.ts";
import { isSwept, type Swept } from "../../sweep/sweep.ts";
import { entries, MAX_KEPT, objection, waiting } from "./store.ts";

const STORAGE_KEY = "omegalab-kept-runs";

/** A run that goes on gets a new history, and so counts as unsaved again. */
const savedHistories = signal<WeakSet<readonly Row[]>>(new WeakSet());

export function markSaved(histories: readonly (readonly Row[])[]): void {
  const present = entries.value.map(({ run }) => run.history.value);
  const earlier = present.filter((history) => savedHistories.value.has(history));
  savedHistories.value = new WeakSet([...earlier, ...histories]);
}

const unsaved = computed(() =>
  entries.value.filter(({ run, kept }) => kept && !savedHistories.value.has(run.history.value)),
);
export const hasUnsaved = computed(() => unsaved.value.length > 0);

// Only while it is needed, as such a listener keeps some browsers from caching the page for Back.
effect(() => {
  if (!hasUnsaved.value) return;
  const ask = (event: Event): void => event.preventDefault();
  addEventListener("beforeunload", ask);
  return () => removeEventListener("beforeunload", ask);
});

interface Lost {
  case: CaseSpec;
  swept?: Swept;
}

/** The kept runs that this tab had before it was loaded again. */
export const lost = signal<readonly Lost[]>(remembered());

if (lost.value.length > 0) {
  const runs = lost.value.length > 1 ? `${lost.value.length} kept runs` : "a kept run";
  notice.value = `Loading the page again has closed ${runs}. See Runs in the Simulator to repeat what was lost.`;
}

export function repeatLost(): void {
  batch(() => {
    const planned = lost.value.map((each) => ({ ...each, kept: true, options: {} }));
    waiting.value = [...planned, ...waiting.value];
    lost.value = [];
  });
}

function remembered(): Lost[] {
  const stored = attempt(() =>
    (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as Lost[])
      .filter(({ case: aCase, swept }) => !objection(aCase) && (!swept || isSwept(swept)))
      .slice(0, MAX_KEPT),
  );
  return stored.value ?? [];
}

/** Storage may be closed to a sandboxed frame. The list of runs says how long they last. */
function remember(): void {
  const runs = unsaved.value.map(({ run, swept }): Lost => ({ case: run.case, swept }));
  attempt(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(runs)));
}

addEventListener("pagehide", remember);
// A phone may discard a hidden tab without any further event.
document.addEventListener("visibilitychange", remember);
