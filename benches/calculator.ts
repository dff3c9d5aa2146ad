// How long the calculator takes to follow one step of a slider, with each panel open.
import type { Browser } from "playwright-core";
import { SCREENS } from "../scripts/lib/screens.ts";
import { serveFolder } from "../scripts/lib/static-server.ts";
import { against, printTable } from "./report.ts";

const FRAME_MS = 16;

/** In the page: the median time from an input to new results, drawn and laid out. */
async function timeSteps(slider: HTMLInputElement): Promise<number> {
  const times: number[] = [];
  for (let step = 0; step < 61; step++) {
    await new Promise(requestAnimationFrame);
    const answer = document.querySelector(".answer");
    const [before, began] = [answer?.textContent, performance.now()];
    slider.valueAsNumber = 0.2 + 0.02 * step;
    slider.dispatchEvent(new Event("input"));
    // Rendering runs in microtasks, which all end before a message is delivered.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    document.body.getBoundingClientRect();
    times.push(performance.now() - began);
    if (answer?.textContent === before) throw new Error("the answer did not follow the slider");
  }
  return times.sort((a, b) => a - b)[30];
}

export async function calculator(browser: Browser): Promise<void> {
  const site = await serveFolder("dist");
  const page = await browser.newPage(SCREENS.laptop);
  await page.goto(site.url);
  await page.getByRole("tablist").waitFor();
  const rows: string[][] = [];
  const measure = async (name: string): Promise<void> => {
    await page.getByRole("tabpanel").locator(".card").first().waitFor();
    const time = await page.getByRole("slider", { name: "Differential" }).evaluate(timeSteps);
    rows.push([name, against(time, FRAME_MS, " ms")]);
  };
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await measure(await tab.innerText());
  }
  await page.getByRole("combobox", { name: "Grains" }).selectOption("sheet");
  await measure("ω fraction of a rolled sheet");
  await page.close();
  site.close();
  printTable(["the calculator's open panel", "one step of a slider"], rows);
}
