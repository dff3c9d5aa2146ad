// The store of a run's frames.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FrameStore, STORE_BYTES } from "../../www/simulation/run/frameStore.ts";

/** The largest frame that the page can meet: 16³ with a grain of its own round every node. */
const LARGEST = {
  fractions: new Float32Array(24 * 16 ** 3),
  stress: new Float32Array(6 * 16 ** 3),
};

test("a long run stays within its memory, with its frames evenly spread", () => {
  const frameStore = new FrameStore();
  for (let row = 0; row <= 5000; row++) {
    frameStore.add([{ ...LARGEST, row, progress: row / 5000, c: row / 5000 }]);
    if (row === 17) frameStore.seek(17);
  }
  const rows = frameStore.snapshots.value.map(({ row }) => row);
  assert.ok(
    rows.length * (LARGEST.fractions.byteLength + LARGEST.stress.byteLength) <= STORE_BYTES,
  );
  assert.deepEqual([rows[0], rows.at(-1)], [0, 5000]);
  assert.ok(rows.slice(1).every((row, index) => row - rows[index] < (2.5 * 5000) / rows.length));
  assert.equal(frameStore.snapshot?.row, 17, "the frame being looked at stays");
});

test("playing blends frames, and stopping lands on a stored one", () => {
  const snapshot = (row: number, value: number) => {
    const values = Float32Array.of(value);
    return { row, progress: value, c: value, fractions: values, stress: values };
  };
  const frameStore = new FrameStore();
  frameStore.add([snapshot(0, 0), snapshot(8, 1)]);
  frameStore.position.value = 0.75;
  assert.deepEqual([frameStore.row, frameStore.frame?.fractions[0]], [6, 0.75]);
  frameStore.seek(frameStore.position.value);
  assert.equal(frameStore.frame, frameStore.snapshots.value[1]);
  frameStore.replay();
  assert.equal(frameStore.row, 0);
  frameStore.advance(60);
  assert.equal(frameStore.row, 8);
});
