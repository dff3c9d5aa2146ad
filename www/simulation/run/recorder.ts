/** Advances a simulation and decides when its fields are worth a frame. It runs in a worker. */
import type { RunWarning, Simulation, State, Status } from "omegalab";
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
  /** The run has just held its own load, as `holdAt` asked. */
  beganHold: boolean;
  atRest: boolean;
  status: Status;
  note: string | undefined;
  warnings: RunWarning[];
  onset: State | null;
}

/**
 * A frame is due when the progress or the ω fraction has moved this far, or after this many rows.
 * No clock has a say, so a case gives the same frames on any machine, however fast it runs.
 */
const CHANGE = 0.0125;
const ROWS = 12;

export class Recorder {
  private rows: Row[] = [];
  private snapshots: Snapshot[] = [];
  private rowCount = 0;
  private c = 0;
  private workedMs = 0;
  private last = { rowCount: 0, progress: 0, c: 0 };
  private beganHold = false;
  private ended = false;

  /** `holdAt` is the ω fraction at which to hold the load, if any. */
  constructor(
    private readonly simulation: Simulation,
    private holdAt: number | null,
  ) {
    this.collectRows();
  }

  /** Works for about `ms`, or until `snapshots` frames have been taken. */
  advance(ms: number, snapshots: number): Update {
    const began = performance.now();
    while (!this.ended && !this.simulation.atRest() && this.snapshots.length < snapshots) {
      if (performance.now() - began > ms) break;
      this.ended = this.simulation.advance(0);
      this.collectRows();
      if (this.holdAt !== null && this.c >= this.holdAt) {
        this.simulation.hold(true);
        [this.holdAt, this.beganHold] = [null, true];
      }
      if (this.isDue()) this.takeSnapshot();
    }
    this.workedMs += performance.now() - began;
    return this.ended || this.simulation.atRest() ? this.capture() : this.flush();
  }

  /** An update that ends with a frame of the present state. */
  capture(): Update {
    if (this.rowCount > this.last.rowCount) this.takeSnapshot();
    return this.flush();
  }

  private collectRows(): void {
    const rows = this.simulation.historyFrom(this.rowCount);
    this.rows.push(...rows.map(packRow));
    this.rowCount += rows.length;
    this.c = rows.at(-1)?.c ?? this.c;
  }

  private isDue(): boolean {
    const { last } = this;
    const change = Math.max(this.simulation.progress() - last.progress, Math.abs(this.c - last.c));
    return this.rowCount - last.rowCount >= (change >= CHANGE ? 1 : ROWS);
  }

  private takeSnapshot(): void {
    const { rowCount, c } = this;
    const progress = this.simulation.progress();
    this.snapshots.push({ ...pack(this.simulation.frame()), progress, c });
    this.last = { rowCount, progress, c };
  }

  private flush(): Update {
    const { rows, snapshots, beganHold, simulation } = this;
    [this.rows, this.snapshots, this.beganHold] = [[], [], false];
    const seconds = this.workedMs / 1000;
    const [progress, atRest] = [simulation.progress(), simulation.atRest()];
    const [status, note] = [simulation.status(), simulation.note()];
    const [warnings, onset] = [simulation.warnings(), simulation.onset()];
    return { rows, snapshots, progress, seconds, beganHold, atRest, status, note, warnings, onset };
  }
}
