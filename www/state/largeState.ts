/**
 * A state that is too large for a link. The address then holds only a name for it, and the state
 * itself stays with the browser's history entry, where Back and reload find it.
 */
import { encodeState, type PageState } from "./linkFormat.ts";

/** Browsers cut a longer address short when they show it, and messages much sooner. */
const LONGEST_QUERY = 32_000;
/** Longer JSON is not worth compressing at each edit, as it will not fit. */
const LONGEST_JSON = 500_000;

interface Named {
  name: string;
  json: string;
}

/** The latest few, for links within the page, which bring no history state with them. */
let recent: Named[] = [];

/** What follows the "?" of an address. */
export function queryOf(state: PageState): string {
  const json = JSON.stringify(state);
  let known = recent.find((named) => named.json === json);
  if (!known) {
    const query = json.length <= LONGEST_JSON && encodeState(state);
    if (query && query.length <= LONGEST_QUERY) return query;
    known = { name: Math.random().toString(36).slice(2), json };
  }
  remember(known);
  return `v=1&large=${known.name}`;
}

function remember(named: Named): void {
  recent = [named, ...recent.filter(({ name }) => name !== named.name).slice(0, 15)];
}

/** What the history entry of an address must keep: null for an ordinary link. */
export function namedIn(address: string): Named | null {
  const name = /[?&]large=(\w+)/.exec(address)?.[1];
  const candidates = [history.state as Named | null, ...recent];
  return (name && candidates.find((named) => named?.name === name)) || null;
}

/** Throws for an address that was copied to another tab or device. */
export function largeState(address: string): PageState {
  const named = namedIn(address);
  if (!named) {
    throw new Error(
      "its case was too large for a link, so it is not in this one. Ask for it as a file, " +
        "which “Save / open” writes. What you see here is another case.",
    );
  }
  remember(named);
  return JSON.parse(named.json) as PageState;
}
