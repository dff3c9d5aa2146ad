/** One cube's line to the worker that all cubes share. */
import type { FieldFrame } from "omegalab";
import { spawn, type Remote } from "../../core/spawn.ts";
import { LatestOnly } from "./latestOnly.ts";
import type { CubeCalls, Drawn, Setup, View } from "./renderWorker.ts";
import Script from "./renderWorker.ts?worker";

export interface Request {
  setup: Setup;
  frame: FieldFrame;
  view: View;
  show: (drawn: Drawn) => void;
}

/** The worker lives for as long as any cube is on the page. */
let shared: { worker: Remote<CubeCalls>; abort: AbortController; cubes: number } | undefined;
let nextId = 0;

export class Renderer {
  private readonly id = nextId++;
  private readonly line = (shared ??= start());
  private readonly queue: LatestOnly<Request>;
  private sent?: Request;
  private isClosed = false;

  constructor(onFailure: (error: Error) => void) {
    this.line.cubes++;
    this.queue = new LatestOnly((request) => this.exchange(request).catch(onFailure));
  }

  /** Replaces any request that has not begun, so that a slow machine skips frames and never lags. */
  draw(request: Request): void {
    this.queue.put(request);
  }

  close(): void {
    this.isClosed = true;
    // This fails only if the worker has ended, and then it holds nothing.
    if (--this.line.cubes > 0) return void this.line.worker.call("forget", this.id).catch(() => {});
    this.line.abort.abort();
    shared = undefined;
  }

  private async exchange(request: Request): Promise<void> {
    if (this.isClosed) return;
    const { setup, frame, view, show } = request;
    const isNewSetup = setup !== this.sent?.setup;
    const newFrame = isNewSetup || frame !== this.sent?.frame ? frame : null;
    show(await this.line.worker.call("draw", this.id, isNewSetup ? setup : null, newFrame, view));
    this.sent = request;
  }
}

function start(): NonNullable<typeof shared> {
  const abort = new AbortController();
  return { worker: spawn<CubeCalls>(Script, abort.signal), abort, cubes: 0 };
}
