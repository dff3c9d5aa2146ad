// The parts of a sweep that need no browser: typed values, the frames compared, and the command.
import assert from "node:assert/strict";
import { test } from "node:test";
import init from "omegalab";
import { parseValues } from "../../www/sweep/values.ts";
import { commandFor } from "../../www/views/simulator/finer/command.ts";
import { frameAt } from "../../www/views/simulator/moment.ts";

await init();

test("values are read as people type and paste them", () => {
  for (const typed of [
    "0.5 1 -2e1",
    "0.5, 1, −20,",
    "0.5,1,-20",
    "0,5; 1; -20",
    "0,5, 1, -20",
    "[0.5, 1., -2.0e+01]",
    "\t0.5\r\n1\u00a0-20 ",
    "０.５ １ －２０",
  ])
    assert.deepEqual(parseValues(typed), [0.5, 1, -20], typed);
  assert.deepEqual(parseValues("4,8", true), [4, 8]);
  assert.deepEqual(parseValues("0,01 0,02"), [0.01, 0.02]);
});

test("an unfit list is refused with its cause", () => {
  for (const [typed, cause] of [
    ["", /Give 2 to 8/],
    ["4,8", /Give 2 to 8/],
    ["1 2 3 4 5 6 7 8 9", /9 values.*at most 8/],
    ["1 2 1.0", /1\.0 is given twice/],
    ["1 2 GPa", /“GPa” is not a number/],
    ["1 1e999", /“1e999” is not a number/],
    ["1,250 2,500", /“1,250” is ambiguous/],
    ["0,01,0,02", /“0,01,0,02” is not a number/],
  ] as const)
    assert.throws(() => parseValues(typed), cause, typed);
  assert.throws(() => parseValues("4 8.5", true), /“8\.5” is not a whole number/);
});

test("runs are compared where they first pass a moment, in its direction", () => {
  const loads = [0, 1, 2, 3, 2, 1, 2, 3];
  const history = [0, 0.1, 0.6, 0.9, 0.8, 0.45, 0.5, 0.9].map((c, row) => ({
    c,
    load: loads[row],
  }));
  const frames = history.map((_, row) => ({ row }));
  const at = (by: "c" | "load", value: number, isUnloading = false) => {
    const found = frameAt(history, frames, { by, value, isUnloading });
    return [found?.frame.row, found?.isReached];
  };
  assert.deepEqual(at("c", 0.5), [2, true]);
  assert.deepEqual(at("c", 0.5, true), [5, true]);
  assert.deepEqual(at("load", 2, true), [4, true]);
  assert.deepEqual(at("c", 0.95), [3, false]);
  assert.deepEqual(at("c", 0.1, true), [5, false]);
  assert.equal(frameAt([], [], { by: "c", value: 0, isUnloading: false }), null);
});

test("a command leaves out the user's text, and a long case goes into a file", () => {
  const measurements = [{ name: "it's $(mine)", loading: [[1, 0.5] as [number, number]] }];
  const { line, file } = commandFor({ material: { threshold: 0.004 }, measurements }, "run");
  assert.match(line, /^echo '\{"material":\{"threshold":0\.004\}\}' \| omegalab simulate - /);
  assert.equal(file, undefined);

  const protocol = Array.from({ length: 100 }, (_, at) => ({ load: 0.01 * (at % 2) }));
  const long = commandFor({ simulation: { protocol } }, "run");
  assert.match(long.line, /^omegalab simulate run\.json .*> run-result\.json$/);
  assert.deepEqual(long.file, { name: "run.json", case: { simulation: { protocol } } });
});
