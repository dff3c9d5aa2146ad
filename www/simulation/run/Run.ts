/** One simulation in its own worker, with all that it has produced. It goes on without a view. */
import { batch, signal } from "@preact/signals";
import {
  expand,
  type CaseSpec,
  type GrainReport,
  type Layout,
  type RunWarning,
  type State,
  type Status,
} from "omegalab";
import { spawn, type Remote } from "../../core/spawn.ts";
import { FrameStore } from "./frameStore.ts";
import type { Update } from "./recorder.ts";
import type { Row } from "./rows.ts";
import type { RunCalls } from "./worker.ts";
import Script from "./worker.ts?worker";

export interface RunOptions {
  /** Holds the load once the fraction of ω reaches this. */
  holdAt?: number | null;
  /** Asked before each call. A slow run leaves time to pause it or hold its load. */
  isSlow?: () => boolean;
  /** The row to show once the run has played; by default the least uniform. */
  restAt?: number | null;
  /** Computes nothing: whoever restores a saved run fills in its signals and frames. */
  isRestored?: boolean;
}

/** The length of a call to the worker, and so the time between updates of the plots. */
const CALL_MS = 60;
const SLOW_MS_PER_FRAME = 180;

export class Run {
  /** With its defaults filled in. */
  readonly case: CaseSpec;
  /** With its set written out. */
  readonly expanded: CaseSpec;
  readonly frameStore = new FrameStore();
  readonly layout = signal<Layout | null>(null);
  readonly grains = signal<GrainReport[] | null>(null);
  readonly history = signal<readonly Row[]>([]);
  readonly status = signal<Status | "paused" | "stopped">("running");
  /** Why the run ended as it did, where that needs saying. */
  readonly note = signal<string | null>(null);
  readonly warnings = signal<readonly RunWarning[]>([]);
  /** Where the mean fraction of ω had risen by 0.01. */
  readonly onset = signal<State | null>(null);
  readonly progress = signal(0);
  /** The time spent computing. */
  readonly seconds = signal(0);
  readonly held = signal(false);
  /** The load is held, and nothing transforms any more. */
  readonly atRest = signal(false);

  private readonly abort = new AbortController();
  private readonly worker!: Remote<RunCalls>;
  private callsOut = 0;

  /** Starts at once. An invalid case throws. */
  constructor(
    aCase: CaseSpec,
    readonly options: RunOptions = {},
  ) {
    ({ case: this.case, expanded: this.expanded } = expand(aCase));
    if (options.isRestored) return;
    this.worker = spawn<RunCalls>(Script, this.abort.signal);
    this.ask(async () => {
      const { layout, grains } = await this.worker.call("start", aCase, options.holdAt ?? null);
      [this.layout.value, this.grains.value] = [layout, grains];
    });
    this.ask(async () => this.receive(await this.worker.call("capture")));
  }

  get isActive(): boolean {
    return this.status.value === "running" || this.status.value === "paused";
  }

  /** The row of the history at the playhead. */
  get row(): Row | undefined {
    return this.history.value[this.frameStore.row];
  }

  /** An estimate, once there is enough to go on. */
  get secondsLeft(): number | null {
    const progress = this.progress.value;
    if (this.status.value !== "running" || this.held.value || progress < 0.03) return null;
    const left = (this.seconds.value * (1 - progress)) / progress;
    const frames = (this.frameStore.snapshots.value.length * (1 - progress)) / progress;
    return this.options.isSlow?.() ? left + (frames * SLOW_MS_PER_FRAME) / 1000 : left;
  }

  pause(): void {
    if (this.status.value !== "running") return;
    this.status.value = "paused";
    this.frameStore.follow();
    this.ask(async () => this.receive(await this.worker.call("capture")));
  }

  resume(): void {
    if (this.status.value !== "paused") return;
    this.status.value = "running";
    this.frameStore.follow();
    this.keepBusy();
  }

  /** Holds the load while the transformation goes on, or lets it rise again. */
  hold(on: boolean): void {
    if (!this.isActive) return;
    this.held.value = on;
    this.frameStore.follow();
    this.ask(async () => {
      await this.worker.call("hold", on);
      this.atRest.value = false;
    });
  }

  /** Ends the worker at once, and keeps what has arrived. */
  stop(): void {
    if (!this.isActive) return;
    this.end("stopped", null);
    this.frameStore.seek(Infinity);
  }

  /** A second call waits in the worker's queue, so that it never idles while the page draws. */
  private keepBusy(): void {
    const isSlow = this.options.isSlow?.() ?? false;
    const mayGoOn = this.status.value === "running" && !this.atRest.value;
    while (mayGoOn && this.callsOut < (isSlow ? 1 : 2)) {
      this.ask(async () => {
        const update = await this.worker.call("advance", CALL_MS, isSlow ? 1 : Infinity);
        this.receive(update);
        if (isSlow && update.snapshots.length > 0) {
          await new Promise((resolve) => setTimeout(resolve, SLOW_MS_PER_FRAME));
        }
      });
    }
  }

  private ask(exchange: () => Promise<void>): void {
    this.callsOut++;
    exchange()
      .catch((error: Error) => this.end("failed", error.message))
      .finally(() => {
        this.callsOut--;
        this.keepBusy();
      });
  }

  private receive(update: Update): void {
    batch(() => {
      if (update.rows.length > 0) this.history.value = [...this.history.value, ...update.rows];
      this.frameStore.add(update.snapshots);
      // Neither changes once it is there, so the views need not draw them again.
      if (update.warnings.length > this.warnings.value.length)
        this.warnings.value = update.warnings;
      this.onset.value ??= update.onset;
      this.progress.value = update.progress;
      this.seconds.value = update.seconds;
      this.atRest.value = update.atRest;
      if (update.beganHold) this.held.value = true;
    });
    if (update.status !== "running") this.end(update.status, update.note ?? null);
  }

  private end(status: Status | "stopped", note: string | null): void {
    if (!this.isActive) return;
    batch(() => {
      [this.status.value, this.note.value] = [status, note];
      this.held.value = this.atRest.value = false;
    });
    this.abort.abort();
  }
}
