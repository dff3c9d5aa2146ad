// Seeded cases, ordinary and extreme, through every panel: nothing crashes and no NaN is shown.
import assert from "node:assert/strict";
import { routeTo } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";

const PANELS = ["map", "variants", "hysteresis", "direction", "deviator", "measurement"];
const AXES = ["pressure", "deviator", "sigma11", "sigma33", "sigma12", "sigma23", "s11", "s33"];
const MATERIALS = [
  {},
  { interaction: 0 },
  { thermal_jump: 0, interaction: 0 },
  { thermal_jump: -0.2, threshold: 0.5, variant_threshold: 1 },
  { transformation_strain: [-0.01, -0.01, -0.01] },
  { transformation_strain: [-0.03, 0.05, -0.020002] },
  { transformation_strain: [0.01, 0.01, 0] },
];

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const pick = <T>(options: T[]) => options[Math.floor(random() * options.length)];

function randomRoute(panel: string) {
  const size = pick([0, 1e-9, 0.5, 5, 999]);
  const [a, b, c, d, e, f] = Array.from(
    { length: 6 },
    () => size * pick([0, -1, 2 * random() - 1]),
  );
  const aCase = {
    stress: [
      [a, d, e],
      [d, b, f],
      [e, f, c],
    ],
    material: pick(MATERIALS),
    orientation: { bunge_deg: [0, 0, 0].map(() => pick([0, 90, 180, 360 * random()])) },
  };
  return routeTo(aCase, {
    panel,
    working: true,
    form: pick(["anvil", "tensor", "deviator"]),
    unit: pick(["GPa", "MPa", "kbar"]),
    positive: pick(["tension", "compression"]),
    map_x: pick(AXES),
    map_y: pick(AXES),
    onset: pick([0, 2.7, 9]),
  });
}

pageTest("any valid case gives an answer or a reason", { device: "phone" }, async (page) => {
  await page.locator(".answer").waitFor();
  for (let round = 0; round < 120; round++) {
    const route = randomRoute(PANELS[round % PANELS.length]);
    const shown = await page.evaluate(async (hash) => {
      const changed = new Promise((resolve) =>
        addEventListener("hashchange", resolve, { once: true }),
      );
      location.replace(hash);
      await changed;
      await new Promise((resolve) => setTimeout(resolve));
      return {
        text: document.querySelector("main")!.innerText,
        width: document.documentElement.scrollWidth,
      };
    }, route);
    assert.doesNotMatch(
      shown.text,
      /NaN|Infinity|undefined|could not be/,
      `${shown.text}\n${route}`,
    );
    assert.equal(shown.width, 360, route);
  }
});
