import { plainWords } from "../state/plainWords.ts";
import { workerEngine } from "./engine.ts";
import type { Calls, Reply, Request } from "./messages.ts";

/** A worker's functions, as the page sees them. Calls start in the order in which they are made. */
export interface Remote<C extends Calls> {
  call<Name extends keyof C & string>(
    name: Name,
    ...args: Parameters<C[Name]>
  ): Promise<Awaited<ReturnType<C[Name]>>>;
}

interface Pending {
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/**
 * Starts a worker that calls `serve`; `Script` is its module imported with `?worker`.
 * Aborting `signal` ends it at once, even in mid-call, and rejects its calls with the reason.
 */
export function spawn<C extends Calls>(Script: new () => Worker, signal: AbortSignal): Remote<C> {
  const worker = new Script();
  const pending = new Map<number, Pending>();
  const ended = new AbortController();
  let nextId = 0;

  const send = (request: Request): void => worker.postMessage(request);
  const end = (reason: unknown): void => {
    worker.terminate();
    ended.abort(reason);
    for (const call of pending.values()) call.reject(reason);
    pending.clear();
  };
  const ready = workerEngine().then((module) => send({ module }));
  ready.catch(end);

  worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
    const call = pending.get(reply.id);
    pending.delete(reply.id);
    if ("error" in reply) call?.reject(errorOf(reply.error));
    else call?.resolve(reply.value);
  };
  worker.onerror = (event) =>
    end(new Error(`The background task stopped: ${event.message || "it could not be loaded"}`));
  if (signal.aborted) end(signal.reason);
  signal.addEventListener("abort", () => end(signal.reason), { signal: ended.signal });

  const call = async (name: string, ...args: unknown[]): Promise<unknown> => {
    await ready;
    ended.signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const id = nextId++;
      send({ id, name, args });
      pending.set(id, { resolve, reject });
    });
  };
  return { call } as Remote<C>;
}

function errorOf(error: { message: string; field?: string }): Error {
  return Object.assign(new Error(), error, { message: plainWords(error.message) });
}
