// The word for a path, which the core gives, against the two quantities that the page plots.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { curve, Simulation, type CaseSpec } from "omegalab";
import { strainQuantity, stressQuantity, withLoadUnit } from "../../www/loading/quantities.ts";
import { unitSettings } from "../../www/ui/units.ts";

await init();

type Loading = NonNullable<CaseSpec["loading"]>;

let seed = 7;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** From six components in Voigt order. */
function tensor([a, b, c, d, e, f]: (number | null)[]) {
  return [
    [a, f, e],
    [f, b, d],
    [e, d, c],
  ] as Loading["strain"];
}

function randomLoading(): Loading {
  const [strainShare, zeroShare, driven] = [
    1.4 * random() - 0.2,
    random(),
    Math.floor(6 * random()),
  ];
  const rates = [0, 1, 2, 3, 4, 5].map((n) =>
    n !== driven && random() < zeroShare ? 0 : 1.8 * random() - 1,
  );
  const isStrain = rates.map(() => random() < strainShare);
  return {
    strain: tensor(rates.map((rate, n) => (isStrain[n] ? rate : null))),
    stress: tensor(rates.map((rate, n) => (isStrain[n] ? null : rate))),
  };
}

function plotted(aCase: CaseSpec) {
  const report = curve(aCase);
  return { report, x: strainQuantity(report.case), y: stressQuantity(report.case) };
}

test("every stage hardens, softens or snaps back as its plot does", () => {
  const loadings: Loading[] = [
    { strain: tensor([-1, 0.8, -0.5, 0, 0, 0]) },
    { strain: tensor([-1, -1, -1, 0, 0, 0]) },
    { strain: tensor([-1, -1, -1, 0, 0, 0.5]) },
    { stress: tensor([0, 0, 0, 0, 0, -1]) },
    ...(["set1", "set2", "set4", "set5"] as const).map((preset) => ({ preset })),
    ...Array.from({ length: 300 }, randomLoading),
  ];
  const seen = { hardens: 0, flat: 0, softens: 0, snaps_back: 0 };
  for (const loading of loadings) {
    const { report, x, y } = plotted({
      loading,
      model: { strain: random() < 0.5 ? "small" : "finite" },
    });
    if (!report.response) continue;
    const branch = report.stretches.filter(({ phase }) => phase === "transforming");
    const states = report.points.slice(branch[0].first, branch.at(-1)!.last + 1);
    const words = states.slice(1).flatMap((to, n) => {
      const [right, up] = [x, y].map(({ of }) => of(to) - of(states[n]));
      if (Math.abs(right) + Math.abs(up) < 1e-8) return [];
      if (right < -1e-10) return ["snaps_back"];
      return [up > 1e-10 ? "hardens" : up < -1e-10 ? "softens" : "flat"];
    });
    const said = report.response.stages.map(({ kind }) => kind);
    assert.deepEqual(
      said,
      words.filter((word, n) => word !== words[n - 1]),
      JSON.stringify(loading),
    );
    seen[report.response.kind]++;
  }
  assert.ok(Math.min(seen.hardens, seen.softens, seen.snaps_back) >= 15, JSON.stringify(seen));
});

test("several driven components are plotted along the path, and one by its name", () => {
  const { report, x, y } = plotted({ loading: { strain: tensor([-1, 0.8, -0.5, 0, 0, 0]) } });
  const start = report.start!;
  const [[s11], [, s22], [, , s33]] = start.stress;
  const size = Math.hypot(1, 0.8, 0.5);
  assert.ok(Math.abs(y.of(start) - (-s11 + 0.8 * s22 - 0.5 * s33) / size) < 1e-12);
  assert.ok(Math.abs(x.of(start) - start.load * size) < 1e-10);
  assert.deepEqual([y.label, x.label], ["Stress along the load σ:N", "Strain along the load E:N"]);

  for (const [loading, label, stress] of [
    [{ preset: "set1" }, "Compressive stress −σ₁₁", 0.08 / 0.0318],
    [{ preset: "set5" }, "Pressure p", 0.08 / 0.0158],
    [{ stress: tensor([0, 1, 0, 0, 0, 0]) }, "Tensile stress σ₂₂", 0.08 / 0.038],
    [
      { stress: tensor([0, 0, 0, 0, 0, -1]) },
      "Stress −σ₁₂, tension +",
      0.08 / (0.0698 * Math.sqrt(0.75)),
    ],
  ] as const) {
    const { report, y } = plotted({ loading, model: { strain: "small" } });
    assert.equal(y.label, label);
    assert.ok(Math.abs(y.of(report.start!) - stress) < 1e-7, label);
  }
});

test("in any unit and sign, an axis plots what its label says", (t) => {
  t.after(() => [unitSettings.unit.set("GPa"), unitSettings.positive.set("tension")]);
  let checked = 0;
  for (let trial = 0; trial < 60; trial++) {
    const rates = [0, 1, 2, 3, 4, 5].map((n) => (n === trial % 6 ? 2 * random() - 1 : 0));
    const report = curve({ loading: { strain: tensor(rates) }, model: { strain: "small" } });
    const state = report.points.at(-1)!;
    const [unit, perGpa] = (
      [
        ["GPa", 1],
        ["MPa", 1000],
        ["kbar", 10],
      ] as const
    )[Math.floor(3 * random())];
    const sign = random() < 0.5 ? 1 : -1;
    unitSettings.unit.set(unit);
    unitSettings.positive.set(sign > 0 ? "tension" : "compression");
    for (const chosen of [undefined, "11", "22", "33", "23", "13", "12"] as const) {
      const y = stressQuantity(report.case, chosen);
      const [, minus, ...indices] = /(−?)σ(.)(.)/.exec(y.label)!;
      const [i, j] = indices.map((index) => "₁₂₃".indexOf(index));
      const expected = (minus ? -1 : 1) * sign * perGpa * state.stress[i][j];
      assert.equal(y.unit, unit);
      assert.ok(Math.abs(y.of(state) - expected) < 1e-9 * perGpa, y.label);
      if (Math.abs(expected) < 1e-6) continue;
      const isTensile = expected * state.stress[i][j] > 0;
      if (i === j) assert.match(y.label, isTensile ? /^Tensile/ : /^Compressive/);
      checked++;
    }
  }
  assert.ok(checked > 120);
});

test("the loads and rates in the core's messages take the page's unit", (t) => {
  t.after(() => unitSettings.unit.set("GPa"));
  unitSettings.unit.set("MPa");
  const loading = { preset: "set5" } as const;
  const retaining = {
    loading,
    material: { reverse_threshold: 0.0398 },
    model: { strain: "small" },
  } as const;
  // (0.024 − 0.0398)/0.0158 = −1 GPa
  assert.match(withLoadUnit(retaining, curve(retaining).remarks.join()), /load of −1000\sMPa\./);

  const fast = { loading, simulation: { elements: 2, rate: 0.5 } };
  const run = new Simulation(fast);
  run.advance(0);
  const warning = run.warnings().find(({ message }) => message.includes("too fast"))!.message;
  assert.match(withLoadUnit(fast, warning), /rate, 500\sMPa\/s, is .* rate of \S+\sMPa\/s or less/);
  assert.equal(withLoadUnit({ loading: { preset: "set1" } }, warning), warning);
});
