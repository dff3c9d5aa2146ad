/** Keeps the route, the case and the settings in step with the address. */
import { batch, computed, effect, signal, type ReadonlySignal } from "@preact/signals";
import { checkCase, type CaseSpec } from "omegalab";
import { setCase, validCase } from "./case.ts";
import { decodeState, encodeState, type PageState, type Settings } from "./linkFormat.ts";
import { notice } from "./notice.ts";
import { attempt } from "./problems.ts";
import { storedSettings } from "./settings.ts";

const DEFAULT_PATH = "calculator";

/** A change of address costs a third of a frame, and browsers refuse more than 100 in 10 s. */
const WRITE_INTERVAL_MS = 200;

const path = signal(DEFAULT_PATH);
const embedded = signal(false);

/** `#/lessons/3` has the view "lessons" and the rest ["3"]. */
export const route = computed(() => {
  const [view, ...rest] = path.value.split("/");
  return { view, rest };
});

/** Whether `?embed` asks for the view alone. */
export const isEmbedded: ReadonlySignal<boolean> = embedded;

export interface Destination {
  /** Such as "lessons/3"; the present path when absent. */
  path?: string;
  /** The present case when absent. */
  case?: CaseSpec;
  /** By view, settings that replace all of that view's. Other views keep theirs. */
  views?: Record<string, Settings>;
}

/** An `href` to any state. A plain "#/curves" also works, and keeps the present state. */
export function linkTo(destination: Destination = {}): string {
  const state: PageState = {
    case: destination.case ?? validCase.value,
    views: { ...storedSettings.value, ...destination.views },
  };
  return `#/${destination.path ?? path.value}?${encodeState(state)}`;
}

/** The whole address of the present state, outside any frame. */
export function shareableLink(): string {
  return `${location.href.split(/[?#]/)[0]}${linkTo()}`;
}

/** Goes to a state as a step in the history, so that Back undoes it. */
export function navigate(destination: Destination): void {
  writeAddress();
  history.pushState(null, "", linkTo(destination) + embedSuffix());
  readAddress();
}

/** Call once, when the core is ready. */
export function followAddress(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  // A write that is still waiting belongs to the entry that a link or a reload is about to leave.
  for (const type of ["click", "keydown", "beforeunload"]) {
    addEventListener(type, () => pendingWrite !== undefined && writeAddress(), true);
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
    const decoded = decodeState(query);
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
let lastWrite = -Infinity;

function scheduleWrite(): void {
  if (pendingWrite !== undefined) return;
  if (performance.now() - lastWrite >= WRITE_INTERVAL_MS) writeAddress();
  else pendingWrite = setTimeout(writeAddress, WRITE_INTERVAL_MS);
}

function writeAddress(): void {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  const hash = linkTo() + embedSuffix();
  if (hash === location.hash) return;
  lastWrite = performance.now();
  history.replaceState(null, "", hash);
}

function embedSuffix(): string {
  return embedded.peek() ? "&embed" : "";
}
