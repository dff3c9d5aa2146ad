/** Advances a simulation and decides when its fields are worth a frame. It runs in a worker. */
import type { CaseSpec, RunWarning, Simulation, State, Status } from "omegalab";
import { pack, type PackedFrame } from "./packedFrame.ts";
import { packRow, type Row } from "./rows.ts";

/** A frame, with how far the run had come. */
export interface Snapshot extends PackedFrame {
  progress: number;
  c: number;
}

/** What has happened since the last update. */
export interface Update {
  rows: Row[];
  snapshots: Snapshot[];
  progress: number;
  /** The time spent computing so far, in seconds. */
  seconds: number;
  /** Where the load is going, once the run is loaded by hand. */
  target: number | null;
  atRest: boolean;
  /** Now and then, the case that repeats a run loaded by hand. */
  recorded: CaseSpec | null;
  status: Status;
  note: string | undefined;
  warnings: RunWarning[];
  onset: State | null;
}

/** What a hand can do. A null load holds the present one, and a nucleus is in the unit square. */
export type Move = { load: number | null } | { nucleus: readonly [x: number, y: number] };

/**
 * A frame is due when the progress or the ω fraction has moved this far, or after this many rows.
 * No clock has a say, so a case gives the same frames on any machine, however fast it runs.
 */
const CHANGE = 0.0125;
const ROWS = 12;

/** By hand, the ω fraction and the rows advance no faster than this, so that the eye can follow. */
const PER_SECOND = { c: 0.3, rows: 200 };
/** The most work between two pictures. */
const FRAME_MS = 11;
/** Each record rewrites the page's address, which browsers allow only so often. */
const RECORD_MS = 1000;

export class Recorder {
  private rows: Row[] = [];
  private snapshots: Snapshot[] = [];
  private rowCount = 0;
  private latest = { c: 0, load: 0 };
  private workedMs = 0;
  private last = { rowCount: 0, progress: 0, c: 0 };
  private ended = false;
  private target: number | null = null;
  /** The seconds that the hand's pace still allows; negative after a long step. */
  private allowance = 0;
  private recordedAt = -Infinity;

  /** `holdAt` is the ω fraction at which to hold the load, if any. */
  constructor(
    readonly simulation: Simulation,
    private readonly holdAt: number | null,
  ) {
    this.collectRows();
  }

  get lastRow(): number {
    return this.rowCount - 1;
  }

  get isByHand(): boolean {
    return this.target !== null;
  }

  /** Works for about `ms`, or until `snapshots` frames have been taken or the load is held. */
  advance(ms: number, snapshots: number): Update {
    const mayGoOn = (): boolean => this.target === null && this.snapshots.length < snapshots;
    this.work(ms, mayGoOn, () => {
      if (this.holdAt !== null && this.latest.c >= this.holdAt) this.move({ load: null });
      const progress = this.simulation.progress();
      if (this.isDue(progress)) this.takeSnapshot(progress);
    });
    return this.ended || this.target !== null ? this.capture() : this.flush();
  }

  /** Repeats the run up to a row that the page already has, and reports none of it. */
  skipTo(row: number): void {
    while (this.simulation.historyFrom(row).length === 0 && !this.simulation.advance(0));
    this.rowCount = row;
    this.collectRows();
    this.rows = [];
    const progress = Math.max(this.last.progress, this.simulation.progress());
    this.last = { rowCount: row + 1, progress, c: this.latest.c };
  }

  /** Makes the hand's moves, and goes as far as its pace allows in `seconds`. */
  steer(moves: readonly Move[], seconds: number): Update {
    for (const move of moves) this.move(move);
    this.allowance = Math.min(this.allowance, 0) + seconds;
    // A run loaded by hand has no end to measure progress by, so the time that it shows stands in.
    let { progress } = this.last;
    this.work(
      FRAME_MS,
      () => this.allowance > 0,
      (change) => {
        const shown = Math.max(change / PER_SECOND.c, 1 / PER_SECOND.rows);
        this.allowance -= shown;
        progress += PER_SECOND.c * shown;
      },
    );
    return this.capture(progress);
  }

  /** An update that ends with a frame of the present state. */
  capture(progress = this.simulation.progress()): Update {
    if (this.rowCount > this.last.rowCount) this.takeSnapshot(progress);
    return this.flush();
  }

  private move(move: Move): void {
    this.target = ("load" in move ? move.load : this.target) ?? this.latest.load;
    if ("nucleus" in move) this.simulation.plant({ center: [...move.nucleus, 0.5] });
    this.simulation.driveTo(this.target);
    this.ended = this.simulation.status() !== "running";
    this.collectRows();
  }

  private get isAtRest(): boolean {
    return this.target !== null && this.simulation.atRest();
  }

  /** Adds rows for about `ms`. `afterRow` is told by how much each changed the ω fraction. */
  private work(ms: number, mayGoOn: () => boolean, afterRow: (change: number) => void): void {
    const began = performance.now();
    while (!this.ended && !this.isAtRest && mayGoOn() && performance.now() - began <= ms) {
      const { c } = this.latest;
      this.ended = this.simulation.advance(0);
      this.collectRows();
      afterRow(Math.abs(this.latest.c - c));
    }
    this.workedMs += performance.now() - began;
  }

  private collectRows(): void {
    const rows = this.simulation.historyFrom(this.rowCount);
    this.rows.push(...rows.map(packRow));
    this.rowCount += rows.length;
    this.latest = rows.at(-1) ?? this.latest;
  }

  private isDue(progress: number): boolean {
    const { last } = this;
    const change = Math.max(progress - last.progress, Math.abs(this.latest.c - last.c));
    // Much happens within the first few percent of ω, so frames are closer there.
    const grown = Math.abs(this.latest.c - last.c) >= Math.max(0.3 * last.c, CHANGE / 5);
    return this.rowCount - last.rowCount >= (change >= CHANGE || grown ? 1 : ROWS);
  }

  private takeSnapshot(progress: number): void {
    const [{ rowCount }, { c }] = [this, this.latest];
    this.snapshots.push({ ...pack(this.simulation.frame()), progress, c });
    this.last = { rowCount, progress, c };
  }

  private record(): CaseSpec | null {
    const isDue = this.ended || this.isAtRest || performance.now() - this.recordedAt > RECORD_MS;
    if (this.target === null || !isDue) return null;
    this.recordedAt = performance.now();
    return this.simulation.recordedCase();
  }

  private flush(): Update {
    const { rows, snapshots, target, simulation } = this;
    [this.rows, this.snapshots] = [[], []];
    return {
      rows,
      snapshots,
      progress: simulation.progress(),
      seconds: this.workedMs / 1000,
      target,
      atRest: this.isAtRest,
      recorded: this.record(),
      status: simulation.status(),
      note: simulation.note(),
      warnings: simulation.warnings(),
      onset: simulation.onset(),
    };
  }
}
