import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findWebKit } from "../../scripts/lib/browsers.ts";
import { serveFolder } from "../../scripts/lib/static-server.ts";
import { scratchFolder } from "../package/workspace.ts";
import { DIST } from "./harness.ts";
import { chooseSmallMesh, holdArrowKey, SANDBOXED_SIMULATOR } from "./journey.ts";
import { launchWebKit } from "./webkit.ts";

const programs = findWebKit();
const within = (className: string, text: string) =>
  `//*[contains(@class, '${className}')][contains(., '${text}')]`;

test("a newcomer's journey in WebKit", { skip: !programs && "no WebKit" }, async (t) => {
  const folder = scratchFolder();
  cpSync(DIST, folder, { recursive: true });
  writeFileSync(join(folder, "course.html"), SANDBOXED_SIMULATOR);
  const site = await serveFolder(folder);
  t.after(() => site.close());
  const browser = await launchWebKit(t, programs!);
  const simulate = async () => {
    await browser.find(within("simulator-viewer", "64 × 64"));
    await browser.evaluate(chooseSmallMesh);
    await browser.click("//button[normalize-space() = 'Start']");
    await browser.find(within("simulator-viewer", "16 × 16"));
    await browser.find(within("simulator-status", "Complete"));
  };

  await t.test("answers, after one download of the engine", async () => {
    await browser.open(site.url);
    await browser.find(within("answer-hydrostatic", "5.06"));
    // The service worker asks for every file again, to store it.
    const worker = site.requests.findIndex((path) => path.endsWith("service-worker.js"));
    const requests = worker < 0 ? site.requests : site.requests.slice(0, worker);
    assert.equal(requests.filter((path) => path.endsWith(".wasm")).length, 1);
    await browser.evaluate(() => {
      const { dataset } = document.body;
      addEventListener("error", ({ message }) => (dataset.fault = message));
      addEventListener("unhandledrejection", ({ reason }) => (dataset.fault = String(reason)));
    });
  });

  await t.test("follows a held arrow key, with no change of address refused", async () => {
    const { writes, refusals } = await browser.evaluate(holdArrowKey);
    assert.ok(writes > 0);
    assert.equal(refusals, 0);
  });

  await t.test("draws a curve and simulates", async () => {
    await browser.click("//nav//a[. = 'Curves']");
    await browser.find("//main[contains(., '−2.54')]");
    await browser.click("//nav//a[. = 'Simulator']");
    await simulate();
    assert.equal(await browser.evaluate(() => document.body.dataset.fault ?? null), null);
  });

  await t.test("simulates in a sandboxed frame", async () => {
    await browser.open(`${site.url}course.html`);
    await browser.enterFrame();
    await simulate();
  });
});
