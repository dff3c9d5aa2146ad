// The entry point of scripts/bench.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import type { Browser } from "playwright-core";
import { launchChromium } from "../scripts/lib/browsers.ts";
import { calculator } from "./calculator.ts";
import { calls } from "./calls.ts";
import { page } from "./page.ts";
import { progress } from "./report.ts";
import { kernels, runs, scaling } from "./solver.ts";

const named = process.argv.slice(2);
const isWanted = (section: string): boolean => named.length === 0 || named.includes(section);

const SECTIONS: Record<string, (browser: Browser) => unknown> = {
  runs,
  kernels,
  calls,
  page,
  calculator,
  reader: () => console.log(String(execFileSync("cargo", ["bench", "--quiet", "--bench", "read"]))),
  scaling: () => scaling([32]),
  large: () => scaling([32, 64]),
};

const unknown = named.filter((name) => !Object.hasOwn(SECTIONS, name));
if (unknown.length > 0) {
  console.error(`error: no section ${unknown[0]}; they are ${Object.keys(SECTIONS).join(", ")}`);
  process.exit(2);
}

const browser = await launchChromium();
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores; Chromium ${browser.version()}.\n`);
  for (const [name, section] of Object.entries(SECTIONS)) {
    // The large table holds the other's rows.
    if (!isWanted(name) || (name === "scaling" && isWanted("large"))) continue;
    progress(`Section ${name}`);
    await section(browser);
  }
} finally {
  await browser.close();
}
