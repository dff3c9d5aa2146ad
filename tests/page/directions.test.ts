// Loading and unloading as lines of a plot, and in its table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { directedLines, legsOf } from "../../www/plot/directions.ts";
import { plotTable } from "../../www/plot/table.ts";

/** The rows of the table, with each row's place in the history as its x. */
function series(loads: number[]) {
  const points = loads.map((load, row) => [row, load] as const);
  const layers = directedLines(points, legsOf(loads.map((load) => ({ load }))), { label: "Run" });
  const { rows } = plotTable({ title: "", x: { label: "" }, y: { label: "" }, layers });
  const found: Record<string, number[]> = {};
  for (const [name, row] of rows) (found[String(name)] ??= []).push(Number(row));
  return { found, layers };
}

test("a run that only loads and holds is one plain line", () => {
  assert.deepEqual(series([1, 2, 2, 3]).found, { Run: [0, 1, 2, 3] });
  assert.deepEqual(series([1]).found, { Run: [0] });
  assert.deepEqual(series([]).found, {});
});

test("legs meet where the load turns, and a hold stays with the leg before it", () => {
  assert.deepEqual(series([0, 2, 2, 1, 1, 3, 0]).found, {
    "Run, loading": [0, 1, 2, 4, 5],
    "Run, unloading": [2, 3, 4, 5, 6],
  });
  assert.deepEqual(series([2, 1, 0]).found, { "Run, unloading": [0, 1, 2] });
});

test("a thousand turns are still two lines, which differ in more than colour", () => {
  const { layers } = series(Array.from({ length: 1001 }, (_, row) => row % 2));
  assert.equal(layers.length, 2);
  assert.notEqual(layers[0].width, layers[1].width);
  assert.ok(layers.every(({ arrow }) => arrow));
});
