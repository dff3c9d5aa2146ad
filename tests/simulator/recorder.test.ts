// What the worker records of a real simulation.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { frameFields, frameVti, historyCsv, Simulation } from "omegalab";
import { pack, unpack } from "../../www/simulation/run/packedFrame.ts";
import { Recorder, type Update } from "../../www/simulation/run/recorder.ts";
import { unpackRow } from "../../www/simulation/run/rows.ts";
import type { Run } from "../../www/simulation/run/Run.ts";
import { snapshotVti } from "../../www/views/simulator/export/series.ts";

await init();

function record(recorder: Recorder) {
  const updates: Update[] = [recorder.capture()];
  while (updates.at(-1)?.status === "running" && !updates.at(-1)?.atRest)
    updates.push(recorder.isByHand ? recorder.steer([], 1) : recorder.advance(20, Infinity));
  return {
    rows: updates.flatMap(({ rows }) => rows),
    snapshots: updates.flatMap(({ snapshots }) => snapshots),
    updates,
  };
}

test("watching a run does not change it, and each frame belongs to its row", () => {
  const aCase = { loading: { preset: "set6" as const }, simulation: { elements: 4, grains: 5 } };
  const [plain, watched] = [new Simulation(aCase), new Simulation(aCase)];
  while (!plain.advance(50));
  const { rows, snapshots } = record(new Recorder(watched, null));
  assert.deepEqual(rows.map(unpackRow), plain.result().history);
  assert.deepEqual([snapshots[0].row, snapshots.at(-1)?.row], [0, rows.length - 1]);

  const again = record(new Recorder(new Simulation(aCase), null));
  assert.deepEqual(again.snapshots, snapshots, "the same case gives the same frames");

  const layout = watched.layout();
  for (const snapshot of snapshots) {
    const { c, pressure } = frameFields(layout, unpack(snapshot));
    const meanC = layout.corners.reduce((sum, site) => sum + c[site] / layout.corners.length, 0);
    const meanPressure = pressure.reduce((sum, value) => sum + value / pressure.length, 0);
    assert.ok(Math.abs(meanC - rows[snapshot.row].c) < 1e-5);
    // The history weights the stress by deformed volume, which varies by a few per cent.
    assert.ok(Math.abs(meanPressure / rows[snapshot.row].pressure - 1) < 0.01);
  }
});

test("a load held at a fraction stays put while the transformation goes on", () => {
  const simulation = new Simulation({ loading: { preset: "set4" }, simulation: { elements: 6 } });
  const { rows, updates } = record(new Recorder(simulation, 0.1));
  const held = rows.filter(({ c }) => c >= 0.1);
  assert.equal(updates.at(-1)?.target, held[0].load);
  assert.ok(held.every(({ load }) => load === held[0].load));
  assert.ok(held[held.length - 1].c > held[0].c + 0.05);
});

test("the writers refuse what no simulation gave", () => {
  const [coarse, fine] = [2, 3].map((elements) => new Simulation({ simulation: { elements } }));
  assert.throws(() => frameFields(fine.layout(), coarse.frame()), { field: "frame" });
  assert.throws(() => frameFields(fine.layout(), {} as never), { field: "row" });
  const moment = { time: NaN, load: 0 };
  assert.throws(() => frameVti(fine.layout(), fine.frame(), moment), { field: "time" });
  assert.throws(() => historyCsv({}, [{ load: 1 }] as never), { field: "c" });
});

test("an exported frame is the solver's own, or else says that it was rounded", () => {
  const simulation = new Simulation({ simulation: { elements: 2 } });
  const [layout, frame, rows] = [
    simulation.layout(),
    simulation.frame(),
    simulation.historyFrom(0),
  ];
  const run = { history: { value: rows } } as unknown as Run;
  const exact = { ...pack(frame), progress: 0, c: 0 };
  assert.equal(snapshotVti(run, layout, exact), frameVti(layout, frame, rows[frame.row]));
  assert.match(
    snapshotVti(run, layout, { ...exact, bits: 8 }),
    /<!-- .* rounded .* 8 bits.* -->\n<ImageData /,
  );
});
