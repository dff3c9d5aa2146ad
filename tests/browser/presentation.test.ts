// The lessons as slides.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertText, button, field } from "./calculator-page.ts";
import { assertAccessible, pageTest } from "./harness.ts";

const slides = (path: string, width = 1280, height = 720) =>
  ({ route: `#/lessons/${path}`, viewport: { width, height }, reducedMotion: "reduce" }) as const;

async function assertAt(page: Page, lesson: number, slide: number) {
  await assertText(page.locator(".presentation"), new RegExp(`^${lesson} .*Slide ${slide} of`));
}

/** The parts that overflow their box or the screen, or run into the part below. */
function misfits(page: Page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const part = (selector: string) => document.querySelector(selector)!;
    const box = (selector: string) => part(selector).getBoundingClientRect();
    const spills = ["html", ".lesson-figure", ".lesson-text"].filter((selector) => {
      const { scrollWidth, clientWidth, scrollHeight, clientHeight } = part(selector);
      return scrollWidth > clientWidth || scrollHeight > clientHeight;
    });
    const text = box(".lesson-text");
    const isBetween = box("h1").bottom <= text.top && text.bottom <= box("main nav").top;
    return isBetween ? spills : [...spills, "the text"];
  });
}

pageTest(
  "→ steps through every slide, and each fits a projector",
  slides("0/present"),
  async (page) => {
    for (let lesson = 0; lesson <= 7; lesson++) {
      await assertAt(page, lesson, 1);
      const count = Number(/of (\d+)/.exec(await page.locator("main nav").innerText())![1]);
      for (let slide = 1; slide <= count; slide++) {
        await assertAt(page, lesson, slide);
        assert.deepEqual(await misfits(page), [], `lesson ${lesson}, slide ${slide}`);
        assert.equal(await page.locator(".verdict").count(), slide === 3 ? 1 : 0);
        if (lesson === 2 && [2, 4, 6, 7].includes(slide)) await assertAccessible(page);
        if (slide === count) {
          await button(page, "Solution").click();
          assert.deepEqual(await misfits(page), [], `lesson ${lesson}, with a solution`);
        }
        // A wrong choice makes the fullest slide. The second is wrong in all lessons but these.
        if (slide === 2)
          await page
            .locator(".choice")
            .nth([0, 1, 6].includes(lesson) ? 0 : 1)
            .click();
        else await page.keyboard.press("ArrowRight");
      }
    }
    await assertAt(page, 7, 10);
    assert.ok(await button(page, "Next slide").isDisabled());
  },
);

pageTest("type and plots grow with the screen", slides("2/present/3"), async (page) => {
  await assertAt(page, 2, 3);
  for (const [width, height] of [
    [1024, 768],
    [1280, 720],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await page.waitForFunction(
      (least) => document.querySelector("canvas")!.clientHeight > least,
      0.35 * width,
    );
    const type = await page.locator(".verdict").evaluate((p) => getComputedStyle(p).fontSize);
    assert.ok(parseFloat(type) > width / 55, type);
    assert.deepEqual(await misfits(page), []);
  }
  await page.keyboard.press("Escape");
  await page.getByRole("navigation", { name: "Views" }).waitFor();
  await page.getByRole("link", { name: /^Open in/ }).waitFor();
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.documentElement).fontSize),
    "16px",
  );
});

pageTest("slides take the class's vote, and set the figure", slides("3"), async (page) => {
  const readings = page.locator(".readings");
  await page.getByRole("link", { name: "Present" }).click();
  await assertAt(page, 3, 1);
  await page.keyboard.press("PageDown");
  await page.getByRole("button", { name: /where it left/ }).click();
  await assertText(page.locator(".verdict"), /^Not so/);
  await button(page, "Next slide").click();
  await page.keyboard.press("ArrowDown");
  await assertText(readings, /width 0\.00 GPa/);
  await page.reload();
  await assertAt(page, 3, 5);
  await assertText(readings, /width 0\.00 GPa/);
  await page.goBack();
  await assertText(readings, /width 3\.54 GPa/);

  for (const slide of [3, 2, 1]) {
    await page.keyboard.press("ArrowLeft");
    await assertAt(page, 3, slide);
  }
  await assertText(readings, /^Phase α α → ω at 5\.06 GPa ω → α at Predict it first$/);
  await page.keyboard.press("PageUp");
  await assertAt(page, 2, 8);
});

pageTest(
  "a slider keeps the arrow keys only if reached by Tab",
  slides("2/present/3"),
  async (page) => {
    await page.getByRole("slider").click();
    await page.keyboard.press("ArrowRight");
    await assertAt(page, 2, 4);

    await field(page, "Shear σ₁₂").click();
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    assert.equal(await page.getByRole("slider").inputValue(), "0.21");
    await assertAt(page, 2, 4);
    await page.keyboard.press("PageDown");
    await assertAt(page, 2, 5);
  },
);

pageTest(
  "a slide's plain address sets its figure, and a reload keeps a change",
  { route: "#/lessons/3/present/5" },
  async (page) => {
    const readings = page.locator(".readings");
    await assertText(readings, /width 0\.00 GPa/);
    await field(page, "Shear ±σ₁₂").fill("0.1");
    // Each jump moves by 0.383 GPa.
    await assertText(readings, /width 2\.78 GPa/);
    await page.reload();
    await assertText(readings, /width 2\.78 GPa/);
  },
);
