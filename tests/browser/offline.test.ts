import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { serveFolder, type StaticServer } from "../../scripts/lib/static-server.ts";
import { writeServiceWorker } from "../../scripts/site/service-worker.ts";
import { scratchFolder } from "../package/workspace.ts";
import { DIST, download, withPage } from "./harness.ts";
import { openSimulator, runSmallSimulation, seeAnswer } from "./journey.ts";

/** Visits a copy of dist/, waits until the browser has stored it, and goes on with `body`. */
async function afterOneVisit(
  t: TestContext,
  body: (page: Page, folder: string, site: StaticServer) => Promise<void>,
) {
  const folder = scratchFolder();
  cpSync(DIST, folder, { recursive: true });
  const site = await serveFolder(folder);
  t.after(() => site.close());
  const expectedErrors = /integrity|fetching the script|status of 404|unsupported MIME type/;
  await withPage(site.url, { serviceWorkers: "allow", expectedErrors }, async (page) => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await body(page, folder, site);
  });
}

/** Replaces the site by a release in which every asset is named "next-…". */
async function deployNextRelease(folder: string) {
  const assets = readdirSync(join(folder, "assets"));
  const texts = assets.filter((name) => /\.(js|css)$/.test(name)).map((name) => `assets/${name}`);
  for (const file of ["index.html", ...texts].map((name) => join(folder, name))) {
    const rename = (text: string, name: string) => text.replaceAll(name, `next-${name}`);
    writeFileSync(file, assets.reduce(rename, readFileSync(file, "utf8")));
  }
  for (const name of assets) {
    renameSync(join(folder, "assets", name), join(folder, "assets", `next-${name}`));
  }
  await writeServiceWorker(folder);
}

/** The releases from which the page has loaded assets. */
async function releasesInUse(page: Page) {
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const assets = addresses.filter((address) => address.includes("/assets/"));
  return [...new Set(assets.map((address) => (address.includes("/next-") ? "next" : "first")))];
}

/** Has the browser look for a release, and gives the state in which its worker ends. */
function checkForRelease(page: Page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing!;
    while (worker.state !== "activated" && worker.state !== "redundant") {
      await new Promise((resolve) => (worker.onstatechange = resolve));
    }
    return worker.state;
  });
}

test("after one visit, the page simulates and gives its one-file copy with no server", (t) =>
  afterOneVisit(t, async (page, _folder, site) => {
    site.close();
    await page.goto(new URL("index.html?from=bookmark", page.url()).href);
    await seeAnswer(page);
    await runSmallSimulation(page);
    assert.equal((await page.evaluate(() => navigator.serviceWorker.getRegistrations())).length, 1);

    const file = await download(page, () => page.getByText("Download as one file").click());
    assert.equal(file.name, "omegalab.html");
    assert.ok(file.bytes.equals(readFileSync(join(DIST, "omegalab.html"))));
    const mailed = join(scratchFolder(), "from a colleague.html");
    writeFileSync(mailed, file.bytes);
    await withPage(pathToFileURL(mailed).href, {}, seeAnswer);
  }));

test("an open page stays on its release, and a reload moves wholly to the next", (t) =>
  afterOneVisit(t, async (page, folder) => {
    await deployNextRelease(folder);
    assert.equal(await checkForRelease(page), "activated");
    await page.getByText("A new release is ready").waitFor();

    // A second tab on the next release must not take the first one's files from under it.
    const second = await page.context().newPage();
    await second.goto(page.url());
    await seeAnswer(second);
    assert.deepEqual(await releasesInUse(second), ["next"]);
    await openSimulator(page);
    assert.deepEqual(await releasesInUse(page), ["first"]);
    await second.close();

    await page.reload();
    await runSmallSimulation(page);
    assert.deepEqual(await releasesInUse(page), ["next"]);
    assert.equal((await page.evaluate(() => caches.keys())).length, 1);
  }));

test("a release that is half uploaded is not taken", (t) =>
  afterOneVisit(t, async (page, folder) => {
    await deployNextRelease(folder);
    // The host has the new worker and assets, but still hands out the earlier page.
    cpSync(join(DIST, "index.html"), join(folder, "index.html"));
    assert.equal(await checkForRelease(page), "redundant");

    await page.reload();
    await seeAnswer(page);
    await openSimulator(page);
    assert.deepEqual(await releasesInUse(page), ["first"]);
  }));

for (const [answer, fallback] of [
  ["404", undefined],
  ["its own page, as Vite does", "index.html"],
]) {
  test(`the site gives way to a successor that answers unknown paths with ${answer}`, (t) =>
    afterOneVisit(t, async (page, folder, site) => {
      await page.evaluate(() => caches.open("another site's"));
      for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
      writeFileSync(join(folder, "index.html"), "<h1>Another project</h1>");
      site.fallback = fallback;

      await page.reload({ waitUntil: "commit" });
      await page.getByRole("heading", { name: "Another project" }).waitFor();
      assert.deepEqual(await page.evaluate(() => navigator.serviceWorker.getRegistrations()), []);
      assert.deepEqual(await page.evaluate(() => caches.keys()), ["another site's"]);
    }));
}
