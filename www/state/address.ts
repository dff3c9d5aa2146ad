/** Keeps the route, the case and the settings in step with the address. */
import { batch, computed, effect, signal, type ReadonlySignal } from "@preact/signals";
import { checkCase, type CaseSpec } from "omegalab";
import { setCase, validCase } from "./case.ts";
import { largeState, namedIn, queryOf } from "./largeState.ts";
import { decodeState, type PageState } from "./linkFormat.ts";
import { notice } from "./notice.ts";
import { attempt } from "./problems.ts";
import { storedSettings } from "./settings.ts";

const DEFAULT_PATH = "calculator";

/**
 * WebKit throws after 100 changes of address in 10 s, and older versions after 100 in 30 s. This
 * allows a burst, a reserve for leaving the page, and then one an interval: at most 96 in 30 s.
 */
const WRITES = { burst: 45, reserve: 10, intervalMs: 750 };
/** So many changes in a row, each this soon after the last, are a drag, which is written late. */
const DRAG = { changes: 6, gapMs: 60, delayMs: 200 };

const path = signal(DEFAULT_PATH);
const embedded = signal(false);
const tooLarge = signal(false);

/** `#/lessons/3` has the view "lessons" and the rest ["3"]. */
export const route = computed(() => {
  const [view, ...rest] = path.value.split("/");
  return { view, rest };
});

/** Whether `?embed` asks for the view alone. */
export const isEmbedded: ReadonlySignal<boolean> = embedded;

/** Whether the address holds only a name for the state, which no other tab can open. */
export const isTooLargeForLink: ReadonlySignal<boolean> = tooLarge;

export interface Destination {
  /** Such as "lessons/3"; the present path when absent. */
  path?: string;
  /** The present case when absent. */
  case?: CaseSpec;
  /** By view, settings that replace all of that view's. Other views keep theirs. */
  views?: PageState["views"];
}

/** An `href` to any state. A plain "#/curves" also works, and keeps the present state. */
export function linkTo(destination: Destination = {}): string {
  const state: PageState = {
    case: destination.case ?? validCase.value,
    views: { ...storedSettings.value, ...destination.views },
  };
  return `#/${destination.path ?? path.value}?${queryOf(state)}`;
}

/** The whole address of the present state, outside any frame. */
export function shareableLink(): string {
  return `${location.href.split(/[?#]/)[0]}${linkTo()}`;
}

/** Goes to a state as a step in the history, so that Back undoes it. */
export function navigate(destination: Destination): void {
  writeAddress();
  const hash = linkTo(destination) + embedSuffix();
  if (!changeHistory("pushState", hash)) location.hash = hash;
  readAddress();
}

/** Call once, when the core is ready. */
export function followAddress(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  // A write that is still waiting belongs to the entry that a link or a reload is about to leave.
  for (const type of ["click", "keydown", "beforeunload"]) {
    addEventListener(type, writeBeforeLeaving, true);
  }
  effect(() => {
    void [path.value, validCase.value, storedSettings.value];
    scheduleWrite();
  });
}

function readAddress(): void {
  const [, named, queryText] = /^#?\/*([^?]*?)\/*(?:\?(.*))?$/.exec(location.hash) ?? [];
  const query = new URLSearchParams(queryText);
  const { value: state, error } = attempt(() => {
    const decoded = query.has("large") ? largeState(location.hash) : decodeState(query);
    if (decoded) checkCase(decoded.case);
    return decoded;
  });
  batch(() => {
    path.value = named || DEFAULT_PATH;
    embedded.value ||= query.has("embed") || new URLSearchParams(location.search).has("embed");
    notice.value = error && `This link could not be opened: ${error.message}`;
    if (!state) return;
    setCase(state.case);
    storedSettings.value = state.views;
  });
  writeAddress();
}

let pendingWrite: ReturnType<typeof setTimeout> | undefined;
/** When the writes made so far would have ended, had each taken its interval. */
let busyUntil = 0;
let streak = { changes: 0, at: 0 };
/** The address that the waiting write is to replace. */
let outdatedHash = "";

/** A single change is written at once, for a reload's sake. A drag cannot spare the time. */
function scheduleWrite(): void {
  const now = performance.now();
  streak = { changes: now - streak.at < DRAG.gapMs ? streak.changes + 1 : 1, at: now };
  if (recentWrites() >= WRITES.burst) writeLater(WRITES.intervalMs);
  else if (streak.changes >= DRAG.changes) writeLater(DRAG.delayMs);
  else writeAddress();
}

/** How many writes the passing of time has not yet made up for. */
function recentWrites(): number {
  return (busyUntil - performance.now()) / WRITES.intervalMs;
}

function writeLater(delayMs: number): void {
  if (pendingWrite !== undefined) return;
  outdatedHash = location.hash;
  pendingWrite = setTimeout(writeWaiting, delayMs);
}

function writeBeforeLeaving(event: Event): void {
  const isHeldKey = event instanceof KeyboardEvent && event.repeat;
  const hasReserve = recentWrites() < WRITES.burst + WRITES.reserve;
  if (pendingWrite !== undefined && !isHeldKey && hasReserve) writeWaiting();
}

function writeWaiting(): void {
  // Back or a link may have changed the address, with `hashchange` still to come.
  if (location.hash === outdatedHash) writeAddress();
}

function writeAddress(): void {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  const hash = linkTo() + embedSuffix();
  tooLarge.value = namedIn(hash) !== null;
  // An entry that a link has made has the address of a large state, but not yet the state.
  const isWritten = hash === location.hash && !(tooLarge.peek() && history.state === null);
  if (!isWritten && !changeHistory("replaceState", hash)) writeLater(WRITES.intervalMs);
}

/** False if the browser refuses, as it still may when a held key steps through many slides. */
function changeHistory(method: "pushState" | "replaceState", hash: string): boolean {
  try {
    history[method](namedIn(hash), "", hash);
  } catch (error) {
    if (error instanceof DOMException && error.name === "SecurityError") return false;
    throw error;
  }
  busyUntil = Math.max(busyUntil, performance.now()) + WRITES.intervalMs;
  return true;
}

function embedSuffix(): string {
  return embedded.peek() ? "&embed" : "";
}
