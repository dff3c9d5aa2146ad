// Each lesson as a reader takes it. The expected numbers are the model's reference values.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  assertNear,
  assertStart,
  assertText,
  button,
  caseInAddress,
  choose,
  field,
  routeTo,
} from "./calculator-page.ts";
import { assertAccessible, pageTest } from "./harness.ts";

const lesson = (number: number) =>
  ({ route: `#/lessons/${number}`, reducedMotion: "reduce" }) as const;
const readings = (page: Page) => page.locator(".readings");
const passage = (page: Page, index: number) => page.locator(".passage").nth(index);
const showMe = (page: Page, index: number) => passage(page, index).getByRole("button").click();
const openTool = (page: Page) => page.getByRole("link", { name: /^Open in/ }).click();

async function predict(page: Page, choice: string | RegExp, verdict: RegExp) {
  const chosen = page.getByRole("group").getByRole("button", { name: choice });
  await chosen.waitFor();
  assert.equal(await page.locator(".passage, .verdict, .tool-link").count(), 0);
  await chosen.click();
  await assertText(page.locator(".verdict"), verdict);
  assert.equal(await page.locator(".choice.right").count(), 1);
}

/** The numbers above the figure, once the run has played and come to rest. */
async function restingNumbers(page: Page) {
  await button(page, "Play").waitFor({ timeout: 120_000 });
  return (await readings(page).locator("dd").allInnerTexts()).map(parseFloat);
}

pageTest("the index leads to a lesson, and keeps and clears answers", {}, async (page) => {
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: /Lesson 7/ }).waitFor();
  await page.getByRole("link", { name: /Lesson 2/ }).click();
  await button(page, "Skip to the answer").click();
  await page.reload();
  await assertText(page.locator(".verdict"), /^The answer:/);
  await page.getByRole("article").getByRole("link", { name: "Lessons" }).click();
  await page.getByText("Lesson 2 · answered").waitFor();
  await button(page, "Clear my answers").click();
  await page.getByText("Lesson 2", { exact: true }).waitFor();
  await page.evaluate(() => (location.hash = "#/lessons/8"));
  await page.getByText("There is no such lesson").waitFor();
});

pageTest("1: the load picks the variant", lesson(1), async (page) => {
  const cells = page.locator(".variant-cells");
  await assertText(cells, /(W = \?.*){3}/);
  await predict(page, "Variant 1", /^Not so.*Variants 2 and 3/);
  await assertText(cells, /−0\.038 GPa.*\+0\.014 GPa.*\+0\.014 GPa/);
  await choose(page, "Axis 1");
  await assertText(page.locator(".leads figcaption"), /Variant 1 W = \+0\.032/);

  const outlines = () =>
    page
      .locator(".from-above polygon")
      .evaluateAll((all) => new Set(all.map((each) => each.getAttribute("points"))).size);
  assert.equal(await outlines(), 4);
  await field(page, "From α to ω").fill("0");
  await assertText(passage(page, 1).locator("[aria-pressed=false]"), /Show me/);
  assert.equal(await outlines(), 1);

  await openTool(page);
  await page.getByRole("tab", { name: "Variants", selected: true }).waitFor();
  assert.deepEqual((await caseInAddress(page)).stress.flat(), [-1, 0, 0, 0, 0, 0, 0, 0, 0]);
});

pageTest("2: either sense of σ12 lowers the start, and σ13 does not", lesson(2), async (page) => {
  await field(page, "Shear σ₁₂").fill("0.23");
  await assertText(readings(page), /Lowered by 0\.88 GPa First to form Variant 2/);
  assert.equal(await page.getByRole("slider").getAttribute("min"), "0");
  await predict(page, /again/, /^Right: At 3\.53 GPa again/);
  await assertText(readings(page), /3\.53 GPa.*Variant 3/);
  await showMe(page, 2);
  await assertText(readings(page), /5\.06 GPa Lowered by 0\.00 GPa/);
  await showMe(page, 1);
  await field(page, "Shear σ₁₂").fill("-0.1");
  await assertText(readings(page), /4\.68 GPa Lowered by 0\.38 GPa/);
  await openTool(page);
  await assertStart(page, "4.68 GPa");
  await page.goBack();
  await assertText(readings(page), /4\.68 GPa/);
  await button(page, "Ask again").click();
  await assertText(readings(page), /Variant 2/);
});

pageTest(
  "3: reversed shear closes the loop only if the variant persists",
  lesson(3),
  async (page) => {
    await assertText(readings(page), /^α → ω at 5\.06 GPa$/);
    await predict(page, /More than/, /^Not so.*Less than 5\.06/);
    await assertText(readings(page), /5\.06 GPa.*1\.52 GPa.*3\.54 GPa/);
    await showMe(page, 2);
    await assertText(passage(page, 2), /±0\.463 GPa/);
    await assertText(readings(page), /3\.29 GPa.*3\.29 GPa.*0\.00 GPa/);
    await openTool(page);
    await page.getByText(/The loop is 0\.00\sGPa wide/).waitFor();
    await page.goBack();
    await choose(page, "Is free to turn");
    await assertText(passage(page, 3), /above 0\.056 GPa/);
    await assertText(readings(page), /3\.29 GPa.*−0\.25 GPa.*3\.54 GPa/);
    await openTool(page);
    await page.getByText(/Variant 2 would not persist/).waitFor();
  },
);

pageTest("4: one crystal softens, hardens and snaps back", lesson(4), async (page) => {
  await assertText(readings(page), /softens Start 2\.54 GPa Finish 0\.75 GPa/);
  await predict(page, "It climbs", /^Right/);
  await assertText(readings(page), /hardens Start 3\.36 GPa Finish 10\.14 GPa/);
  await showMe(page, 2);
  await assertText(readings(page), /snaps back/);
  await field(page, "Misfit A").fill("0.01");
  await assertText(readings(page), /softens/);
  await showMe(page, 1);
  await assertText(readings(page), /snaps back Start 4\.30 GPa Finish 1\.38 GPa/);
  await openTool(page);
  await assertText(page.locator(".curve-summary"), /−4\.295 GPa/);
});

pageTest("5: plates need a fine mesh and a slow load", lesson(5), async (page) => {
  const [coarse, uniformStress] = await restingNumbers(page);
  assert.ok(coarse < 0.02);
  assertNear(uniformStress, 1.64, 0.03);
  await predict(page, /plates/, /^Right/);
  const [fine, fineStress] = await restingNumbers(page);
  assertNear(fineStress, 1.64, 0.05);
  await showMe(page, 2);
  const [fast, fastStress] = await restingNumbers(page);
  assert.ok(fast < 0.02 && fastStress > 1.3 * uniformStress);
  await showMe(page, 1);
  const [blurred, blurredStress] = await restingNumbers(page);
  assertNear(blurred, 0.3, 0.05);
  assertNear(blurredStress, 1.64, 0.05);
  assert.ok(fine > blurred);

  const place = await page.locator(".timeline-place").innerText();
  await openTool(page);
  await page.getByRole("heading", { name: "Set 1, 8³" }).waitFor();
  await button(page, "Play").waitFor({ timeout: 120_000 });
  assert.equal(await page.locator(".timeline-place").innerText(), place);
});

pageTest("6: the first grain to start is overtaken", lesson(6), async (page) => {
  await page.getByRole("application", { name: /^The sample/ }).waitFor();
  await predict(page, /across the load/, /^Not so.*c along the load/);
  const [starter, winner] = await restingNumbers(page);
  assert.ok(starter > 60 && winner < 30, `${starter}° and ${winner}°`);
  await assertAccessible(page);
  await showMe(page, 2);
  const cube = page.getByRole("application", { name: /^Grain \d+/ });
  const name = await cube.getAttribute("aria-label");
  await openTool(page);
  await page.getByRole("heading", { name: "Set 6, 12³" }).waitFor();
  assert.equal(await cube.getAttribute("aria-label"), name);
});

pageTest("7: stress explains a third of the drop", { ...lesson(7), from: "file" }, async (page) => {
  await predict(page, "All of it", /^Not so.*About a third/);
  // 2.762 × 0.40√3 = 1.914 of 5.33, and of 2.70.
  await assertText(readings(page), /5\.33 GPa.*4\.09 GPa.*36%/);
  await showMe(page, 1);
  await assertText(passage(page, 1), /bear 1\.93 GPa/);
  await assertText(readings(page), /0\.67 GPa.*100%/);
  await showMe(page, 2);
  await assertText(readings(page), /2\.70 GPa.*3\.49 GPa.*71%/);
  await openTool(page);
  await page.getByText(/No: the sample would yield first.*at least 0\.98\sGPa/).waitFor();
});

pageTest(
  "a lesson ignores the material of the other views",
  { route: routeTo({ material: { interaction: 0.01 } }, {}, "lessons/3") },
  async (page) => {
    await assertText(readings(page), /5\.06 GPa/);
    assert.deepEqual(await caseInAddress(page), { material: { interaction: 0.01 } });
  },
);

pageTest(
  "every lesson is accessible and fits, dark, at 360 px",
  { ...lesson(1), device: "phone", colorScheme: "dark" },
  async (page) => {
    for (let number = 1; number <= 7; number++) {
      await page.getByText(`${number} of 7`).waitFor();
      await page.locator(".choice").first().tap();
      await page.locator(".verdict").waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      await assertAccessible(page);
      await page.getByRole("link", { name: /^Next:/ }).tap();
    }
  },
);
