/** A run's stored frames, within a fixed budget of memory, and the playhead that moves over them. */
import { batch, computed, signal } from "@preact/signals";
import type { FieldFrame } from "omegalab";
import type { Still } from "./recorder.ts";

export const FILM_BYTES = 20e6;
const MAX_STILLS = 240;
const STILLS_PER_SECOND = 16;

export type Motion = "following" | "replaying" | "still";

export class Film {
  readonly stills = signal<readonly Still[]>([]);
  /** The index of the frame shown. It lies between two frames only while playing. */
  readonly position = signal(0);
  /** The playhead follows the run as frames arrive, replays them, or stands still. */
  readonly motion = signal<Motion>("following");
  readonly atEnd = computed(() => this.position.value >= this.stills.value.length - 1);

  add(added: readonly Still[]): void {
    if (added.length === 0) return;
    const stills = [...this.stills.peek(), ...added];
    const bytes = stills[0].fractions.byteLength + stills[0].stress.byteLength;
    const capacity = Math.max(Math.min(Math.floor(FILM_BYTES / bytes), MAX_STILLS), 3);
    let position = this.position.peek();
    while (stills.length > capacity) {
      const dropped = leastMissed(stills, Math.round(position));
      stills.splice(dropped, 1);
      if (dropped < position) position--;
    }
    batch(() => {
      this.stills.value = stills;
      this.position.value = position;
    });
  }

  /** The stored frame nearest the playhead. */
  get still(): Still | undefined {
    return this.stills.value[Math.round(this.position.value)];
  }

  /** The index in the history of the row at the playhead. */
  get row(): number {
    const [before, after, share] = this.neighbours;
    return before ? Math.round(before.row + share * (after.row - before.row)) : 0;
  }

  /** The fields at the playhead, blended between stored frames so that playing is smooth. */
  get frame(): FieldFrame | undefined {
    const [before, after, share] = this.neighbours;
    if (before === after) return before;
    return {
      row: this.row,
      fractions: blend(before.fractions, after.fractions, share),
      stress: blend(before.stress, after.stress, share),
    };
  }

  private get neighbours(): [before: Still, after: Still, share: number] {
    const [stills, position] = [this.stills.value, this.position.value];
    return [stills[Math.floor(position)], stills[Math.ceil(position)], position % 1];
  }

  /** Stops playing, on the stored frame nearest an index. */
  seek(index: number): void {
    batch(() => {
      this.motion.value = "still";
      this.position.value = Math.max(Math.min(Math.round(index), this.stills.value.length - 1), 0);
    });
  }

  /** Stops playing, on the frame with the least of a measure. */
  seekLeast(measure: (still: Still) => number): void {
    const measures = this.stills.value.map(measure);
    this.seek(measures.indexOf(Math.min(...measures)));
  }

  /** Plays on from the playhead, or from the start if it is at the end. */
  replay(): void {
    batch(() => {
      if (this.atEnd.value) this.seek(0);
      this.motion.value = "replaying";
    });
  }

  /** Jumps to the newest frame, and keeps up from there. */
  follow(): void {
    batch(() => {
      this.seek(Infinity);
      this.motion.value = "following";
    });
  }

  advance(seconds: number): void {
    const last = Math.max(this.stills.value.length - 1, 0);
    this.position.value = Math.min(this.position.value + seconds * STILLS_PER_SECOND, last);
  }
}

/** The frame whose loss leaves the smallest gap; never the first, the last or the one shown. */
function leastMissed(stills: readonly Still[], shown: number): number {
  let [best, smallest] = [1, Infinity];
  for (let index = 1; index < stills.length - 1; index++) {
    const [before, after] = [stills[index - 1], stills[index + 1]];
    const gap = Math.abs(after.progress - before.progress) + Math.abs(after.c - before.c);
    if (gap < smallest && index !== shown) [best, smallest] = [index, gap];
  }
  return best;
}

function blend(before: Float32Array, after: Float32Array, share: number): Float32Array {
  const blended = new Float32Array(before.length);
  for (let i = 0; i < blended.length; i++) blended[i] = before[i] + share * (after[i] - before[i]);
  return blended;
}
