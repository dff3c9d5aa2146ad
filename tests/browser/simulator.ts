// What the Simulator's tests do and look at.
import type { Locator, Page } from "playwright-core";
import { routeTo } from "./calculator-page.ts";
import { download } from "./harness.ts";

/** The default cube. Reduced motion skips the playback, which would only make the tests wait. */
export const OPENED = { route: routeTo({}, {}, "simulator"), reducedMotion: "reduce" } as const;

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const cube = (page: Page) => page.locator(".cube:not(.side-by-side *) canvas");

export const status = (page: Page, text: string) =>
  page.getByRole("status").getByText(text, { exact: true }).waitFor({ timeout: 120_000 });

export const chooseSet = (page: Page, set: string) =>
  page.getByRole("combobox", { name: "Loading" }).selectOption(set);

export const setMesh = (page: Page, elements: number) =>
  field(page, "Elements along an edge").fill(String(elements));

/** Returns once the playhead has come to rest. */
export async function runToEnd(page: Page, set: string, elements: number) {
  await chooseSet(page, set);
  await setMesh(page, elements);
  await button(page, "Start").click();
  await page.getByRole("heading", { name: `Set ${set.at(-1)}, ${elements}³` }).waitFor();
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  await button(page, "Play").waitFor();
}

export async function until(holds: () => boolean | Promise<boolean>) {
  const deadline = Date.now() + 60_000;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`never came true: ${holds.toString()}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** A plot's data: rows of a line's name, x and y. */
export async function plotCsv(page: Page, plot: Locator) {
  const { bytes } = await download(page, () => plot.getByLabel("Download CSV").click());
  const rows = bytes.toString().matchAll(/^"?(.+?)"?,([-\d.e]+),([-\d.e]+)\r?$/gm);
  return [...rows].map(([, line, x, y]) => [line, Number(x), Number(y)] as const);
}

/** The workers of runs: all but the one that draws the cubes. */
export const runWorkers = (page: Page) =>
  page.workers().filter((worker) => !worker.url().includes("renderWorker"));

/** Waits until the worker's sharp picture of the latest state is on the canvas. */
export async function cubeAtRest(page: Page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await cube(page).and(page.locator(":not([aria-busy=true])")).first().waitFor();
}

/** The shares of the cube's canvas, above its key, that are covered and that show each phase. */
export async function cubeColours(page: Page) {
  await cubeAtRest(page);
  return cube(page).evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, 0.8 * canvas.height);
    const shares = { covered: 0, alpha: 0, omega: 0, blue: 0, orange: 0, green: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [r, g, b, opacity] = [data[at], data[at + 1], data[at + 2], data[at + 3]];
      if (opacity < 255) continue;
      const isGrey = Math.max(r, g, b) - Math.min(r, g, b) < 20;
      const hue = r > g && r > b ? "orange" : g > b ? "green" : r > g ? "omega" : "blue";
      shares.covered += 4 / data.length;
      shares[isGrey ? "alpha" : hue] += 4 / data.length;
    }
    return shares;
  });
}
