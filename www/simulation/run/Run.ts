/** One simulation in its own worker, with all that it has produced. It goes on without a view. */
import { batch, signal, type Signal } from "@preact/signals";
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
import type { Move, Update } from "./recorder.ts";
import type { Row } from "./rows.ts";
import type { RunCalls } from "./worker.ts";
import Script from "./worker.ts?worker";

export interface RunOptions {
  /** Holds the load once the fraction of ω reaches this, as a hand would. */
  holdAt?: number | null;
  /** Asked before each call. A slow run leaves time to watch it. */
  isSlow?: () => boolean;
  /** The row to show once the run has played; by default the least uniform. */
  restAt?: number | null;
  /** Computes nothing: whoever restores a saved run fills in its signals and frames. */
  isRestored?: boolean;
  /** Given the case that repeats a run loaded by hand, about once a second and at rest. */
  onRecord?: (recorded: CaseSpec) => void;
}

/** The length of a call to the worker, and so the time between updates of the plots. */
const CALL_MS = 60;
const SLOW_MS_PER_FRAME = 180;
/** In slow motion, a run loaded by hand keeps this share of its pace. */
const SLOW_PACE = 0.25;
/** After a stall, or a spell in a hidden tab, a run loaded by hand does not leap. */
const LONGEST_FRAME_MS = 50;

export class Run {
  /** As it began, with its set written out. */
  readonly expanded: CaseSpec;
  readonly frameStore = new FrameStore();
  readonly layout = signal<Layout | null>(null);
  readonly grains = signal<GrainReport[] | null>(null);
  readonly history = signal<readonly Row[]>([]);
  /** A run loaded by hand is "finished" while it is at rest, and runs again when it is moved. */
  readonly status = signal<Status | "paused" | "stopped">("running");
  /** Why the run ended as it did, where that needs saying. */
  readonly note = signal<string | null>(null);
  readonly warnings = signal<readonly RunWarning[]>([]);
  /** Where the mean fraction of ω had risen by 0.01. */
  readonly onset = signal<State | null>(null);
  readonly progress = signal(0);
  /** The time spent computing. */
  readonly seconds = signal(0);
  /** Where the load is going, once the run is loaded by hand. */
  readonly target = signal<number | null>(null);
  /** The solver is repeating the run up to the frame at which the hand took over. */
  readonly isCatchingUp = signal(false);
  /** The fraction of ω before a nucleus was planted, if that was the hand's last move. */
  readonly beforeNucleus = signal<number | null>(null);
  /** As it began, before anything was done to it by hand. */
  readonly original: CaseSpec;

  private readonly filled: Signal<CaseSpec>;
  private worker: { remote: Remote<RunCalls>; abort: AbortController } | null = null;
  private callsOut = 0;
  /** Counts the times that the hand has taken over. Answers to earlier calls are then dropped. */
  private era = 0;
  /** The era in which `followHand` is at work, if it is. */
  private steeredEra = -1;
  private moves: Move[] = [];

  /** Starts at once. An invalid case throws. */
  constructor(
    aCase: CaseSpec,
    public options: RunOptions = {},
  ) {
    const { case: filled, expanded } = expand(aCase);
    [this.filled, this.expanded, this.original] = [signal(filled), expanded, aCase];
    if (options.isRestored) return;
    this.ask(async (worker) => {
      const { layout, grains } = await worker.call("start", aCase, options.holdAt ?? null);
      [this.layout.value, this.grains.value] = [layout, grains];
    });
    this.capture();
  }

  /** With its defaults filled in, and with what has been done to it by hand. */
  get case(): CaseSpec {
    return this.filled.value;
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
    if (this.status.value !== "running" || this.target.value !== null || progress < 0.03)
      return null;
    const left = (this.seconds.value * (1 - progress)) / progress;
    const frames = (this.frameStore.snapshots.value.length * (1 - progress)) / progress;
    return this.options.isSlow?.() ? left + (frames * SLOW_MS_PER_FRAME) / 1000 : left;
  }

  pause(): void {
    if (this.status.value !== "running" || this.target.value !== null) return;
    this.status.value = "paused";
    this.frameStore.follow();
    this.capture();
  }

  resume(): void {
    if (this.status.value !== "paused") return;
    this.status.value = "running";
    this.frameStore.follow();
    this.keepBusy();
  }

  /** Loads the run by hand, going on from the frame at the playhead. What came after it is dropped. */
  steer(move: Move): void {
    const { frameStore } = this;
    if (this.options.isRestored || !frameStore.snapshot) return;
    batch(() => {
      const goesOn = this.target.value !== null && this.isActive && frameStore.atEnd.value;
      if (!goesOn) this.takeOver();
      if ("load" in move) this.target.value = move.load ?? this.row?.load ?? 0;
      this.beforeNucleus.value = "nucleus" in move ? (this.row?.c ?? 0) : null;
      // Of the loads that wait for the solver, only the last counts.
      this.moves = [...this.moves.filter((each) => "nucleus" in each || "nucleus" in move), move];
      [this.status.value, this.note.value] = ["running", null];
      frameStore.follow();
    });
    this.keepBusy();
  }

  /** Brings the solver of an ended run to the playhead, so that a hand need not wait for it. */
  prepare(): void {
    if (this.isActive || this.options.isRestored) return;
    const { row } = this.frameStore;
    this.ask((worker) => worker.call("goTo", row, this.case));
  }

  /** Ends the worker at once, and keeps what has arrived. */
  stop(): void {
    if (this.isActive) this.frameStore.seek(Infinity);
    this.end("stopped", null);
  }

  private takeOver(): void {
    const { frameStore } = this;
    const hasNoWayOn = this.status.value === "limit" || this.status.value === "failed";
    const last = frameStore.snapshots.value.length - (hasNoWayOn ? 2 : 1);
    frameStore.seek(Math.min(frameStore.position.value, last));
    const { row } = frameStore;
    if (!this.worker || row < this.history.value.length - 1) {
      this.isCatchingUp.value = true;
      this.onset.value = null;
    }
    frameStore.truncate(row);
    this.history.value = this.history.value.slice(0, row + 1);
    this.target.value = this.history.value[row].load;
    this.options = { ...this.options, restAt: null };
    this.moves = [];
    this.era++;
    this.ask((worker) => worker.call("goTo", row, this.case));
  }

  private capture(): void {
    this.ask(async (worker, era) => this.receive(await worker.call("capture"), era));
  }

  private keepBusy(): void {
    if (this.status.value !== "running") return;
    if (this.target.value !== null) {
      if (this.steeredEra === this.era) return;
      this.steeredEra = this.era;
      this.ask((worker, era) => this.followHand(worker, era));
      return;
    }
    // A second call waits in the worker's queue, so that it never idles while the page draws.
    const isSlow = this.options.isSlow?.() ?? false;
    while (this.callsOut < (isSlow ? 1 : 2)) {
      this.ask(async (worker, era) => {
        const update = await worker.call("advance", CALL_MS, isSlow ? 1 : Infinity);
        this.receive(update, era);
        if (isSlow && update.snapshots.length > 0) {
          await new Promise((resolve) => setTimeout(resolve, SLOW_MS_PER_FRAME));
        }
      });
    }
  }

  /** One update for each picture. The worker computes the next while the page draws this one. */
  private async followHand(worker: Remote<RunCalls>, era: number): Promise<void> {
    let askedAt = -Infinity;
    const next = (): Promise<Update> => {
      const ms = Math.min(performance.now() - askedAt, LONGEST_FRAME_MS);
      askedAt = performance.now();
      const pace = this.options.isSlow?.() ? SLOW_PACE : 1;
      return worker.call("steer", this.moves.splice(0), (pace * ms) / 1000);
    };
    for (let coming: Promise<Update> | null = next(); coming;) {
      const update: Update = await coming;
      await new Promise(requestAnimationFrame);
      if (era !== this.era) return;
      const isMoved = this.moves.length > 0;
      coming = update.status === "running" && (isMoved || !update.atRest) ? next() : null;
      if (!coming) this.steeredEra = -1;
      this.receive(isMoved ? { ...update, atRest: false, target: null } : update, era);
    }
  }

  private ask(exchange: (worker: Remote<RunCalls>, era: number) => Promise<void>): void {
    if (!this.worker) {
      const abort = new AbortController();
      this.worker = { remote: spawn<RunCalls>(Script, abort.signal), abort };
    }
    const { era } = this;
    this.callsOut++;
    exchange(this.worker.remote, era)
      .catch((error: Error) => era === this.era && this.end("failed", error.message))
      .finally(() => {
        this.callsOut--;
        this.keepBusy();
      });
  }

  private receive(update: Update, era: number): void {
    if (era !== this.era) return;
    const { frameStore } = this;
    batch(() => {
      const isLive = this.target.value !== null && frameStore.motion.value === "following";
      const keepsUp = isLive && frameStore.atEnd.value;
      if (update.rows.length > 0) this.history.value = [...this.history.value, ...update.rows];
      frameStore.add(update.snapshots);
      if (keepsUp) frameStore.advance(Infinity);
      // Neither changes once it is there, so the views need not draw them again.
      if (update.warnings.length !== this.warnings.value.length)
        this.warnings.value = update.warnings;
      this.onset.value ??= update.onset;
      this.progress.value = update.progress;
      this.seconds.value = update.seconds;
      this.target.value = update.target ?? this.target.value;
      this.isCatchingUp.value = false;
      if (update.recorded) {
        this.filled.value = expand(update.recorded).case;
        this.options.onRecord?.(update.recorded);
      }
      // After a recorded run the worker stays, so that the hand can go on at once.
      if (update.status === "finished" || update.atRest) this.status.value = "finished";
      else if (update.status !== "running") this.end(update.status, update.note ?? null);
    });
  }

  private end(status: Status | "stopped", note: string | null): void {
    batch(() => {
      if (this.isActive) [this.status.value, this.note.value] = [status, note];
      this.isCatchingUp.value = false;
    });
    this.era++;
    this.worker?.abort.abort();
    this.worker = null;
  }
}
