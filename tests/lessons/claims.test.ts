// What the lessons say in words, held against the core. Their numbers come from the core anyway.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, * as core from "omegalab";
import type { CaseSpec, Components, GrainState } from "omegalab";
import {
  firstTo,
  groupMeans,
  MARKS,
  MOMENTS,
  polycrystal,
  tiltOf,
} from "../../www/views/lessons/topics/grainGroups.ts";
import { shearStress } from "../../www/views/lessons/topics/shearStress.ts";
import { LOADS, sheetCase } from "../../www/views/lessons/topics/sheetCase.ts";

await init();

/** How many polycrystals to try. The lesson's text rests on 24, which take about half a minute. */
const SEEDS = Number(process.env.LESSON_SEEDS ?? 3);

function assertNear(actual: number, expected: number, tolerance: number) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

test("0: the strain makes all of the change of volume", () => {
  const volume = (strain: number, shuffle: number) =>
    core.atoms({}, { strain, shuffle }).volume_per_atom;
  assert.equal(volume(0, 1), volume(0, 0));
  assertNear(volume(1, 0), (Math.sqrt(0.75) * 5.032 ** 2 * 3.1289) / 3, 1e-9);
});

test("1: the variant whose c axis lies nearest the load leads, so the lead passes every 60°", () => {
  const axes = [1, 2, 3].map((variant) => core.atoms({}, { variant }).omega_axis);
  for (let degrees = 5; degrees < 180; degrees += 10) {
    const load = [Math.cos, Math.sin, () => 0].map((part) => part((degrees * Math.PI) / 180));
    const stress = load.map((a) => load.map((b) => -a * b)) as Components;
    const nearness = axes.map(([x, y]) => Math.abs(x * load[0] + y * load[1]));
    assert.deepEqual(core.criteria({ stress }).leading_variants, [
      nearness.indexOf(Math.max(...nearness)) + 1,
    ]);
  }
});

test("2: σ12 of either sign lowers the start alike, and σ13 does nothing", () => {
  for (const size of [0.1, 0.4]) {
    for (const sign of [1, -1])
      assertNear(core.criteria({ stress: shearStress(sign * size) }).shift, -3.826 * size, 1e-3);
    assertNear(core.criteria({ stress: shearStress(size, "sigma13") }).shift, 0, 1e-12);
  }
});

test("3: ω outlasts unloading only with a threshold above Δψ − A", () => {
  const rest = (reverse_threshold: number) =>
    core.landscape({ material: { reverse_threshold } }, { fraction: 1 }).resting_fraction;
  assert.deepEqual([0, 0.0239, 0.0241].map(rest), [0, 0, 1]);
});

test("4: the walls and A decide the kind of curve, and a real grain would yield before any start", () => {
  const tests = [["set1"], ["set2"], ["set4"], ["set1", 0.045]] as const;
  const curves = tests.map(([preset, interaction]) =>
    core.curve({ loading: { preset }, material: { interaction } }),
  );
  assert.deepEqual(
    curves.map(({ response }) => response!.kind),
    ["softens", "hardens", "snaps_back", "snaps_back"],
  );
  for (const { start } of curves)
    assert.ok(core.criteria({ stress: start!.stress }).von_mises > 2 * 0.69);
});

/** The rows at which a sheet comes to rest at each of the lesson's loads. */
function restingRows(aCase: CaseSpec) {
  const run = new core.Simulation(aCase);
  return Object.values(LOADS).map((percent) => {
    run.driveTo(percent / 100);
    while (!run.atRest()) assert.equal(run.advance(0), false);
    const { normals } = core.measurePlates(aCase, run.layout(), run.frame());
    return { ...run.historyFrom(0).at(-1)!, normals };
  });
}

test("5: a sheet with flaws forms a band on the Maxwell plateau, and a perfect one stays uniform", () => {
  const normal = (Math.atan(Math.sqrt((1.038 ** 2 - 1) / (1 - 0.9682 ** 2))) * 180) / Math.PI;
  for (const { stress, spread, normals } of restingRows(sheetCase(true))) {
    assertNear(stress[0][0], -0.052 / 0.0318, 0.04);
    assert.ok(spread > 0.4, "nearly every spot is pure α or pure ω");
    assertNear(Math.abs(normals[0].angle_deg!), normal, 1.5);
  }
  const [narrow, wide] = restingRows(sheetCase(false));
  assert.ok(narrow.spread < 1e-4 && wide.spread < 1e-4);
  assert.ok(narrow.stress[0][0] < -2 && wide.stress[0][0] > -1.1, "it softens");
});

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`6: in polycrystal ${seed}, the grains with c across the load start first and are overtaken`, () => {
    const run = new core.Simulation(polycrystal(seed));
    for (let row = 0; run.historyFrom(row).at(-1)!.c < (MOMENTS.later + 1) / 100; row++)
      assert.equal(run.advance(0), false);
    const { history, grains } = run.result();
    const tilts = grains!.map(tiltOf);
    const [starter, winner] = Object.values(MARKS).map((mark) =>
      firstTo(mark, history, (row) => row.grains!)!,
    );
    assert.ok(tilts[starter] > 60, `${tilts[starter]}°`);
    assert.ok(tilts[winner] < 30, `${tilts[winner]}°`);

    const at = (percent: number) => history.find(({ c }) => c >= percent / 100)!.grains!;
    const lead = (percent: number) => {
      const [along, across] = groupMeans(
        tilts,
        at(percent).map(({ c }) => c),
      );
      return along / across;
    };
    // The page shows the stored frame nearest each moment, so the claims hold on both sides of it.
    for (const by of [-0.5, 0, 0.5]) {
      assert.ok(lead(MOMENTS.early + by) < 1, `${lead(MOMENTS.early + by)}`);
      assert.ok(lead(MOMENTS.later + by) > 1.4, `${lead(MOMENTS.later + by)}`);
    }
    const leadingShare = ({ fractions, c }: GrainState) => Math.max(...fractions) / c;
    assert.ok(leadingShare(at(MOMENTS.later)[winner]) < 2 / 3, "the winner mixes variants");
    assert.ok(leadingShare(at(MOMENTS.later)[starter]) > 0.75, "the starter has mostly one");
  });
}

test("7: no stress within a grain's strength explains either drop, whatever the sample's onset", () => {
  for (const [hydrostatic_onset, onset] of [
    [6, 0.67],
    [5.4, 2.7],
  ]) {
    const { best_stress } = core.explainOnset({}, { hydrostatic_onset, onset });
    assert.equal(best_stress.within_strength, false);
    assertNear(hydrostatic_onset - best_stress.lowest_onset, 2.762 * 0.4 * Math.sqrt(3), 1e-3);
  }
});
