import { initSync } from "omegalab";
import type { Calls, Reply, Request } from "./messages.ts";

const transfers = new WeakMap<object, Transferable[]>();

/** Marks the buffers of a call's result to be moved to the page rather than copied. */
export function transfer<T extends object>(result: T, buffers: Transferable[]): T {
  transfers.set(result, buffers);
  return result;
}

/** In a worker: answers the page's calls, with the "omegalab" package ready for use. */
export function serve(calls: Calls): void {
  const answer = async (id: number, name: string, args: unknown[]): Promise<void> => {
    try {
      const value = await calls[name](...(args as never[]));
      postMessage({ id, value } satisfies Reply, { transfer: transfers.get(value as object) });
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      postMessage({ id, error: { ...error, message: error.message } } satisfies Reply);
    }
  };
  addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
    if ("module" in request) initSync({ module: request.module });
    else void answer(request.id, request.name, request.args);
  });
}
