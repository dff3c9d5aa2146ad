// The main job from end to end, on both forms of the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "playwright-core";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/browsers.ts";
import { serveFolder } from "../../scripts/lib/static-server.ts";
import { DIST, pageTest } from "./harness.ts";
import { chooseSmallMesh, firstLoadBytes, openSimulator, seeAnswer, seeStatus } from "./journey.ts";

const picture = (canvas: Locator) => canvas.evaluate((it: HTMLCanvasElement) => it.toDataURL());

async function typeShear(page: Page) {
  await page.getByRole("radio", { name: "Tensor" }).check();
  const typed = { 11: "-4", 22: "-4", 33: "-4", 12: "0.23" };
  for (const [indices, text] of Object.entries(typed)) {
    await page.getByLabel(`Stress σ${indices}`).fill(text);
  }
}

for (const from of ["site", "file"] as const) {
  pageTest(
    `a newcomer reads a pressure and grows ω in a sheet, from the ${from}`,
    { from },
    async (page) => {
      await seeAnswer(page);
      await typeShear(page);
      // 5.0633 − 2 × 0.03022 × 0.23/0.0158
      await page.locator(".answer-value", { hasText: "4.18 GPa" }).waitFor();
      assert.match(await page.locator(".answer-variants").innerText(), /^\D*2\D*$/);

      await page.getByRole("link", { name: "Curves", exact: true }).click();
      await page.locator("main").getByText("−2.54").first().waitFor();

      await openSimulator(page);
      await page.getByText("Set 1, 64 × 64").first().waitFor();
      const canvases = [page.locator(".cube canvas"), page.locator(".plot canvas").first()];
      const pictures = canvases.map(() => new Set<string>());
      while ((await page.locator(".simulator-status").innerText()).includes("Running")) {
        for (const [i, canvas] of canvases.entries()) pictures[i].add(await picture(canvas));
        await page.waitForTimeout(100);
      }
      await seeStatus(page, "Complete");
      for (const seen of pictures) assert.ok(seen.size >= 3, "the pictures change during the run");
    },
  );
}

pageTest("the first answer needs at most 350 kB", {}, async (page) => {
  await seeAnswer(page);
  const bytes = await firstLoadBytes(page);
  assert.ok(bytes <= 350_000, `${bytes} bytes`);
});

pageTest(
  "a link to another view fetches the whole engine alone",
  { route: "#/curves" },
  async (page) => {
    await page.locator("main").getByText("−2.54").first().waitFor();
    await page.getByRole("link", { name: "Calculator", exact: true }).click();
    await seeAnswer(page);
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    assert.deepEqual(
      fetched.flatMap((name) => /\w+(?=-[\w-]+\.wasm$)/.exec(name) ?? []),
      ["omegalab_bg"],
    );
  },
);

// Playwright drives only its own build of Firefox; Puppeteer drives an ordinary one.
const executablePath = findFirefox();
test("Firefox answers and simulates", { skip: !executablePath && "no Firefox" }, async (t) => {
  const site = await serveFolder(DIST);
  t.after(() => site.close());
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  t.after(() => browser.close());
  for (const home of [site.url, pathToFileURL(`${DIST}omegalab.html`).href]) {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(home);
    await page.waitForSelector(".answer-hydrostatic ::-p-text(5.06)");
    await page.locator("nav a[href^='#/simulator']").click();
    await page.waitForSelector(".simulator-viewer");
    await page.evaluate(chooseSmallMesh);
    await page.locator(".simulator-buttons ::-p-text(Start)").click();
    await page.waitForSelector(".simulator-status ::-p-text(Complete)", { timeout: 120_000 });
    assert.deepEqual(errors, []);
  }
});
