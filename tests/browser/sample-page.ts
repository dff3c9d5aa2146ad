// Made-up data of a real sample, and the ways in which a user hands it to the page.
import type { Locator, Page } from "playwright-core";

/** The normal distribution's quantiles, from a table. */
const QUANTILES = [
  [-2.0537, 0.02],
  [-1.2816, 0.1],
  [-0.5244, 0.3],
  [0, 0.5],
  [0.5244, 0.7],
  [1.2816, 0.9],
  [2.0537, 0.98],
];

/** A run whose grains start around one pressure: rows of pressure and ω fraction. */
export function normalRun(middle: number, scatter: number) {
  return QUANTILES.map(([z, fraction]) => [Number((middle + z * scatter).toFixed(4)), fraction]);
}

/** Pastes as a browser does, which the page tells from typing. */
export async function paste(box: Locator, text: string) {
  await box.click();
  await box.evaluate((area: HTMLTextAreaElement, text) => {
    area.value = text;
    area.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste", bubbles: true }));
  }, text);
}

/** Drops files, by name, on no part of the page in particular. */
export async function drop(page: Page, files: Record<string, string>) {
  await page.locator(".answer").waitFor();
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files))
      dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  }, files);
}

export const runBox = (page: Page) => page.getByLabel("Table of a measured run", { exact: true });
export const fitSection = (page: Page) => page.getByRole("region", { name: "Fit", exact: true });

/** A fitted value, once it is shown. */
export async function estimate(page: Page, name: string) {
  const term = page.locator("dt").getByText(name, { exact: true });
  return parseFloat(
    await page.locator(".estimates > div", { has: term }).locator("dd").innerText(),
  );
}
