// The store of a run's frames.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FrameStore } from "../../www/simulation/run/frameStore.ts";
import {
  buffersOf,
  pack,
  roundingNote,
  STORE_BYTES,
  unpack,
} from "../../www/simulation/run/packedFrame.ts";

/** Values that fill their range, which differs a hundredfold from one component to the next. */
function field(points: number, width: number): Float32Array {
  const value = (i: number): number => (3 + Math.sin(i * i)) * 100 ** -(i % width);
  return Float32Array.from({ length: points * width }, (_, i) => value(i));
}

function cube(n: number, sitesPerNode = 1) {
  return { row: 0, fractions: field(sitesPerNode * (n + 1) ** 3, 3), stress: field(n ** 3, 6) };
}

function sheet(n: number) {
  const nodes = (n + 1) ** 2;
  return {
    row: 0,
    fractions: field(nodes, 3),
    stress: field(n * n, 6),
    displacement: field(nodes, 2),
  };
}

// 2,000 grains in a 32³ cube have just under three sites a node.
const FRAMES = [
  { name: "a 16³ cube", frame: cube(16), error: 0 },
  { name: "a 64 × 64 sheet", frame: sheet(64), error: 0 },
  { name: "a 128 × 128 sheet", frame: sheet(128), error: 0.001 },
  { name: "a 32³ cube", frame: cube(32), error: 0.2 },
  { name: "a 32³ polycrystal", frame: cube(32, 3), error: 0.2 },
];

for (const { name, frame, error } of FRAMES) {
  test(`${name} is stored within ${error}% of each component's range, and says so`, () => {
    const packed = pack(frame);
    const restored = new Map(Object.entries(unpack(packed)));
    for (const [key, values] of Object.entries(frame)) {
      if (typeof values === "number") continue;
      const width = { fractions: 3, stress: 6 }[key] ?? 2;
      const stored = restored.get(key) as Float32Array;
      const range = (i: number): number => 2 * 100 ** -(i % width);
      const within = (value: number, i: number): boolean =>
        Math.abs(stored[i] - value) <= (error / 100) * range(i);
      assert.ok(values.every(within), key);
    }
    assert.equal(roundingNote(packed)?.match(/within ([\d.]+)%/)?.[1] ?? "0", String(error));
  });

  test(`a long run of ${name} keeps 60 frames or more, evenly spread, within its memory`, () => {
    const [frameStore, packed] = [new FrameStore(), pack(frame)];
    for (let row = 0; row <= 5000; row++) {
      frameStore.add([{ ...packed, row, progress: row / 5000, c: row / 5000 }]);
      if (row === 17) frameStore.seek(17);
    }
    const snapshots = frameStore.snapshots.value;
    const rows = snapshots.map(({ row }) => row);
    const bytes = snapshots.flatMap(buffersOf).reduce((sum, { byteLength }) => sum + byteLength, 0);
    assert.ok(rows.length >= 60 && bytes <= STORE_BYTES, `${rows.length} frames, ${bytes} bytes`);
    assert.deepEqual([rows[0], rows.at(-1)], [0, 5000]);
    assert.ok(rows.slice(1).every((row, index) => row - rows[index] < (2.5 * 5000) / rows.length));
    assert.equal(frameStore.snapshot?.row, 17, "the frame being looked at stays");
  });
}

test("a uniform field stays exact when it is rounded", () => {
  const frame = cube(32);
  frame.fractions.fill(0);
  frame.stress.fill(-4.1);
  assert.deepEqual(unpack(pack(frame)), frame);
});

test("playing blends frames, and stopping lands on a stored one", () => {
  const snapshot = (row: number, value: number) => {
    const values = Float32Array.of(value);
    return { ...pack({ row, fractions: values, stress: values }), progress: value, c: value };
  };
  const frameStore = new FrameStore();
  frameStore.add([snapshot(0, 0), snapshot(8, 1)]);
  frameStore.position.value = 0.75;
  assert.deepEqual([frameStore.row, frameStore.frame?.fractions[0]], [6, 0.75]);
  frameStore.seek(frameStore.position.value);
  assert.deepEqual([frameStore.frame?.row, frameStore.frame?.fractions[0]], [8, 1]);
  frameStore.replay();
  assert.equal(frameStore.row, 0);
  frameStore.advance(60);
  assert.equal(frameStore.row, 8);
  frameStore.truncate(7);
  assert.deepEqual([frameStore.snapshots.value.length, frameStore.frame?.row], [1, 0]);
});
