// What a newcomer faces before scrolling.
import type { Page } from "playwright-core";

/**
 * Counts the tabs, and the controls of the whole window that are at least partly on its first
 * screen. Every radio button, tab, link and fold counts as one; so do a slider and its field, each.
 */
export function countFirstScreen(page: Page) {
  return page.evaluate(() => {
    const controls = "a[href], button, input, select, textarea, summary, [role=application]";
    const shown = [...document.querySelectorAll(controls)].filter((control) => {
      const { top, bottom, width } = control.getBoundingClientRect();
      return control.checkVisibility() && width > 1 && bottom > 0 && top < innerHeight;
    });
    return {
      tabs: document.querySelectorAll("[role=tab]").length,
      views: document.querySelectorAll("nav a").length,
      controls: shown.length,
      inView: shown.filter((control) => control.closest("main")).length,
    };
  });
}
