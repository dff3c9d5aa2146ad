// The page's unit and sign in every view, and what the views say of another metal or a sample.
// Expected values follow by hand from σ:ε = Δψ ± A, which is 80 MPa at the start and 24 at the end.
import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { assertNear, assertText, caseInAddress, chooseUnits } from "./calculator-page.ts";
import { field, figure, routeTo, unfold } from "./calculator-page.ts";
import { assertAccessible, download, pageTest } from "./harness.ts";
import { cube, cubeAtRest, plotCsv } from "./simulator.ts";

const FLIPPED = { unit: "MPa", positive: "compression" };
const model = { strain: "small" };
const [START, FINISH, HYDROSTATIC] = [80 / 0.0318, 24 / 0.0318, 80 / 0.0158];

function opened(view: string, aCase: object, views: object = {}) {
  const state = JSON.stringify({ case: aCase, views: { page: FLIPPED, ...views } });
  const route = `#/${view}?v=1&s=${deflateSync(state).toString("base64url")}`;
  return { route, reducedMotion: "reduce" } as const;
}

const select = (page: Page, name: string, value: string) =>
  page.getByRole("combobox", { name, exact: true }).selectOption(value);

/** Each line of the view, or name given to a screen reader, that holds “GPa”. */
async function linesInGpa(page: Page) {
  const texts = await page
    .locator("main")
    .evaluate((main: HTMLElement) => [
      main.innerText,
      ...[...main.querySelectorAll("[aria-label], [aria-valuetext]")].map(
        (element) => `${element.ariaLabel} ${element.ariaValueText}`,
      ),
    ]);
  return texts.flatMap((text) => text.split("\n")).filter((line) => line.includes("GPa"));
}

// This route holds the unit and sign among the Calculator's settings, as older links do.
const oldLink = { route: routeTo({ model }, FLIPPED, "curves") };
pageTest("Curves follows an older link's unit and sign", oldLink, async (page) => {
  const summary = page.locator(".curve-summary");
  await assertText(summary, /σ11, compression \+ 2516 MPa 2\.43% compression .* 755 MPa/);
  await assertText(
    page.getByRole("table", { name: "Cauchy stress, compression positive" }),
    /σ₁₁ \(MPa\).* Start 0\.02428 2515\.7 0\.0 0\.0 838\.6 .* Finish \S+ 754\.7/,
  );
  assert.deepEqual(await linesInGpa(page), []);

  const plot = figure(page, "Stress–strain curve");
  const saved = async (format: string) =>
    (await download(page, () => plot.getByLabel(`Download ${format}`).click())).bytes.toString();
  assert.match(await saved("SVG"), /Compressive stress σ₁₁ \(MPa\)/);
  const [header, ...rows] = (await saved("CSV")).trim().split(/\r?\n/);
  assert.match(header, /c₃,"σ₁₁, compression \+ \(MPa\)",.*,p \(MPa\),Strain ε₁₁,/);
  const finish = rows.map((row) => row.split(",").map(Number)).find((row) => row[3] === 1)!;
  assertNear(finish[7], FINISH, 1e-4);
  assertNear(finish[13], FINISH / 3, 1e-4);
  assert.ok(finish[14] < 0, "a shortening stays negative");

  await select(page, "Loading", "set2");
  await page.getByRole("button", { name: "Use that model" }).click();
  await assertText(page.locator(".curve-response"), /A is 28 MPa.* σ₁₁ = −80470 ε₁₁ \+ /);
  await select(page, "Loading", "set5");
  await assertText(summary, /p 5063 MPa .* 1519 MPa/);
  await assertText(page.locator(".curve-response"), /jumps: at 5063 MPa.* p = −171500 ΔV\/V/);
  await field(page, "End the curve at this load").fill("4000.7");
  await assertText(page.locator(".note.warning"), /load of 400[01] MPa, where/);
  assert.equal((await caseInAddress(page)).loading.until, 4.0007);

  // The older settings must not come back over a new choice.
  await field(page, "End the curve at this load").fill("");
  await chooseUnits(page, "GPa", "Tension is +");
  await page.reload();
  await assertText(summary, /p 5\.063 GPa/);
});

pageTest("a loading is typed in the unit and sign", opened("curves", { model }), async (page) => {
  const summary = page.locator(".curve-summary");
  await unfold(page, "Preload");
  await field(page, "Confining pressure").fill("1000");
  assert.equal(await field(page, "Preload σ22").inputValue(), "1000");
  // σ11 = 1000 + (80 − 15.8)/0.0318
  await assertText(summary, /3019 MPa/);
  await field(page, "Confining pressure").fill("0");
  await field(page, "Preload σ12").pressSequentially(".1234567");
  assert.equal((await caseInAddress(page)).loading.preload[0][1], -0.0001234567);
  await field(page, "Preload σ12").fill("0");

  // Beside an imposed strain, a stress per load has a unit.
  await select(page, "Loading", "custom");
  await field(page, "Component 22 per load").fill("700");
  assert.equal((await caseInAddress(page)).loading.stress[1][1], -0.7);
  // Without one, the load has it. Pure shear starts at 80/(2 × 0.03022).
  await field(page, "Component 22 per load").fill("0");
  await field(page, "Component 11 per load").fill("0");
  await field(page, "Component 12 per load").fill("1");
  assert.equal((await caseInAddress(page)).loading.stress[0][1], -1);
  await assertText(summary, /σ12, compression \+ 1323 MPa/);
  await assertText(page.getByRole("table", { name: "Cauchy" }), /Load \(MPa\).* Start 1323\.4/);
  assert.deepEqual(await linesInGpa(page), []);

  await page.getByRole("button", { name: /^Unit and sign/ }).click();
  await assertAccessible(page);
});

const pressed = { loading: { preset: "set5" }, simulation: { elements: 2, grains: 2 }, model };
const firstFrame = { simulator: { field: "sigma11", row: 0 } };
const simulated = opened("simulator", pressed, firstFrame);
pageTest("the Simulator follows the unit and sign, also after a run", simulated, async (page) => {
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  // The playhead runs to the end before it comes to rest on the link's frame.
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await unfold(page, "Each grain's averages");
  await page.locator("summary", { hasText: "rate" }).first().click();
  await unfold(page, "Accuracy");
  await assertText(page.locator(".strain-note"), /crystal starts at 5063 MPa/);
  assert.deepEqual(
    (await linesInGpa(page)).filter((line) => !line.includes("always in GPa")),
    [],
  );

  // In elastic α under a pressure, every normal stress is about that pressure.
  const load = Number(/at (\d+)\sMPa/.exec(await page.locator(".timeline-place").innerText())![1]);
  assert.ok(load > HYDROSTATIC / 2 && load < HYDROSTATIC, `${load}`);
  const key = async (title: string) => {
    await cubeAtRest(page);
    const label = (await cube(page).getAttribute("aria-label"))!.replaceAll("−", "-");
    assert.ok(label.includes(title), label);
    const [low, high] = /from (\S+) to (\S+)\./.exec(label)!.slice(1).map(Number);
    return (low + high) / 2;
  };
  assertNear(await key("Stress σ₁₁, compression + (MPa)"), load, 0.05 * load);
  const grain = page
    .getByRole("table", { name: /compression positive/ })
    .getByRole("row")
    .nth(1);
  const cells = await grain.getByRole("cell").allInnerTexts();
  for (const cell of cells.slice(-4)) assertNear(Number(cell), load, 0.05 * load);
  const stresses = await plotCsv(page, figure(page, "Averaged stress"));
  assertNear(stresses.find(([line]) => line.startsWith("Set 5"))![2], load, 1);
  assertNear((await plotCsv(page, figure(page, "Fractions against")))[0][1], load, 1);

  await field(page, "Rate").fill("0.00000012");
  await field(page, "First load").fill("4100");
  const { rate, from_load } = (await caseInAddress(page)).simulation;
  assert.deepEqual([rate, from_load], [1.2e-10, 4.1]);

  await chooseUnits(page, "kbar", "Tension is +");
  assertNear(await key("Stress σ₁₁, tension + (kbar)"), -load / 100, 0.0005 * load);
  assertNear((await plotCsv(page, figure(page, "Fractions against")))[0][1], load / 100, 0.01);
  assert.equal(await field(page, "First load").inputValue(), "41");
});

const predictions = Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((lesson) => [lesson, null]));
const titanium = { material: { preset: "ti" }, sample: { texture: "random" }, model };
const lessons = opened("lessons/1", titanium, {
  lessons: { predictions, pressure: 6.5, sheet_load: 2 },
});
pageTest("the lessons follow the unit and sign, and keep to zirconium", lessons, async (page) => {
  const main = page.locator("main");
  const visit = async (lesson: number, text: RegExp) => {
    await page.evaluate((hash) => (location.hash = hash), `#/lessons/${lesson}`);
    await assertText(main, text);
    assert.deepEqual(await linesInGpa(page), []);
  };
  await visit(
    1,
    /chosen titanium, but .* paper's zirconium.* Load 500 MPa Direction 90° .* Variant 1 −19 MPa/,
  );
  await visit(3, /rolls, at 5063 MPa.* Loop width 3544 MPa/);
  assertNear(
    Math.max(...(await plotCsv(page, figure(page, "Fraction of ω"))).map(([, x]) => x)),
    6500,
    1e-6,
  );
  await visit(4, /from 28 MPa to 45 MPa/);
  await visit(5, /close to 16\d\d MPa/);
  await visit(7, /explain 6000 → 670 MPa.* Measured drop 5330 MPa/);

  // Variant 2 is helped by a σ12 that is negative where compression is positive.
  await visit(2, /At −400 MPa.* ω starts at 3533 MPa .* First to form Variant 2/);
  await field(page, "Shear σ₁₂").fill("400");
  await assertText(main, /ω starts at 3533 MPa .* First to form Variant 3/);
  const [, x, y] = (await plotCsv(page, figure(page, "Start pressure"))).at(-1)!;
  assertNear(x, 400, 1e-6);
  assertNear(y, (80 - 400 * 0.0698 * Math.sqrt(0.75)) / 0.0158, 1e-3);
  await page.getByRole("link", { name: "Open in the Calculator" }).click();
  await page.getByRole("button", { name: "Unit and sign: MPa, compression +" }).waitFor();
  assert.equal((await caseInAddress(page)).stress[0][1], -0.4);
});

pageTest(
  "titanium and a texture are named for what they are",
  opened("curves", titanium),
  async (page) => {
    const notes = page.locator(".crystal-note");
    // (50 + 28 + 33)/0.04145
    await assertText(page.locator(".curve-summary"), /2678 MPa/);
    await assertText(notes.first(), /one crystal\. It does not use your sample's texture\./);
    await page.getByRole("link", { name: "assumed values" }).click();

    const section = (name: string) => page.getByRole("region", { name, exact: true });
    await assertText(section("Titanium"), /Dewaele.* Assumed\. .*Silcock.*Errandonea/);
    await assertText(section("The transformation pressure"), /zirconium's .* starts at 5063 MPa/);
    const row = page
      .getByRole("table", { name: /Sets 1 and 3.*compression/ })
      .getByRole("row")
      .nth(1);
    assert.deepEqual(await row.getByRole("cell").allTextContents(), [
      "2650",
      START.toFixed(0),
      "−5.1",
    ]);
    // What stays in GPa is the stiffness, the mobility, and what is quoted from a source.
    const quoted = `${await section("Notes on the paper").innerText()}${await section("Titanium").innerText()}`;
    assert.deepEqual(
      (await linesInGpa(page)).filter(
        (line) => !quoted.includes(line) && !/Elastic constants|per GPa·s/.test(line),
      ),
      [],
    );
  },
);
