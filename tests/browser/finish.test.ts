// Every view, with its folds open and in each of its tabs: accessible in both themes, and no wider
// than a phone.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import type { Page } from "playwright-core";
import { assertAccessible, pageTest } from "./harness.ts";

const VIEWS = readdirSync(new URL("../../www/views/", import.meta.url));

async function inEveryPart(page: Page, check: () => Promise<void>) {
  await page.locator("main h1").first().waitFor({ state: "attached" });
  const closed = page.locator("details:not([open]) > summary:visible");
  while ((await closed.count()) > 0) await closed.first().dispatchEvent("click");
  await check();
  const opened = page.locator("details[open] > summary:visible");
  while ((await opened.count()) > 0) await opened.last().dispatchEvent("click");
  for (const tab of (await page.getByRole("tab").all()).slice(1)) {
    await tab.click();
    await check();
  }
}

async function assertFitsWidth(page: Page) {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
}

for (const view of VIEWS) {
  const options = { route: `#/${view}`, reducedMotion: "reduce" } as const;
  pageTest(`${view} is accessible, light, on a laptop`, options, (page) =>
    inEveryPart(page, () => assertAccessible(page)),
  );
  pageTest(
    `${view} is accessible and fits, dark, at 360 px`,
    { ...options, colorScheme: "dark", device: "phone" },
    (page) =>
      inEveryPart(page, async () => {
        await assertFitsWidth(page);
        await assertAccessible(page);
      }),
  );
}

pageTest("the theme switches, plots included, and is remembered", {}, async (page) => {
  const corner = () =>
    page
      .locator("canvas")
      .first()
      .evaluate(
        (canvas: HTMLCanvasElement) =>
          canvas.getContext("2d")!.getImageData(0, canvas.height - 1, 1, 1).data[0],
      );
  assert.equal(await corner(), 255);
  await page.getByRole("button", { name: "Switch to the dark theme" }).click();
  assert.ok((await corner()) < 64);
  await page.reload();
  await page.getByRole("button", { name: "Switch to the light theme" }).waitFor();
});
