// Seeded cases, ordinary and extreme, through every panel and under the pointer: nothing crashes,
// and no number that is not finite is shown.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { routeTo } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";

const PANELS = ["map", "variants", "hysteresis", "direction", "fraction", "measurement"];
const AXES = [
  "pressure",
  "deviator",
  "sigma11",
  "sigma33",
  "sigma12",
  "sigma23",
  "s11",
  "differential",
];
const MATERIALS = [
  {},
  { preset: "ti", hydrostatic_start: 0 },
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
    sample:
      panel !== "fraction"
        ? {}
        : {
            texture: pick<unknown>([
              "crystal",
              "random",
              { tilt_deg: 90 * random(), spread_deg: pick([0, 20]) },
            ]),
            differential_slope: pick([0, 0.05, -0.9, 1.5]),
            scatter: pick([0, 1e-9, 0.5, 100]),
            final_fraction: pick([1, 0.6, 0.01]),
          },
    orientation: { bunge_deg: [0, 0, 0].map(() => pick([0, 90, 180, 360 * random()])) },
  };
  return routeTo(aCase, {
    panel,
    working: true,
    shares: true,
    strain: pick(["small", "small", "finite"]),
    form: pick(["anvil", "tensor", "deviator"]),
    unit: pick(["GPa", "MPa", "kbar"]),
    positive: pick(["tension", "compression"]),
    map_x: pick(AXES),
    map_y: pick(AXES),
    onset: pick([0, 2.7, 9]),
  });
}

/** Opens a route, moves the pointer over every plot, and gives all the text that was shown. */
function visit(page: Page, route: string) {
  return page.evaluate(async (hash) => {
    const changed = new Promise((resolve) =>
      addEventListener("hashchange", resolve, { once: true }),
    );
    location.replace(hash);
    await changed;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const main = document.querySelector("main")!;
    const width = document.documentElement.scrollWidth;
    const readouts: string[] = [];
    for (const probe of main.querySelectorAll(".plot-probe")) {
      const { left, top, width, height } = probe.getBoundingClientRect();
      for (const [across, down] of [
        [0.3, 0.3],
        [0.5, 0.5],
        [0.7, 0.6],
      ]) {
        const at = { clientX: left + across * width, clientY: top + down * height };
        probe.dispatchEvent(new PointerEvent("pointermove", at));
        await new Promise((resolve) => setTimeout(resolve));
        readouts.push(
          ...[...probe.querySelectorAll<HTMLElement>(".plot-readout")].map((box) => box.innerText),
        );
      }
    }
    // A cell that is meant to have no value shows the same dash as a number that is not finite.
    const absent = [...main.querySelectorAll<HTMLElement>(".absent")];
    for (const cell of absent) cell.hidden = true;
    const fields = [...main.querySelectorAll("input")].map(({ value }) => value);
    const text = [main.innerText, ...fields, ...readouts].join("\n");
    for (const cell of absent) cell.hidden = false;
    return { text, html: main.innerHTML, width, readouts: readouts.length };
  }, route);
}

async function assertSound(page: Page, route: string, expected: RegExp) {
  const { text, html, width, readouts } = await visit(page, route);
  assert.doesNotMatch(
    text,
    /(?<![\p{L}\d])–|NaN|Infinity|undefined|could not be/u,
    `${text}\n${route}`,
  );
  assert.doesNotMatch(html, /NaN|Infinity/, route);
  assert.match(text, expected, route);
  assert.equal(width, 360, route);
  return readouts;
}

// The map's code is loaded with that of the other panels.
const onMap = { device: "phone", route: routeTo({}) } as const;

pageTest("any valid case gives an answer or a reason", onMap, async (page) => {
  await page.locator(".plot-probe").first().waitFor();
  const answered = /(starts|50% ω)( at\s+−?\d|\s+never)|No transformation pressure\s+\w/;
  let readouts = 0;
  for (let round = 0; round < 90; round++)
    readouts += await assertSound(page, randomRoute(PANELS[round % PANELS.length]), answered);
  assert.ok(readouts > 100, `${readouts} read-outs`);
});

const diagonal = (a: number, b: number, c: number) => [
  [a, 0, 0],
  [0, b, 0],
  [0, 0, c],
];

pageTest("every plot reads out under the largest stresses", onMap, async (page) => {
  await page.locator(".plot-probe").first().waitFor();
  for (const stress of [diagonal(700, 0, -700), diagonal(1000, 1000, -1000)])
    for (const panel of ["map", "hysteresis", "direction", "fraction"])
      assert.ok(await assertSound(page, routeTo({ stress }, { panel }), /starts at/), panel);

  await visit(page, routeTo({ stress: diagonal(700, 0, -700) }, { panel: "direction" }));
  await page.getByRole("application", { name: "Inverse pole figure" }).click();
  await page.getByText("differential stress cannot be set").waitFor();

  await page.getByRole("link", { name: "Curves" }).click();
  await page.locator(".curve-summary").waitFor();
  for (const loading of [
    { stress: diagonal(700, 0, -700) },
    { stress: diagonal(1000, 1000, 1000) },
    { strain: diagonal(-1e-6, 0, 1e-6) },
    { preset: "set5", until: 1000 },
  ])
    assert.ok(await assertSound(page, routeTo({ loading }, {}, "curves"), /Starts at/));
});
