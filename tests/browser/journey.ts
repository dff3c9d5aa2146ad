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
  await page.getByText("Set 3, 3³").first().waitFor();
  await seeStatus(page, "Complete");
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
