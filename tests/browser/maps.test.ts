// The calculator's maps, and through them the plot: pointer, keys, touch, exports and sharpness.
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertNear, assertStart, assertText, caseInAddress } from "./calculator-page.ts";
import { figure, placeIn, routeTo, sheared } from "./calculator-page.ts";
import { csvLines, download, pageTest } from "./harness.ts";

const MAP = "Transformation map";
const mapRoute = routeTo(
  { stress: sheared(4, 0.1) },
  {
    map_x: "pressure",
    map_y: "sigma12",
    map_window: [
      [0, 8],
      [-1, 1],
    ],
  },
);

const picture = (plot: Locator) =>
  plot.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

pageTest(
  "the stress map reads out, and its point follows drag and keys",
  { route: mapRoute },
  async (page) => {
    const map = figure(page, MAP);
    await page.mouse.move(...(await placeIn(map, 0.8, 0.7)));
    await assertText(map.locator(".plot-readout"), /σ₁₂: −0\.\d+ GPa Transforms, led by variant 3/);
    const read = (await map.locator(".plot-readout").innerText()).replace("−", "-");
    const [pressure, shear, , start] = read.match(/-?\d+\.\d+/g)!.map(Number);
    assertNear(start, 5.063 - 3.826 * Math.abs(shear), 0.03);

    await map.locator(".plot-handle").hover();
    await page.mouse.down();
    await page.mouse.move(...(await placeIn(map, 0.8, 0.7)), { steps: 5 });
    await page.mouse.up();
    const { stress } = await caseInAddress(page);
    assertNear(stress[0][1], shear, 0.011);
    assertNear(stress[2][2], -pressure, 0.011);
    await assertText(page.locator(".answer-variants"), /^3 ?$/);

    await map.getByRole("application").press("ArrowUp");
    const moved = (await caseInAddress(page)).stress;
    assert.ok(moved[0][1] > stress[0][1]);
    assertNear(moved[2][2], stress[2][2], 1e-9);

    // Along [0001] the start is 5.0633 − 1.0591 t.
    await page.evaluate(
      (hash) => (location.hash = hash),
      routeTo(anvil, { positive: "compression" }),
    );
    await page.getByLabel("Vertical axis").selectOption("differential");
    const line = (await csvOf(page, map)).filter((row) => row.startsWith("Variant 1,"));
    assert.ok(line.length >= 2);
    for (const [, p, t] of line.map((row) => row.split(",").map(Number)))
      assertNear(p, 5.0633 - 1.0591 * t, 1e-3);

    await page.getByLabel("Vertical axis").selectOption("s22");
    await map.getByRole("button", { name: "Table" }).click();
    await assertText(
      map.locator("thead"),
      /Pressure p \(GPa\) Deviator S₂₂, compression \+ \(GPa\)/,
    );

    const planes = figure(page, "Start planes");
    const before = await picture(planes);
    await planes.getByRole("application").press("Shift+ArrowLeft");
    assert.notEqual(await picture(planes), before);
  },
);

pageTest(
  "a tap moves the stress on a sharp phone screen",
  { route: mapRoute, device: "phone" },
  async (page) => {
    const map = figure(page, MAP);
    await page.touchscreen.tap(...(await placeIn(map, 0.85, 0.25)));
    await assertText(page.locator(".answer-sentence"), /transforms to ω/);
    const ratio = await map
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth);
    assert.equal(ratio, 2);
  },
);

pageTest(
  "a plot exports as PNG, SVG and CSV, on white in any theme",
  { route: mapRoute, colorScheme: "dark" },
  async (page) => {
    const save = (format: string) =>
      download(page, () => figure(page, MAP).getByRole("button", { name: format }).click());
    const png = await save("PNG");
    assert.equal(png.name, "transformation-map-in-stress-space.png");
    assert.equal(png.bytes.readUInt32BE(16), 2240);

    const svg = await page.evaluate(
      (text) => {
        const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        const all = (selector: string) => [...root.querySelectorAll(selector)];
        return {
          width: root.getAttribute("width"),
          paper: all("rect")[0].getAttribute("fill"),
          texts: all("text").map((label) => label.textContent.trim()),
          lines: all('polyline[stroke="#D55E00"]').map((line) => line.getAttribute("points")),
        };
      },
      (await save("SVG")).bytes.toString(),
    );
    assert.deepEqual([svg.width, svg.paper], ["560", "#fff"]);
    for (const text of ["Pressure p (GPa)", "−1.0", "1.0", "Variant 2"])
      assert.ok(svg.texts.includes(text), text);
    assert.ok(svg.lines.length > 0);

    const rows = csvLines((await save("CSV")).bytes).map((row) => row.split(","));
    const starts = rows.filter(([series]) => series === "Variant 2");
    assert.ok(starts.length >= 2);
    for (const [, p, shear] of starts)
      assertNear(Number(p), 5.06329 - 3.8258 * Number(shear), 1e-3);
  },
);

const anvil = {
  stress: [
    [-3.8, 0, 0],
    [0, -3.8, 0],
    [0, 0, -4.4],
  ],
};

pageTest(
  "the pole figure sets the orientation",
  { route: routeTo(anvil, { panel: "direction" }) },
  async (page) => {
    // Along [11-20], S:e = 0.6 (0.0318 − 0.0158/3), the most that compression can do.
    await assertText(
      page.getByRole("region", { name: "Which way" }),
      /easiest direction is \[(11-20|2-1-10)\], at 4\.06 GPa/,
    );
    const poles = figure(page, "Inverse pole figure");
    const place = await placeIn(poles, 0.6, 0.6);
    await page.mouse.move(...place);
    await assertText(poles.locator(".plot-readout"), /Starts at/);
    const [, start] = /Starts at (\S+)/.exec(await poles.locator(".plot-readout").innerText())!;
    await page.mouse.click(...place);
    await assertStart(page, `${start} GPa`);
    assert.ok((await caseInAddress(page)).orientation.bunge_deg[1] > 30);

    const svg = await download(page, () => poles.getByRole("button", { name: "SVG" }).click());
    assert.equal(svg.bytes.toString().match(/href="data:image\/png/g)?.length, 2);
  },
);

pageTest(
  "the start falls with the deviator, beside the paper's estimates",
  { route: routeTo({ stress: sheared(4, 0.1) }, { panel: "deviator" }) },
  async (page) => {
    const estimates = page.getByRole("table", { name: "estimates" });
    for (const drop of ["0.38", "0.65", "0.88", "1.52"])
      await assertText(estimates, new RegExp(drop));
    await assertText(page.getByRole("table", { name: "Onsets" }), /6\.00 0\.67/);
    const sweep = figure(page, "Start pressure against");
    await sweep.getByRole("application").press("ArrowUp");
    await assertText(
      sweep.locator("[aria-live]").first(),
      /Von Mises stress: [\d.]+ GPa, Start pressure/,
    );
    await sweep.getByRole("button", { name: "Table", exact: true }).click();
    await assertText(
      sweep.locator("tbody"),
      /Your deviator 0 5\.0633.*Your stress 0\.17321 4\.6807/,
    );
    await sweep.getByRole("button", { name: "Table", exact: true }).click();
    await sweep.locator("tbody").waitFor({ state: "detached" });
  },
);

async function csvOf(page: Page, plot: Locator) {
  const file = await download(page, () => plot.getByRole("button", { name: "CSV" }).click());
  return csvLines(file.bytes);
}

/** The work of normal stresses on variants 1, 2 and 3 of a crystal that is not turned. */
const works = ([s11, s22, s33]: number[]) =>
  [
    [-0.0318, 0.038],
    [0.02055, -0.01435],
    [0.02055, -0.01435],
  ].map(([e11, e22]) => e11 * s11 + e22 * s22 - 0.022 * s33);

const inKbar = routeTo(anvil, { unit: "kbar", positive: "compression" });

pageTest(
  "the planes read out and export stresses that start ω",
  { route: inKbar },
  async (page) => {
    const planes = figure(page, "Start planes");
    const inGpa = (kbar: string) => -Number(kbar) / 10;
    const variants = new Set<string>();
    for (const [across, down] of [
      [0.58, 0.3],
      [0.56, 0.45],
      [0.45, 0.38],
      [0.47, 0.45],
    ]) {
      await page.mouse.move(0, 0);
      await planes.locator(".plot-readout").waitFor({ state: "detached" });
      await page.mouse.move(...(await placeIn(planes, across, down)));
      const read = await planes.locator(".plot-readout").innerText();
      const [variant, ...stress] = read.match(/[\d.]+/g)!;
      const work = works(stress.map(inGpa));
      // Δψ + A, to the rounding of three stresses.
      assertNear(work[Number(variant) - 1], 0.08, 5e-4);
      assertNear(Math.max(...work), 0.08, 5e-4);
      variants.add(variant);
    }
    assert.ok(variants.size > 1);

    const [header, ...corners] = await csvOf(page, planes);
    assert.match(header, /σ₁₁, compression \+ \(kbar\)/);
    assert.ok(corners.length >= 9);
    for (const [name, ...stress] of corners.map((row) => row.split(",")))
      assertNear(works(stress.map(inGpa))[Number(name.at(-1)) - 1], 0.08, 1e-9);
  },
);

pageTest(
  "the pole figure's export stands alone",
  { route: inKbar, device: "phone" },
  async (page) => {
    await page.getByRole("tab", { name: "Direction" }).tap();
    const [header, ...rows] = await csvOf(page, figure(page, "Inverse pole figure"));
    assert.match(header, /Angle from \[0001\] \(°\),Azimuth from \[11-20\]/);
    assert.ok(rows.length > 500);
    for (const [polar, azimuth, , , start] of rows.map((row) => row.split(",").map(Number))) {
      const square = (wave: (angle: number) => number, degrees: number) =>
        wave((degrees * Math.PI) / 180) ** 2;
      const strains = [0, 60, 120].map((turn) => {
        const basal = 0.038 - (0.038 + 0.0318) * square(Math.cos, azimuth - turn);
        return basal * square(Math.sin, polar) - 0.022 * square(Math.cos, polar);
      });
      assertNear(start, (0.8 + 6 * (Math.min(...strains) + 0.0158 / 3)) / 0.0158, 1e-6);
    }
  },
);
