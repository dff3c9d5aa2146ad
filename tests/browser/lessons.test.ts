// Each lesson as a reader takes it. The expected numbers are the model's reference values.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  assertNear,
  assertStart,
  assertText,
  button,
  caseInAddress,
  chooseUnits,
  field,
  routeTo,
} from "./calculator-page.ts";
import { assertAccessible, pageTest } from "./harness.ts";

const lesson = (number: number) =>
  ({ route: `#/lessons/${number}`, reducedMotion: "reduce" }) as const;
const readings = (page: Page) => page.locator(".readings");
const passage = (page: Page, index: number) => page.locator(".passage").nth(index);
const openTool = (page: Page) => page.getByRole("link", { name: /^Open in/ }).click();

async function predict(page: Page, choice: string | RegExp, verdict: RegExp) {
  const chosen = page.getByRole("group").getByRole("button", { name: choice });
  await chosen.waitFor();
  assert.equal(await page.locator(".passage, .verdict, .tool-link").count(), 0);
  await chosen.click();
  await assertText(page.locator(".verdict"), verdict);
  assert.equal(await page.locator(".choice.right").count(), 1);
}

/** Presses a passage's button, and waits for the readings that its text describes. */
async function showMe(page: Page, index: number, shown: RegExp) {
  await passage(page, index).getByRole("button").click();
  await passage(page, index).getByRole("button", { pressed: true }).waitFor();
  await assertReadings(page, shown);
}

/** Waits for as long as a simulation may take. */
async function assertReadings(page: Page, shown: RegExp) {
  const deadline = Date.now() + 120_000;
  const text = async () => (await readings(page).innerText()).replace(/\s+/g, " ");
  while (!shown.test(await text()) && Date.now() < deadline) await page.waitForTimeout(50);
  await assertText(readings(page), shown);
}

async function answer(page: Page, number: number, typed: string | number, reply: RegExp) {
  await field(page, `Answer to exercise ${number}`).fill(`${typed}`);
  await page.keyboard.press("Enter");
  await assertText(page.locator(".exercise-reply").nth(number - 1), reply);
}

/** The two answers are worked out here from the numbers in the exercises' texts. */
async function solve(page: Page, ...answers: [number, number]) {
  for (const [index, right] of answers.entries()) {
    await answer(page, index + 1, 1.1 * right, /^(?!Right)\w/);
    await answer(page, index + 1, right, /^Right\. /);
  }
}

/** Drags across an element, between two places given as shares of its width and height. */
async function drag(page: Page, selector: string, ...places: [number, number][]) {
  const box = (await page.locator(selector).first().boundingBox())!;
  for (const [index, [x, y]] of places.entries()) {
    await page.mouse.move(box.x + x * box.width, box.y + y * box.height);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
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

pageTest(
  "0: the strain changes the volume, and the shuffle the pattern",
  lesson(0),
  async (page) => {
    await assertText(readings(page), /0\.00 Å .* 0\.0%$/);
    await drag(page, ".atom-views svg", [0.2, 0.5], [0.95, 0.5]);
    await assertText(readings(page), /0\.78 Å .* −3\.2%$/);
    await predict(page, "The shuffle", /^Not so.*The strain/);
    await showMe(page, 0, /0\.00 Å .* −3\.2% .* 22\.87 Å³/);
    await showMe(page, 1, /0\.81 Å .* 0\.0% .* 23\.27 Å³/);
    await showMe(page, 2, /0\.78 Å .* −3\.2% .* 22\.87 Å³/);

    // From the side, a violet atom has three violet neighbours at a/√3 of ω.
    const honeycomb = await page
      .locator(".atom-views figure:last-child .honeycomb")
      .evaluateAll((all) =>
        all.map((atom) => ["cx", "cy"].map((name) => Number(atom.getAttribute(name)) / 10)),
      );
    const [x, y] = honeycomb.find((place) => Math.hypot(...place) < 4)!;
    const distances = honeycomb.map(([u, v]) => Math.hypot(u - x, v - y).toFixed(3));
    assert.deepEqual(distances.filter((distance) => Number(distance) < 4).sort(), [
      "0.000",
      "2.905",
      "2.905",
      "2.905",
    ]);
    await solve(page, 100 * (3.1289 / 3.2317 - 1), (Math.sqrt(0.75) * 5.032 ** 2 * 3.129) / 3);
  },
);

pageTest("1: the load picks the variant", lesson(1), async (page) => {
  const [cells, leaders] = [page.locator(".variant-cells"), page.locator(".leads")];
  await assertText(cells, /Variant 1 Variant 2 Variant 3$/);
  await predict(page, "Variant 1", /^Not so.*Variants 2 and 3/);
  await assertText(cells, /−0\.019 GPa.*\+0\.007 GPa.*\+0\.007 GPa/);
  await showMe(page, 2, /Along c/);
  await assertText(cells, /(\+0\.011 GPa.*){3}/);
  await showMe(page, 1, / 0° from axis 1/);
  await assertText(leaders, /Variant 1 \+0\.016/);
  await drag(page, ".variant-patch", [0.9, 0.5], [0.7, 0.15]);
  await assertText(leaders, /Variant 3 \+0\.016/);
  await passage(page, 1).getByRole("button", { pressed: false }).waitFor();
  await solve(page, -0.3 * 0.038, 0.6 * 0.0318 - 0.4 * 0.038);

  await showMe(page, 1, / 0° from axis 1/);
  await openTool(page);
  await page.getByRole("tab", { name: "Variants", selected: true }).waitFor();
  assert.deepEqual((await caseInAddress(page)).stress.flat(), [-0.5, 0, 0, 0, 0, 0, 0, 0, 0]);
});

pageTest("2: either sense of σ12 lowers the start, and σ13 does not", lesson(2), async (page) => {
  await field(page, "Shear σ₁₂").fill("0.23");
  await assertText(readings(page), /Lowered by 0\.88 GPa First to form Variant 2/);
  assert.equal(await page.getByRole("slider").getAttribute("min"), "0");
  await predict(page, /again/, /^Right: At 3\.53 GPa again/);
  await assertText(readings(page), /3\.53 GPa.*Variant 3/);
  await showMe(page, 2, /5\.06 GPa Lowered by 0\.00 GPa/);
  await showMe(page, 1, /4\.30 GPa.*Variant 2/);

  // The block leans by σ12/(c11 − c12), enlarged six times. The picture's y runs down.
  const transform = await page.locator(".sheared g:has(.block)").getAttribute("transform");
  assertNear(Number(transform!.split(" ")[1]), (-6 * 0.2) / (146.7 - 68.5), 1e-9);
  // The mark begins at the shear whose von Mises stress is 0.69 GPa.
  const [track, mark] = await Promise.all(
    [page.getByRole("slider"), page.locator(".marked-zones .right")].map((part) =>
      part.boundingBox(),
    ),
  );
  await page.mouse.click(mark!.x, track!.y + track!.height / 2);
  assertNear(Number(await page.getByRole("slider").inputValue()), 0.4, 0.011);

  await solve(page, (0.08 - 0.0604 * 0.15) / 0.0158, (0.0158 * 4 - 0.08) / 0.0604);
  await field(page, "Shear σ₁₂").fill("-0.1");
  await assertText(readings(page), /4\.68 GPa Lowered by 0\.38 GPa/);
  await openTool(page);
  await assertStart(page, "4.68 GPa");
  await page.goBack();
  await assertText(readings(page), /4\.68 GPa/);
  await button(page, "Ask again").click();
  await assertText(readings(page), /Variant 2/);
});

pageTest("an exercise follows the page's unit and sign", lesson(2), async (page) => {
  await button(page, "Skip to the answer").click();
  await answer(page, 2, "-0,278", /^Right\. .* −0\.278 GPa\.$/);
  await chooseUnits(page, "MPa", "Compression is +");
  assert.equal(await field(page, "Answer to exercise 2").inputValue(), "");
  await answer(page, 2, -278, /sign is not.*compression as positive/);
  await answer(page, 2, 278, /^Right\. .* 278 MPa\.$/);
  await button(page, "Solution").first().click();
  await assertText(page.locator(".exercise-reply").first(), /is 4489 MPa\.$/);
});

pageTest("3: the ball jumps late both ways, and a threshold keeps it", lesson(3), async (page) => {
  const press = async (pressure: number, phase: string) => {
    await field(page, "Pressure").fill(`${pressure}`);
    await assertText(readings(page), new RegExp(`^Phase ${phase} `));
    await page.getByRole("img", { name: `ball at the ${phase} end` }).waitFor();
  };
  await press(5.06, "α");
  await press(5.07, "ω");
  // The way back is the question.
  await press(1, "ω");
  await predict(page, /ends are level/, /^Not so.*Well below 3\.29/);
  await assertText(readings(page), /^Phase α .*5\.06 GPa.*1\.52 GPa.*3\.54 GPa/);
  await press(6, "ω");
  await press(1.52, "ω");
  await press(1.51, "α");
  await press(3.29, "α");
  await showMe(page, 1, /^Phase ω .*3\.54 GPa/);
  await showMe(page, 4, /^Phase ω .*ω → α at −0\.38 GPa/);
  assert.equal(await field(page, "Pressure").inputValue(), "0");
  await field(page, "Threshold for ω → α").fill("0.023");
  await assertText(readings(page), /^Phase α /);

  await showMe(page, 2, /^Phase ω .*3\.29 GPa.*3\.29 GPa.*0\.00 GPa/);
  await assertText(passage(page, 2), /±0\.463 GPa/);
  await openTool(page);
  await page.getByText(/The loop is 0\.00\sGPa wide/).waitFor();
  await page.goBack();
  await showMe(page, 3, /^Phase ω .*3\.29 GPa.*−0\.25 GPa.*3\.54 GPa/);
  await assertText(passage(page, 3), /still 3\.54 GPa wide/);
  await solve(page, (2 * 0.02) / 0.0158, (0.024 - 0.036) / 0.0158);
  await openTool(page);
  await page.getByText(/Variant 2 would not persist/).waitFor();
});

pageTest("4: one crystal softens, hardens and snaps back", lesson(4), async (page) => {
  await assertText(readings(page), /softens Start 2\.54 GPa Finish 0\.75 GPa/);
  await predict(page, "It climbs", /^Right/);
  await assertText(readings(page), /hardens Start 3\.36 GPa Finish 10\.14 GPa/);
  await showMe(page, 2, /snaps back/);
  await field(page, "Interaction energy A").fill("0.01");
  await assertText(readings(page), /softens/);
  await showMe(page, 1, /snaps back Start 4\.30 GPa Finish 1\.38 GPa ω so far 100%/);
  // It starts at a strain of 0.02704, and jumps there.
  await field(page, "Compression").fill("2.70");
  await assertText(readings(page), /ω so far 0%/);
  await solve(page, 0.08 / 0.0318, (0.052 - 0.012) / 0.0318);
  await openTool(page);
  await assertText(page.locator(".curve-summary"), /−4\.295 GPa/);
});

pageTest(
  "5: a band forms at the predicted angle and stress, given flaws",
  lesson(5),
  async (page) => {
    await page.locator(".guessed-sheet canvas").waitFor();
    await drag(page, ".guessed-sheet svg", [0.5, 0.2], [0.85, 0.3]);
    await field(page, "Stress at 3.5%").fill("2");
    await assertText(readings(page), /Your angle 30° Your stress 2\.00 GPa/);
    await predict(page, /stays level/, /^Right/);
    // The Maxwell stress is 0.052/0.0318 = 1.635 at small strain, and the band lies at 90° − 48.0°.
    await assertReadings(page, /Stress 1\.6[0-5] GPa ω in the sheet 6\d% Band's angle 4[1-3]°/);
    await assertText(passage(page, 0), /close to 1\.6[0-5] GPa.*You guessed 2\.00 GPa/);
    await assertText(passage(page, 1), /42° from the load.*You guessed 30°/);
    assert.equal(await page.locator(".guessed-sheet .fit").count(), 0);
    await showMe(page, 1, /Stress 1\.6[0-5] GPa ω in the sheet 6\d% Band's angle 4[1-3]°/);
    const turn = await page.locator(".guessed-sheet .fit").first().getAttribute("transform");
    assertNear(parseFloat(turn!.replace("rotate(", "")), 42, 0.5);
    await showMe(page, 2, /Stress 2\.1\d GPa ω in the sheet 2\d% Band's angle No band/);
    await solve(page, 30, (0.052 + 0.01) / 0.0318);
    await openTool(page);
    await assertText(page.locator(".timeline-place"), /^2\d% ω/);
  },
);

pageTest("6: the grains that start first are overtaken", lesson(6), async (page) => {
  const lead = async () => {
    const [, along, across] = (await readings(page).locator("dd").allInnerTexts()).map(parseFloat);
    return along / across;
  };
  await page.getByRole("application", { name: /^The sample/ }).waitFor();
  await predict(page, /across the load/, /^Not so.*c along the load/);
  await assertReadings(page, /sample (28\.[5-9]|29\.\d|30\.\d|31\.[0-4])%/);
  assert.ok((await lead()) > 1.4);
  await showMe(page, 1, /sample (0\.[5-9]|1\.\d)%/);
  await page.getByText(/^Colours are deepened \d+ times/).waitFor();
  assert.ok((await lead()) < 1);
  await assertText(passage(page, 1), /axis [6-8]\d° from the load/);
  await showMe(page, 2, /sample (28\.[5-9]|29\.\d|30\.\d|31\.[0-4])%/);
  await assertText(passage(page, 2), /by only [12]?\d°/);
  await solve(page, 0.08 / 0.022, (3.8 - 3.18) / 2);
  const cube = page.getByRole("application", { name: /^Grain \d+/ });
  const name = await cube.getAttribute("aria-label");
  await openTool(page);
  await page.locator(".simulator").waitFor();
  assert.equal(await cube.getAttribute("aria-label"), name);
});

pageTest("7: stress explains a third of the drop", { ...lesson(7), from: "file" }, async (page) => {
  await predict(page, "All of it", /^Not so.*About a third/);
  // 2.762 × 0.40√3 = 1.914 of 5.33, and of 2.70.
  await assertText(readings(page), /5\.33 GPa.*36%.*holds/);
  await showMe(page, 1, /5\.33 GPa.*36%.*If it did not yield 100%/);
  await assertText(passage(page, 1), /bear 1\.93 GPa/);
  await showMe(page, 3, /36%.*If it did not yield 62%/);
  assert.equal(await field(page, "Von Mises stress").inputValue(), "1.2");
  await showMe(page, 4, /36%.*holds/);
  await showMe(page, 2, /2\.70 GPa.*71%.*If it did not yield 100%/);
  await solve(page, 5.9 - 2.76 * 0.5, (5.4 - 1.2) / 2.76);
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
  "on a phone, every lesson is accessible, and keeps its figure in view with its text",
  { ...lesson(0), device: "phone", colorScheme: "dark" },
  async (page) => {
    const replies = new Set<string>();
    for (let number = 0; number <= 7; number++) {
      await page.getByText(`· Lesson ${number}`).waitFor();
      for (const choice of [0, 1, 2]) {
        if (choice > 0) await button(page, "Ask again").tap();
        await page.locator(".choice").nth(choice).tap();
        await page.locator(".verdict").waitFor();
        for (const reply of await page.locator(".reply").allInnerTexts())
          replies.add(reply.split("”.")[1]);
      }
      assert.equal(replies.size, 2 * (number + 1), "each wrong answer has a reply of its own");
      await assertText(page.locator(".reality"), /^In this model .+ In real zirconium .+/i);

      const last = page.locator(".passage").last();
      await last.evaluate((element) => element.scrollIntoView({ block: "end" }));
      await last.getByRole("button").tap();
      const [figure, text] = [
        await page.locator(".lesson-figure").boundingBox(),
        await last.boundingBox(),
      ];
      assertNear(figure!.y, 0, 1);
      assert.ok(figure!.height < text!.y && text!.y + text!.height < 741, `lesson ${number}`);

      await page
        .locator(".exercise")
        .first()
        .evaluate((element) => scrollBy(0, element.getBoundingClientRect().top));
      const [more, exercise] = [
        await button(page, "More controls").boundingBox(),
        await page.locator(".exercise").first().boundingBox(),
      ];
      assert.ok(more!.y + more!.height < exercise!.y, "the figure has left by the exercises");

      await button(page, "More controls").tap();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      await assertAccessible(page);
      await page.getByRole("link", { name: /^Next:/ }).tap();
    }
  },
);
