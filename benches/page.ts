// The page as a visitor meets it.
import type { Browser, Page } from "playwright-core";
import { SCREENS } from "../scripts/lib/screens.ts";
import { serveFolder } from "../scripts/lib/static-server.ts";
import { chooseMesh, firstLoadBytes, openSimulator, seeStatus } from "../tests/browser/journey.ts";
import { runInChromium } from "./engines.ts";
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

async function liveRun(page: Page): Promise<{ milliseconds: number }> {
  await openSimulator(page);
  // The view opens with a small run of its own.
  await seeStatus(page, "Complete");
  await chooseMesh(page, 16);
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
    ],
  );
}
