// What the tests of sweeps and of saved work do in common.
import { deflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { button, field, unfold } from "./calculator-page.ts";
import { until } from "./simulator.ts";

export function opened(view: string, aCase: object, settings: object = {}) {
  const state = deflateSync(JSON.stringify({ case: aCase, views: { [view]: settings } }));
  const route = `#/${view}?v=1&s=${state.toString("base64url")}`;
  return { route, reducedMotion: "reduce" } as const;
}

export const runList = (page: Page) => page.locator(".simulator-runs li");
export const banner = (page: Page) => page.locator(".banner[role=alert]");

export const allEnded = (page: Page, count: number) =>
  until(async () => {
    const runs = await runList(page).allInnerTexts();
    return runs.length === count && !runs.some((text) => text.includes("Running"));
  });

export async function sweep(page: Page, label: string, values: string) {
  const choice = page.getByRole("combobox", { name: "Parameter", exact: true });
  if (!(await choice.isVisible())) await unfold(page, "Sweep a parameter");
  await choice.selectOption({ label });
  await field(page, "Values, up to 8").fill(values);
  await button(page, "Sweep").click();
}
