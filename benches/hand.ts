// The frame rate of the 64 × 64 sheet while its load is dragged.
import type { Page } from "playwright-core";
import { openSimulator, seeStatus } from "../tests/browser/journey.ts";

const DRAG_SECONDS = 8;

/**
 * In the page: swings the load by hand through the transformation, and counts the frames of the
 * screen in which both the sheet and the stress plot were drawn anew.
 */
function drag(seconds: number): Promise<number> {
  const slider = document.querySelector<HTMLInputElement>(".hand input[type=range]")!;
  const watched = [".sheet canvas", ".plot canvas"].map((name) => document.querySelector(name));
  const drawn = new Set<Element | null>();
  for (const canvas of watched) {
    const context = (canvas as HTMLCanvasElement).getContext("2d")!;
    const stroke = context.stroke.bind(context);
    context.stroke = (...path: [Path2D?]) => (drawn.add(canvas), stroke(...(path as [Path2D])));
  }
  const began = performance.now();
  let frames = 0;
  return new Promise((resolve) => {
    const tick = (): void => {
      const elapsed = (performance.now() - began) / 1000;
      if (drawn.size === watched.length) frames++;
      drawn.clear();
      if (elapsed > seconds) return resolve(frames / elapsed);
      slider.valueAsNumber = 3 + Math.sin((2 * Math.PI * elapsed) / 4);
      slider.dispatchEvent(new Event("input"));
      requestAnimationFrame(tick);
    };
    tick();
  });
}

export async function framesByHand(page: Page): Promise<{ perSecond: number }> {
  await openSimulator(page);
  await seeStatus(page, "Complete");
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await page.getByRole("button", { name: "Hold here" }).click();
  await seeStatus(page, "At rest");
  return { perSecond: await page.evaluate(drag, DRAG_SECONDS) };
}
