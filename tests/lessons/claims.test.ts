// What lessons 5 and 6 say of their simulations, whose right answers the page cannot compute ahead.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { frameFields, orientationForms, Simulation, type CaseSpec } from "omegalab";

await init();

function runUntil(aCase: CaseSpec, fraction: number) {
  const run = new Simulation(aCase);
  for (let row = 1; ; row++) {
    assert.equal(run.advance(0), false);
    if (run.historyFrom(row)[0].c >= fraction) return run;
  }
}

test("on a fine mesh, ω forms plates along axis 3 that slant between axes 1 and 2", () => {
  const n = 16;
  const aCase: CaseSpec = { loading: { preset: "set1" }, simulation: { elements: n, seed: 2 } };
  const run = runUntil(aCase, 0.5);

  const layout = run.layout();
  const { c } = frameFields(layout, run.frame());
  const at = (x: number, y: number, z: number) =>
    c[layout.corners[8 * ((x % n) + n * (y + n * z))]];
  // The mean square change of c over a step. It is small only along a plate.
  const change = (dx: number, dy: number, dz: number) => {
    let sum = 0;
    for (let x = n; x < 2 * n; x++)
      for (let y = 0; y < n - dy; y++)
        for (let z = 0; z < n - dz; z++) sum += (at(x + dx, y + dy, z + dz) - at(x, y, z)) ** 2;
    return sum / (n * (n - dy) * (n - dz));
  };
  const across = Math.min(change(3, 0, 0), change(0, 3, 0));
  assert.ok(change(0, 0, 3) < across / 3, `${change(0, 0, 3)} against ${across}`);
  const slanting = Math.min(change(3, 3, 0), change(-3, 3, 0));
  assert.ok(slanting < across / 3, `${slanting} against ${across}`);
});

for (const seed of [1, 2, 3]) {
  test(`in polycrystal ${seed}, a grain with c across the load starts first and is overtaken`, () => {
    const aCase: CaseSpec = { loading: { preset: "set6" }, simulation: { elements: 12, seed } };
    const { history, grains } = runUntil(aCase, 0.25).result();
    const firstTo = (mark: number) => {
      const states = history.find((row) => row.grains!.some(({ c }) => c >= mark))!.grains!;
      const index = states.findIndex(({ c }) => c >= mark);
      const { matrix } = orientationForms({ orientation: grains![index].orientation });
      return { index, states, tilt: (Math.acos(Math.abs(matrix[2][0])) * 180) / Math.PI };
    };
    const [starter, winner] = [firstTo(0.01), firstTo(0.5)];
    assert.ok(starter.tilt > 60, `${starter.tilt}°`);
    assert.ok(winner.tilt < 30, `${winner.tilt}°`);
    const leadingShare = (index: number) =>
      Math.max(...winner.states[index].fractions) / winner.states[index].c;
    assert.ok(leadingShare(winner.index) < 2 / 3, "the winner mixes variants");
    assert.ok(leadingShare(starter.index) > 0.9, "the starter has one");
  });
}
