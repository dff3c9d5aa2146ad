// A link must give the same run everywhere, so WebAssembly and the command agree to the last digit.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Simulation, type CaseSpec, type StageSpec } from "../../pkg/node.js";
import { run } from "./workspace.ts";

await init();

const orientation: CaseSpec["orientation"] = { bunge_deg: [21, 33, 47] };
const nucleus: StageSpec = { nucleus: { center: [0.2, 0.7, 0], radius: 0.2 } };
const CASES: Record<string, CaseSpec> = {
  "a turned crystal with free faces": { orientation, loading: { preset: "set1" } },
  "a nucleus under pressure": { loading: { preset: "set5" }, simulation: { elements: 12 } },
  "random grains": { loading: { preset: "set6" }, simulation: { elements: 6 } },
  "grains from a fibre texture": {
    sample: { texture: { tilt_deg: 30, spread_deg: 15 } },
    loading: { preset: "set2", until: 0.04 },
    simulation: { elements: 5, grains: 20, grains_from_texture: true },
  },
  "a sheet that is large enough for threads, with a protocol": {
    loading: { preset: "set1" },
    simulation: {
      shape: "sheet",
      elements: 96,
      protocol: [{ load: 0.025 }, nucleus, { hold: 2e4 }],
    },
  },
  "a turned sheet with plates": {
    orientation: { bunge_deg: [10, 12, 0] },
    loading: { preset: "set1", unload: true },
    simulation: { shape: "sheet", elements: 25 },
  },
};

for (const [name, aCase] of Object.entries(CASES)) {
  test(`WebAssembly and the command give the same digits for ${name}`, () => {
    const simulation = new Simulation(aCase);
    while (!simulation.advance(1000));
    const result = JSON.parse(JSON.stringify(simulation.result()));
    simulation.free();
    assert.ok(result.history.at(-1).dissipation > 0);

    const options = { input: JSON.stringify(aCase), env: { RAYON_NUM_THREADS: "3" } };
    const printed = run("omegalab", ["simulate", "-"], options);
    // JSON.stringify writes −0 as 0.
    assert.deepEqual(result, JSON.parse(JSON.stringify(JSON.parse(printed))));
  });
}
