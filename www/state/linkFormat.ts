/**
 * The address: `#/<path>?v=1&s=<state>`, where the state is JSON, zlib-compressed, in base64url.
 * Links of this form are in people's notes and papers, so every release must open them.
 */
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";

const FORMAT = "1";
const MOST_BYTES = 1 << 20;

export type Settings = Record<string, unknown>;

export interface PageState {
  /** Not yet checked by the core. */
  case: object;
  /** By view, the settings that differ from their defaults. */
  views: Record<string, Settings | undefined>;
}

export function encodeState(state: PageState): string {
  const bytes = zlibSync(strToU8(JSON.stringify(state)));
  const base64 = btoa(strFromU8(bytes, true));
  return `v=${FORMAT}&s=${base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "")}`;
}

/** Null for an address without a state. Throws, with the cause, for one that cannot be read. */
export function decodeState(query: URLSearchParams): PageState | null {
  const [format, packed] = [query.get("v"), query.get("s")];
  if (format === null && packed === null) return null;
  if (Number(format) > Number(FORMAT)) {
    throw new Error(`it is of format ${Number(format)}, and this release reads format ${FORMAT}.`);
  }
  const state = format === FORMAT && packed ? unpack(packed) : null;
  if (!isPageState(state)) throw new Error("it was cut short or altered on its way.");
  return { ...state, views: withPageSettings(state.views) };
}

/** Older links hold the unit and the sign among the Calculator's settings. */
function withPageSettings(views: PageState["views"]): PageState["views"] {
  const { unit, positive, ...calculator } = views.calculator ?? {};
  if (unit === undefined && positive === undefined) return views;
  return { ...views, calculator, page: { unit, positive, ...views.page } };
}

function isPageState(value: unknown): value is PageState {
  if (!isRecord(value) || !isRecord(value.case) || !isRecord(value.views)) return false;
  return Object.values(value.views).every(isRecord);
}

function unpack(packed: string): unknown {
  if (packed.length > MOST_BYTES) return null;
  try {
    const bytes = strToU8(atob(packed.replace(/-/g, "+").replace(/_/g, "/")), true);
    const json = unzlibSync(bytes, { out: new Uint8Array(MOST_BYTES) });
    // fflate does not verify zlib's checksum, and one altered letter can be another valid number.
    const checksum = (zlib: Uint8Array): string => zlib.subarray(-4).join();
    const isIntact = checksum(zlibSync(json, { level: 0 })) === checksum(bytes);
    return isIntact ? JSON.parse(strFromU8(json)) : null;
  } catch {
    return null;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
