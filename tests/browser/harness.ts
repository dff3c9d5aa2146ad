// Opens the built page in Chromium. A test fails if its page logs an error, throws, or asks
// anything of another origin.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AxeResults } from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { launchChromium } from "../../scripts/lib/browsers.ts";
import { SCREENS } from "../../scripts/lib/screens.ts";
import { serveFolder, type StaticServer } from "../../scripts/lib/static-server.ts";

export const DIST = fileURLToPath(new URL("../../dist/", import.meta.url));

export interface PageOptions extends BrowserContextOptions {
  /** What follows the page's address, such as "#/curves" or "?embed#/curves". */
  route?: string;
  /** dist/ served from a sub-path (the default), or dist/omegalab.html from file://. */
  from?: "site" | "file";
  device?: keyof typeof SCREENS;
  /** Console errors that the test provokes on purpose. */
  expectedErrors?: RegExp;
  /** Runs before the page opens. */
  prepare?: (page: Page) => Promise<unknown>;
}

let browser: Promise<Browser> | undefined;
let site: Promise<StaticServer> | undefined;

after(async () => {
  (await site)?.close();
  await (await browser)?.close();
});

/** Declares a test that gets a freshly opened page, with storage of its own. */
export function pageTest(name: string, options: PageOptions, body: (page: Page) => Promise<void>) {
  test(name, async () => {
    const home =
      options.from === "file"
        ? pathToFileURL(`${DIST}omegalab.html`).href
        : (await (site ??= serveFolder(DIST))).url;
    await withPage(home, options, body);
  });
}

/** Runs `body` on the page at any local address, under the same checks. */
export async function withPage(
  home: string,
  options: PageOptions,
  body: (page: Page) => Promise<void>,
) {
  const context = await (
    await (browser ??= launchChromium())
  ).newContext({ serviceWorkers: "block", ...SCREENS[options.device ?? "laptop"], ...options });
  const faults: string[] = [];
  const origin = new URL(home).origin;
  context.on("weberror", (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on("console", (message) => {
    if (message.type() === "error" && !options.expectedErrors?.test(message.text()))
      faults.push(`console: ${message.text()} (${message.location().url.slice(0, 200)})`);
  });
  context.on("request", (request) => {
    const url = new URL(request.url());
    if (url.protocol.startsWith("http") && url.origin !== origin) faults.push(`request: ${url}`);
  });
  try {
    const page = await context.newPage();
    await options.prepare?.(page);
    await page.goto(home + (options.route ?? ""));
    await body(page);
  } catch (error) {
    // A fault is usually why the test went wrong, so show both.
    if (faults.length > 0) console.error(faults.join("\n"));
    throw error;
  } finally {
    await context.close();
  }
  assert.deepEqual(faults, []);
}

/** Fails on anything that axe-core rates serious or critical in the page as it stands. */
export async function assertAccessible(page: Page) {
  const axe = await readFile(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  await page.evaluate(axe);
  const results = await page.evaluate<AxeResults>("axe.run({ resultTypes: ['violations'] })");
  const serious = results.violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  assert.deepEqual(serious, []);
}

/** The name and content of the file that `action` makes the page download. */
export async function download(page: Page, action: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** The lines of an exported table, without the comments that give its parameters. */
export function csvLines(csv: Buffer | string) {
  return csv
    .toString()
    .trim()
    .split(/\r?\n/)
    .filter((line) => !line.startsWith("#"));
}
