import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The first of some programs that exists, each a full path or a name on the PATH. */
function findProgram(candidates: (string | undefined)[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return candidates
    .filter((name) => name !== undefined)
    .flatMap((name) => (name.includes("/") ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

export function findChromium(): string | undefined {
  return findProgram([
    process.env.CHROMIUM,
    // It has no browser windows to set up, which halves the work of a test.
    "chromium-headless-shell",
    "chromium",
    "google-chrome",
    "chromium-browser",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    chromium.executablePath(),
  ]);
}

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Chromium was not found: set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export function findFirefox(): string | undefined {
  return findProgram([
    process.env.FIREFOX,
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
  ]);
}

/** WebKitGTK's driver, and the virtual display that it needs. */
export function findWebKit(): { driver: string; xvfb: string } | undefined {
  const driver = findProgram([process.env.WEBKIT_DRIVER, "WebKitWebDriver"]);
  const xvfb = findProgram(["Xvfb"]);
  return driver && xvfb ? { driver, xvfb } : undefined;
}
