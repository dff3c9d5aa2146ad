// The bare link, as a newcomer meets it.
import assert from "node:assert/strict";
import { assertAccessible, pageTest } from "./harness.ts";
import { seeAnswer } from "./journey.ts";

pageTest("the first screen says what this is, and leads to the lessons", {}, async (page) => {
  const intro = page.locator(".intro");
  await intro.getByRole("heading", { level: 1, name: /zirconium/ }).waitFor();
  await page.getByRole("radio", { name: "Titanium" }).check();
  await intro.getByRole("heading", { name: /titanium/ }).waitFor();
  assert.match(await intro.innerText(), /α titanium .* in a model made for zirconium/);

  const plates = intro.getByRole("link", { name: "Watch ω plates grow" });
  assert.equal(await plates.getAttribute("href"), "#/simulator");
  await intro.getByRole("link", { name: "Learn the basics" }).click();
  await page.locator("nav [aria-current]", { hasText: "Lessons" }).waitFor();
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  await intro.getByRole("heading", { name: /titanium/ }).waitFor();
});

// What is left of a small phone's screen under its browser's bars.
const SMALL_PHONE = { device: "phone", viewport: { width: 360, height: 560 } } as const;

pageTest(
  "on a phone the answer and its slider fit on the first screen",
  SMALL_PHONE,
  async (page) => {
    await seeAnswer(page);
    const answer = page.locator(".answer-value");
    const slider = page.getByRole("slider", { name: "Differential stress, by the answer" });
    for (const part of [page.locator(".intro"), answer, slider]) {
      const { x, y, width, height } = (await part.boundingBox())!;
      assert.ok(
        x >= 0 && y >= 0 && x + width <= 360 && y + height <= 560,
        `${part} ends at ${y + height}`,
      );
    }
    // With no differential stress the start is the hydrostatic (0.052 + 0.028)/0.0158 GPa.
    await slider.fill("0");
    await answer.getByText("5.06").waitFor();
    const inCard = page.getByRole("textbox", { name: "Differential stress", exact: true });
    assert.equal(await inCard.inputValue(), "0");
    await assertAccessible(page);
  },
);
