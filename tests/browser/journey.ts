// Steps that a visitor takes, shared by the tests of the whole product and the benchmark.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";

/** Waits for the calculator's answer, beside the hydrostatic (0.052 + 0.028)/0.0158 GPa. */
export async function seeAnswer(page: Page) {
  await page.getByText("hydrostatic: 5.06 GPa").waitFor();
}

export async function openSimulator(page: Page) {
  await page.getByRole("link", { name: "Simulator", exact: true }).click();
  await page.getByRole("button", { name: "Start", exact: true }).waitFor();
}

export async function chooseMesh(page: Page, elements: number) {
  await page.getByRole("slider", { name: "Elements along an edge" }).fill(String(elements));
}

export async function seeStatus(page: Page, status: string) {
  await page.locator(".simulator-status", { hasText: status }).waitFor({ timeout: 120_000 });
}

export async function runSmallSimulation(page: Page) {
  await openSimulator(page);
  await chooseMesh(page, 3);
  await page.getByRole("button", { name: "Start", exact: true }).click();
  await page.getByText("Set 1, 3 × 3").first().waitFor();
  await seeStatus(page, "Complete");
}

/** Runs in the page, for drivers that cannot fill a slider. */
export function chooseSmallMesh() {
  const slider = document.querySelector<HTMLInputElement>(".simulator-setup input[type=range]")!;
  slider.valueAsNumber = 16;
  slider.dispatchEvent(new Event("input"));
}

/** The size under gzip of index.html and of all that the page has fetched so far. */
export async function firstLoadBytes(page: Page) {
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const assets = fetched.flatMap((address) => /assets\/.*/.exec(address) ?? []);
  return [...new Set(["index.html", ...assets])]
    .map((file) => gzipSync(readFileSync(new URL(`../../dist/${file}`, import.meta.url))).length)
    .reduce((sum, bytes) => sum + bytes);
}

/** A page of a course platform, to be served beside the site. */
export const SANDBOXED_SIMULATOR = `<!doctype html><link rel="icon" href="data:,">
  <iframe sandbox="allow-scripts" src="./?embed#/simulator" width="100%" height="720"></iframe>`;

/**
 * Runs in the page: moves the first slider by an arrow key, held and then tapped, and counts the
 * changes of address. The events are made here, because a driver would take seconds over them.
 */
export function holdArrowKey() {
  const counts = { writes: 0, refusals: 0 };
  const replaceState = history.replaceState.bind(history);
  history.replaceState = (...args) => {
    counts.refusals++;
    replaceState(...args);
    counts.refusals--;
    counts.writes++;
  };
  const slider = document.querySelector<HTMLInputElement>("input[type=range]")!;
  const began = performance.now();
  for (let step = 0; step < 240; step++) {
    const event = { key: "ArrowRight", repeat: step < 120, bubbles: true };
    slider.dispatchEvent(new KeyboardEvent("keydown", event));
    slider.valueAsNumber = Number(slider.min) + ((step % 50) + 1) * Number(slider.step);
    slider.dispatchEvent(new Event("input"));
  }
  return { ...counts, seconds: (performance.now() - began) / 1000 };
}
