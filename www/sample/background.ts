import { spawn, type Remote } from "../core/spawn.ts";
import { count } from "../ui/index.ts";
import type { SampleCalls } from "./worker.ts";
import Script from "./worker.ts?worker";

const MOST_BYTES = 100_000_000;

/** Runs a job in a worker of its own, whose end gives back the memory that a large file took. */
export async function inBackground<T>(
  job: (worker: Remote<SampleCalls>) => Promise<T>,
  stop?: AbortSignal,
): Promise<T> {
  const ending = new AbortController();
  stop?.addEventListener("abort", () => ending.abort(), { signal: ending.signal });
  try {
    return await job(spawn(Script, ending.signal));
  } finally {
    ending.abort();
  }
}

/** Refuses a file that no reader would take, before any of it is loaded. */
export function checkSize({ size }: Blob): void {
  if (size <= MOST_BYTES) return;
  const megabytes = count(Math.ceil(size / 1e6));
  throw new Error(
    `it has ${megabytes} MB, and the limit is 100 MB. If it is a map, crop it or export every other point`,
  );
}
