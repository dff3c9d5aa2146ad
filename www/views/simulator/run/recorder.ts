/** Advances a simulation and decides when its fields are worth a frame. It runs in a worker. */
import type { FieldFrame, Simulation } from "omegalab";
import { packRow, type Row } from "./rows.ts";

/** A frame, with how far the run had come. */
export interface Still extends FieldFrame {
  progress: number;
  c: number;
}

/** What has happened since the last update. */
export interface Update {
  rows: Row[];
  stills: Still[];
  progress: number;
  /** The time spent computing so far, in seconds. */
  seconds: number;
  /** The run has just held its own load, as `holdAt` asked. */
  beganHold: boolean;
  atRest: boolean;
  ended: boolean;
}

/** A frame is due when the progress or the ω fraction has moved this far, or after this long. */
const CHANGE = 0.0125;
const INTERVAL_MS = 200;
/** Frames may cost this share of the solver's time, plus an allowance that lets short runs replay. */
const COST_SHARE = 0.06;
const ALLOWANCE_MS = 50;

export class Recorder {
  private rows: Row[] = [];
  private stills: Still[] = [];
  private rowCount = 0;
  private c = 0;
  private solverMs = 0;
  private framesMs = 0;
  private last = { rowCount: -1, progress: 0, c: 0, solverMs: 0 };
  private beganHold = false;
  private ended = false;

  /** `holdAt` is the ω fraction at which to hold the load, if any. */
  constructor(
    private readonly simulation: Simulation,
    private holdAt: number | null,
  ) {
    this.collectRows();
  }

  /** Works for about `ms`, or until `stills` frames have been taken. */
  advance(ms: number, stills: number): Update {
    const deadline = performance.now() + ms;
    while (!this.ended && !this.simulation.atRest() && this.stills.length < stills) {
      const before = performance.now();
      if (before > deadline) break;
      this.ended = this.simulation.advance(0);
      this.solverMs += performance.now() - before;
      this.collectRows();
      if (this.holdAt !== null && this.c >= this.holdAt) {
        this.simulation.hold(true);
        [this.holdAt, this.beganHold] = [null, true];
      }
      if (this.isDue()) this.takeStill();
    }
    return this.ended || this.simulation.atRest() ? this.snapshot() : this.flush();
  }

  /** An update that ends with a frame of the present state. */
  snapshot(): Update {
    if (this.rowCount > Math.max(this.last.rowCount, 0)) this.takeStill();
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
    const progress = this.simulation.progress();
    const affordable = this.framesMs <= COST_SHARE * this.solverMs + ALLOWANCE_MS * progress;
    const changed = Math.max(progress - last.progress, Math.abs(this.c - last.c)) >= CHANGE;
    const stale = this.solverMs - last.solverMs >= INTERVAL_MS;
    return this.rowCount > last.rowCount && affordable && (changed || stale);
  }

  private takeStill(): void {
    const before = performance.now();
    const { rowCount, c, solverMs } = this;
    const progress = this.simulation.progress();
    this.stills.push({ ...this.simulation.frame(), progress, c });
    this.last = { rowCount, progress, c, solverMs };
    this.framesMs += performance.now() - before;
  }

  private flush(): Update {
    const { rows, stills, beganHold, ended, simulation } = this;
    [this.rows, this.stills, this.beganHold] = [[], [], false];
    const seconds = (this.solverMs + this.framesMs) / 1000;
    const [progress, atRest] = [simulation.progress(), simulation.atRest()];
    return { rows, stills, progress, seconds, beganHold, atRest, ended };
  }
}
