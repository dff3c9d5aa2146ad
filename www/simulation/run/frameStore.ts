/** A run's stored frames, within a fixed budget of memory, and the playhead that moves over them. */
import { batch, computed, signal } from "@preact/signals";
import type { FieldFrame } from "omegalab";
import { buffersOf, STORE_BYTES, unpack } from "./packedFrame.ts";
import type { Snapshot } from "./recorder.ts";

const MAX_SNAPSHOTS = 240;
const SNAPSHOTS_PER_SECOND = 16;

export type Motion = "following" | "replaying" | "stopped";

export class FrameStore {
  /** In bytes. Runs that are on the page together may be given less. */
  budget = STORE_BYTES;
  readonly snapshots = signal<readonly Snapshot[]>([]);
  /** The index of the frame shown. It lies between two frames only while playing. */
  readonly position = signal(0);
  /** The playhead follows the run as frames arrive, replays them, or is stopped. */
  readonly motion = signal<Motion>("following");
  readonly atEnd = computed(() => this.position.value >= this.snapshots.value.length - 1);
  private readonly before = computed(() =>
    this.snapshots.value.at(Math.floor(this.position.value)),
  );
  private readonly after = computed(() => this.snapshots.value.at(Math.ceil(this.position.value)));
  /** Unpacked only when the playhead moves, and not each time that a frame arrives. */
  private readonly fields = computed(
    () => this.before.value && unpack(this.before.value, this.after.value, this.position.value % 1),
  );

  add(added: readonly Snapshot[]): void {
    if (added.length === 0) return;
    const snapshots = [...this.snapshots.peek(), ...added];
    const bytes = buffersOf(snapshots[0]).reduce((sum, { byteLength }) => sum + byteLength, 0);
    const capacity = Math.max(Math.min(Math.floor(this.budget / bytes), MAX_SNAPSHOTS), 3);
    let position = this.position.peek();
    while (snapshots.length > capacity) {
      const dropped = mostRedundant(snapshots, Math.round(position));
      snapshots.splice(dropped, 1);
      if (dropped < position) position--;
    }
    batch(() => {
      this.snapshots.value = snapshots;
      this.position.value = position;
    });
  }

  /** Drops the frames after a row of the history. */
  truncate(row: number): void {
    const kept = this.snapshots.peek().filter((snapshot) => snapshot.row <= row);
    batch(() => {
      this.snapshots.value = kept;
      this.position.value = Math.min(this.position.peek(), Math.max(kept.length - 1, 0));
    });
  }

  /** The stored frame nearest the playhead. */
  get snapshot(): Snapshot | undefined {
    return this.snapshots.value[Math.round(this.position.value)];
  }

  /** The index in the history of the row at the playhead. */
  get row(): number {
    const [before, after, share] = [this.before.value, this.after.value, this.position.value % 1];
    return before && after ? Math.round(before.row + share * (after.row - before.row)) : 0;
  }

  /** The fields at the playhead, blended between stored frames so that playing is smooth. */
  get frame(): FieldFrame | undefined {
    return this.fields.value;
  }

  /** Stops playing, on the stored frame nearest an index. */
  seek(index: number): void {
    batch(() => {
      this.motion.value = "stopped";
      this.position.value = Math.max(
        Math.min(Math.round(index), this.snapshots.value.length - 1),
        0,
      );
    });
  }

  /** Stops playing, on the frame with the least of a measure. */
  seekLeast(measure: (snapshot: Snapshot) => number): void {
    const measures = this.snapshots.value.map(measure);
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
    const last = Math.max(this.snapshots.value.length - 1, 0);
    this.position.value = Math.min(this.position.value + seconds * SNAPSHOTS_PER_SECOND, last);
  }
}

/** The frame whose removal leaves the smallest gap; never the first, the last or the one shown. */
function mostRedundant(snapshots: readonly Snapshot[], shown: number): number {
  // Rows count too, as a run that is loaded by hand may rest in both progress and fraction.
  const rows = snapshots[snapshots.length - 1].row;
  let [best, smallest] = [1, Infinity];
  for (let index = 1; index < snapshots.length - 1; index++) {
    const [before, after] = [snapshots[index - 1], snapshots[index + 1]];
    const gap =
      Math.abs(after.progress - before.progress) +
      Math.abs(after.c - before.c) +
      (after.row - before.row) / rows;
    if (gap < smallest && index !== shown) [best, smallest] = [index, gap];
  }
  return best;
}
