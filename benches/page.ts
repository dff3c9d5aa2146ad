// The page as a visitor meets it.
import type { Browser, Page } from "playwright-core";
import { SCREENS } from "../scripts/lib/screens.ts";
import { serveFolder } from "../scripts/lib/static-server.ts";
import { chooseMesh, firstLoadBytes, seeStatus } from "../tests/browser/journey.ts";
import { encodeState } from "../www/state/linkFormat.ts";
import { runInChromium } from "./engines.ts";
import { framesByHand } from "./hand.ts";
import { against, byTime, figure, median, printTable } from "./report.ts";

const TRIES = 5;

/** In the page: the time of the first frame in which an element has some text. */
function timeWhenShown([selector, text]: readonly [string, string]): Promise<number> {
  return new Promise((resolve) => {
    const look = (): void => {
      const isShown = document.querySelector(selector)?.textContent.includes(text);
      if (isShown) resolve(performance.now());
      else requestAnimationFrame(look);
    };
    look();
  });
}

async function firstAnswer(page: Page): Promise<{ milliseconds: number; bytes: number }> {
  const milliseconds = await page.evaluate(timeWhenShown, [".answer-value", "GPa"] as const);
  return { milliseconds, bytes: await firstLoadBytes(page) };
}

/** Leaves the Simulator ready to start Set 3 as a cube. */
async function prepareRun(page: Page, elements: number): Promise<void> {
  const aCase = { loading: { preset: "set3" as const }, simulation: { elements: 4 } };
  await page.goto(
    `${page.url().split("#")[0]}#/simulator?${encodeState({ case: aCase, views: {} })}`,
  );
  // The view opens with a run of the link's small mesh.
  await seeStatus(page, "Complete");
  await chooseMesh(page, elements);
}

/** In the page: how long each frame of the screen took, until the run is complete. */
function frameTimes(): Promise<number[]> {
  const times: number[] = [];
  let last = performance.now();
  return new Promise((resolve) => {
    const tick = (): void => {
      const now = performance.now();
      times.push(now - last);
      last = now;
      const isOver = document.querySelector(".simulator-status")?.textContent.includes("Complete");
      if (isOver) resolve(times);
      else requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
  });
}

/** The frame time that 19 of 20 frames stay within, and the longest, while a run is watched. */
async function smoothness(
  page: Page,
  elements: number,
): Promise<{ usual: number; longest: number }> {
  await prepareRun(page, elements);
  await page.getByRole("button", { name: "Start", exact: true }).click();
  await page.evaluate(timeWhenShown, [".simulator-status", "Running"] as const);
  const times = (await page.evaluate(frameTimes)).sort((a, b) => a - b);
  return { usual: times[Math.floor(0.95 * times.length)], longest: times[times.length - 1] };
}

async function liveRun(page: Page): Promise<{ milliseconds: number }> {
  await prepareRun(page, 16);
  const start = page.getByRole("button", { name: "Start", exact: true });
  const began = await start.evaluate((button: HTMLElement) => (button.click(), performance.now()));
  await page.evaluate(timeWhenShown, [".simulator-status", "Running"] as const);
  const ended = await page.evaluate(timeWhenShown, [".simulator-status", "Complete"] as const);
  return { milliseconds: ended - began };
}

export async function page(browser: Browser): Promise<void> {
  const site = await serveFolder("dist");
  const visit = async <T>(body: (page: Page) => Promise<T>): Promise<T> => {
    const page = await browser.newPage(SCREENS.laptop);
    await page.goto(site.url, { waitUntil: "commit" });
    return body(page).finally(() => page.close());
  };
  const answer = await median(TRIES, () => visit(firstAnswer), byTime);
  // In turn, so that a drift in the machine's speed meets both alike.
  const live = await median(
    TRIES,
    async () => ({
      ...(await visit(liveRun)),
      bare: await runInChromium(browser, { simulation: { elements: 16 } }),
    }),
    ({ milliseconds, bare }) => milliseconds / bare.milliseconds,
  );
  const frames = (elements: number) =>
    median(
      3,
      () => visit((page) => smoothness(page, elements)),
      ({ usual }) => usual,
    );
  const [coarse, fine] = [await frames(16), await frames(32)];
  const byHand = await median(
    3,
    () => visit(framesByHand),
    ({ perSecond }) => perSecond,
  );
  site.close();

  printTable(
    ["the page", "measured"],
    [
      ["fetched before the first answer, gzip", against(answer.bytes / 1000, 350, " kB")],
      ["first answer, with an empty cache", against(answer.milliseconds / 1000, 0.5, " s")],
      ["Set 3 at 16³, from Start to Complete", figure(live.milliseconds / 1000, " s")],
      [
        "the same, against no live view",
        against(live.milliseconds / live.bare.milliseconds, 1.15, "×"),
      ],
      [
        "frames a second while a 64 × 64 sheet is loaded by hand",
        `${figure(byHand.perSecond)} (≥ 30)${byHand.perSecond >= 30 ? "" : " **missed**"}`,
      ],
      ...(["usual", "longest"] as const).map((kind) => [
        `${kind === "usual" ? "95th percentile of the" : "longest"} frame time in a run, 32³ against 16³`,
        `${figure(fine[kind], " ms")} against ${figure(coarse[kind], " ms")}`,
      ]),
    ],
  );
}
