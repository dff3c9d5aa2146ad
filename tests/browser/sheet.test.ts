// The sheet in the Simulator: the first visit, its scenes, its picture, and loading it by hand.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { TARGET } from "../package/workspace.ts";
import { assertNear, caseInAddress, routeTo } from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";
import { button, chooseSet, cube, cubeColours, field, status, until } from "./simulator.ts";

const SHEET = { loading: { preset: "set1" }, simulation: { shape: "sheet", elements: 16 } };
const AT_REST = "At rest under the held load";

const opened = (aCase: object) =>
  ({ route: routeTo(aCase, {}, "simulator"), reducedMotion: "reduce" }) as const;
const heading = (page: Page, name: string) => page.getByRole("heading", { name }).waitFor();
const visit = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const slider = (page: Page) => page.getByRole("slider", { name: "Load by hand" });

async function percentOmega(page: Page) {
  return parseFloat(await page.locator(".timeline-place").innerText());
}

async function played(page: Page) {
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  await button(page, "Play").waitFor();
}

/** Returns once the case in the address ends with this load, and nothing changes any more. */
async function loadTo(page: Page, percent: number) {
  await field(page, "Load by hand").fill(String(percent));
  await until(async () => {
    const stages: { load?: number }[] = (await caseInAddress(page)).simulation.protocol ?? [];
    const last = stages.findLast(({ load }) => load !== undefined)?.load ?? NaN;
    return Math.abs(last - percent / 100) < 1e-12;
  });
  await status(page, AT_REST);
}

/** Each row's load, ω fraction and σ₁₁. */
async function history(page: Page) {
  const { bytes } = await download(page, () => button(page, "History (CSV)").click());
  const [header, ...rows] = csvLines(bytes).map((line) => line.split(","));
  const columns = ["load", "c", "stress_11"].map((name) =>
    header.findIndex((heading) => heading.startsWith(`${name} (`)),
  );
  return rows.map((row) => columns.map((column) => Number(row[column])));
}

pageTest(
  "a first visit plays the sheet, on a phone's first screen",
  { device: "phone" },
  async (page) => {
    await field(page, "My hydrostatic onset").fill("6");
    await page.reload();
    await visit(page, "Simulator");
    await heading(page, "Set 1, 64 × 64");
    await until(async () => (await percentOmega(page)) > 1);
    await page.getByText(/your material may behave otherwise/).waitFor();
    for (const part of [cube(page), page.locator(".timeline button")]) {
      const { y, height } = (await part.boundingBox())!;
      assert.ok(y + height <= page.viewportSize()!.height);
    }
    const { material, simulation } = await caseInAddress(page);
    assert.equal(material.hydrostatic_start, 6);
    assert.deepEqual(simulation, { shape: "sheet", elements: 64 });

    await slider(page).tap({ position: { x: 10, y: 10 } });
    await page.getByText(/loading by hand is recorded/).waitFor();
    assert.ok(Number(await slider(page).inputValue()) < 0.5);
  },
);

pageTest("an old link and a case file mean the cube", { route: routeTo({}) }, async (page) => {
  await visit(page, "Simulator");
  await heading(page, "Set 3, 8³");
  assert.deepEqual(await caseInAddress(page), {});

  await page.goto(page.url().split("#")[0]);
  const file = { name: "a.json", mimeType: "", buffer: Buffer.from('{"format": 1}') };
  await page.locator("header input[type=file]").setInputFiles(file);
  await until(async () => !(await caseInAddress(page)).stress);
  await visit(page, "Simulator");
  await heading(page, "Set 3, 8³");
});

pageTest("a loading chosen in Curves stays, on a cube", { route: "#/curves" }, async (page) => {
  await chooseSet(page, "set4");
  await visit(page, "Simulator");
  await heading(page, "Set 4, 16³");
});

const edited = {
  ...SHEET,
  material: { interaction: 0.03 },
  orientation: { bunge_deg: [0, 30, 0] },
};
pageTest(
  "a scene is one click, keeps the material, and Back undoes it",
  opened(edited),
  async (page) => {
    for (const [scene, run, line] of [
      ["One band", "Set 1, 64 × 64", /one band/],
      ["Three variants", "Set 6, 64 × 64", /one variant/],
      ["Plate from a nucleus", "Set 4, 16³", /flat plate/],
      ["Set 4", "Set 4, 16³", /all three variants/],
      ["Load and unload", "Set 1, 64 × 64", /on unloading/],
    ] as const) {
      await button(page, scene).click();
      await page.locator(".simulator-watch", { hasText: line }).waitFor();
      await heading(page, run);
      assert.equal(await button(page, scene).getAttribute("aria-pressed"), "true");
    }
    await button(page, "Stop").click();
    const { material, orientation, loading } = await caseInAddress(page);
    assert.deepEqual([material, orientation], [edited.material, undefined]);
    assert.equal(loading.unload, true);
    await page.evaluate(() => window.history.go(-5));
    await heading(page, "Set 1, 16 × 16");
    assert.deepEqual(await caseInAddress(page), edited);
  },
);

pageTest(
  "a fine mesh gets an estimate, and too fine a one a refusal",
  opened(SHEET),
  async (page) => {
    const estimate = page.getByText(/^This will take roughly \d+ (s|min)/);
    await field(page, "Elements along an edge").fill("64");
    assert.equal(await estimate.count(), 0);
    await field(page, "Elements along an edge").fill("129");
    await page.getByText(/129 is too many.* up to 128 × 128/).waitFor();
    await field(page, "Elements along an edge").fill("128");
    await estimate.waitFor();
    await page.getByRole("radio", { name: "Cube" }).check();
    assert.equal(await field(page, "Elements along an edge").inputValue(), "16");
    await field(page, "Elements along an edge").fill("32");
    await estimate.waitFor();
    assert.ok(await button(page, "Start").isEnabled());
  },
);

pageTest("the picture has the run's ω and its magnified strain", opened(SHEET), async (page) => {
  await played(page);
  await page.getByLabel("Predicted bands").uncheck();
  const deformation = page.getByRole("combobox", { name: "Deformation shown" });
  await deformation.selectOption("0");
  const { covered, omega } = await cubeColours(page);
  assertNear((100 * omega) / covered, await percentOmega(page), 15);

  await page.getByLabel("Timeline").press("End");
  await deformation.selectOption("5");
  assert.match((await cube(page).getAttribute("aria-label"))!, /× 5.* 1: periodic.* 2: free edge/);
  const aspect = await cube(page).evaluate((canvas: HTMLCanvasElement) => {
    const [x, y] = [canvas.width / 2, 0.45 * canvas.height];
    const [across, down] = [
      [0, y, canvas.width, 1],
      [x, 0, 1, 0.89 * canvas.height],
    ].map(([left, top, width, height]) => {
      const { data } = canvas.getContext("2d")!.getImageData(left, top, width, height);
      return data.filter((blue, at) => at % 4 === 2 && blue > data[at - 1] + 60).length;
    });
    return down / across;
  });
  // All ω: the transformation's stretches, 0.9682 and 1.038, and the elastic ones on top.
  const { bytes } = await download(page, () => button(page, "History (CSV)").click());
  const [header, ...rows] = csvLines(bytes).map((line) => line.split(","));
  const [width, height] = ["11", "22"].map((ij) => {
    const strain = Number(rows.at(-1)![header.indexOf(`strain_${ij} (1)`)]);
    return 1 + 5 * (Math.sqrt(1 + 2 * strain) - 1);
  });
  assert.ok(height / width > 1.4);
  assertNear(aspect, height / width, 0.03);

  const strip = await download(page, () => button(page, "Strip of stages (PNG)").click());
  assert.equal(strip.name, "omegalab-set1-sheet-16-stages.png");
  assert.ok(strip.bytes.readUInt32BE(16) > 3 * strip.bytes.readUInt32BE(20), "five side by side");
  await assertAccessible(page);
});

pageTest(
  "a run loaded by hand repeats from its link and in the command",
  opened(SHEET),
  async (page) => {
    await played(page);
    const [before, resting] = [await history(page), await percentOmega(page)];
    await button(page, "Hold here").click();
    await status(page, AT_REST);
    assertNear(await percentOmega(page), resting, 10);
    await loadTo(page, 1);
    assert.equal(await percentOmega(page), 0);

    const plantings = async () =>
      (await caseInAddress(page)).simulation.protocol.flatMap(
        (stage: { nucleus?: { center: number[] } }) => stage.nucleus?.center.join() ?? [],
      );
    await cube(page).press("ArrowRight");
    await cube(page).press("Enter");
    await until(async () => (await plantings()).length === 1);
    await status(page, AT_REST);
    assert.equal(await percentOmega(page), 0, "at so low a load it dissolves");
    const { width, height } = (await cube(page).boundingBox())!;
    await cube(page).click({ position: { x: 0.35 * width, y: 0.2 * height } });
    await until(async () => (await plantings()).length === 2);
    const [byKey, byClick] = await plantings();
    assert.equal(byKey, "0.5625,0.5,0.5");
    const [x, y] = byClick.split(",").map(Number);
    assert.ok(x < 0.4 && y > 0.7, byClick);

    await slider(page).press("ArrowRight");
    await loadTo(page, 3.4);
    assert.ok((await percentOmega(page)) > 40);
    assert.equal(await page.getByText(/settings have changed/).count(), 0);
    await assertAccessible(page);

    const byHand = await history(page);
    assert.deepEqual(byHand.slice(0, 20), before.slice(0, 20), "what came before is kept");
    const input = JSON.stringify(await caseInAddress(page));
    const printed = execFileSync(join(TARGET, "debug", "omegalab"), ["simulate", "-"], {
      input,
      maxBuffer: 1e8,
    });
    const repeated = JSON.parse(printed.toString());
    assert.equal(repeated.status, "finished");
    assert.equal(repeated.history.length, byHand.length);
    byHand.forEach(([load, c, stress], row) => {
      assertNear(repeated.history[row].load, load, 1e-7);
      assertNear(repeated.history[row].c, c, 1e-5);
      assertNear(repeated.history[row].stress[0][0], stress, 1e-4);
    });

    await page.reload();
    await status(page, "Finished");
    await button(page, "Play").waitFor();
    assert.deepEqual(await history(page), byHand);
    await loadTo(page, 0);
    assert.deepEqual((await history(page)).slice(0, byHand.length), byHand);

    await page.getByRole("radio", { name: "Cube" }).check();
    assert.deepEqual((await caseInAddress(page)).simulation, { elements: 16 });
    await page.goBack();
    await page.getByText(/loading by hand is recorded/).waitFor();
    await chooseSet(page, "set5");
    assert.equal((await caseInAddress(page)).simulation.protocol, undefined);
  },
);

pageTest("a field stands still while it is edited, and no longer", opened(SHEET), async (page) => {
  await played(page);
  const box = field(page, "Load by hand");
  await box.click();
  const before = await box.inputValue();
  await box.press("Control+a");
  // This moves the playhead as playing does: with no action of the user's elsewhere.
  await button(page, "Play").dispatchEvent("click");
  await page.getByText(/^100% ω at /).waitFor();
  assert.equal(await box.inputValue(), before);
  await page.keyboard.type("1");
  await page.keyboard.press("Enter");
  await page.getByText("0% ω at 1.00% compression", { exact: true }).waitFor();
  await status(page, AT_REST);
  assert.equal(await button(page, "Go on").count(), 0, "only a press changes the button");

  await cube(page).press("Enter");
  await page.getByText(/Your nucleus dissolved/).waitFor();
  await button(page, "Undo my changes").click();
  await status(page, "Complete");
  await until(async () => !(await caseInAddress(page)).simulation.protocol);

  const mesh = field(page, "Elements along an edge");
  await button(page, "One band").click();
  await mesh.press("ArrowUp");
  await until(async () => (await caseInAddress(page)).simulation.elements === 65);
  await page.goBack();
  await until(async () => (await mesh.inputValue()) === "16");
});

const halves = {
  loading: { preset: "set1", until: 0.01 },
  simulation: {
    ...SHEET.simulation,
    grains: [
      { center: [0.5, 0.25, 0.5], orientation: { bunge_deg: [10, 20, 30] } },
      { center: [0.5, 0.75, 0.5], orientation: { bunge_deg: [40, 50, 15] } },
    ],
  },
};
pageTest("a grain is named by pointing, and picked by a click", opened(halves), async (page) => {
  await played(page);
  await page.getByRole("combobox", { name: "Field" }).selectOption("grains");
  const { width, height } = (await cube(page).boundingBox())!;
  const at = (down: number) => ({ position: { x: 0.5 * width, y: down * height } });
  await cube(page).hover(at(0.6));
  await page.getByText("Grain 1: Bunge angles 10.0°, 20.0°, 30.0°").waitFor();
  await cube(page).click(at(0.3));
  await page.locator(".simulator-hint", { hasText: "Grain 2: Bunge angles 40.0°" }).waitFor();
  assert.equal(await page.getByRole("combobox", { name: "Grain shown" }).inputValue(), "2");
  assert.equal(await button(page, "Undo my changes").count(), 0, "the run is not taken over");

  await page.getByText("Loading rate and range").click();
  assert.equal(await field(page, "Last load").inputValue(), "1");
  await field(page, "Last load").fill("3");
  await until(async () => (await caseInAddress(page)).loading.until === 0.03);
  await chooseSet(page, "set5");
  await until(async () => (await caseInAddress(page)).loading.until === undefined);
});
