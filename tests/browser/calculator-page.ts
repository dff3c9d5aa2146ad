// What the tests of the calculator, the editors and the links do in common.
import assert from "node:assert/strict";
import { deflateSync, inflateSync } from "node:zlib";
import type { Locator, Page } from "playwright-core";

/** A route to a state, written without the page's own encoder. */
export function routeTo(aCase: object, calculator: object = {}, view = "calculator", views = {}) {
  const state = JSON.stringify({ case: aCase, views: { calculator, ...views } });
  return `#/${view}?v=1&s=${deflateSync(state).toString("base64url")}`;
}

/** The case in the page's address, once a drag's last write has been made. */
export async function caseInAddress(page: Page) {
  await page.keyboard.press("Shift");
  const hash = await page.evaluate(() => location.hash);
  const packed = new URLSearchParams(hash.split("?")[1]).get("s")!;
  return JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString()).case;
}

/** A pressure with a shear σ12 on top. */
export function sheared(pressure: number, shear: number) {
  return [
    [-pressure, shear, 0],
    [shear, -pressure, 0],
    [0, 0, -pressure],
  ];
}

export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const choose = (page: Page, name: string) =>
  page.getByRole("radio", { name, exact: true }).check();
export const unfold = (page: Page, title: string) =>
  page.locator("summary", { hasText: title }).first().click();
export const figure = (page: Page, name: string) => page.getByRole("figure", { name });

/** Waits until an element's text matches, with runs of spaces as one. */
export async function assertText(locator: Locator, pattern: RegExp) {
  let text = "";
  for (const deadline = Date.now() + 5000; Date.now() < deadline;) {
    text = (await locator.innerText()).replace(/\s+/g, " ");
    if (pattern.test(text)) return;
    await locator.page().waitForTimeout(25);
  }
  assert.match(text, pattern);
}

export function assertStart(page: Page, shown: string) {
  return assertText(page.locator(".answer-value"), new RegExp(`^${shown.replace(".", "\\.")}$`));
}

export function assertNear(actual: number, expected: number, tolerance: number) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${actual} is not ${expected} ± ${tolerance}`,
  );
}

/** The place at shares of a plot's width and height, scrolled into view. */
export async function placeIn(plot: Locator, across: number, down: number) {
  await plot.locator("canvas").scrollIntoViewIfNeeded();
  const box = (await plot.locator("canvas").boundingBox())!;
  return [box.x + across * box.width, box.y + down * box.height] as const;
}

/** Chooses a unit, a sign or both in the header's menu. */
export async function chooseUnits(page: Page, ...names: string[]) {
  await page.getByRole("button", { name: /^Unit and sign/ }).click();
  for (const name of names) await choose(page, name);
  await page.keyboard.press("Escape");
}
