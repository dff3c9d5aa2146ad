// Photographs a route of dist/ on a laptop and on a phone.
import { parseArgs } from "node:util";
import { launchChromium } from "./browsers.ts";
import { SCREENS } from "./screens.ts";
import { serveFolder } from "./static-server.ts";

const USAGE = `usage: npm run screenshot -- ROUTE PREFIX [--dark] [--screen laptop|phone] [--fold]
         [--click SELECTOR]... [--wait SELECTOR]

Writes PREFIX-laptop.png and PREFIX-phone.png: the whole page, or with --fold its first screen.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean" },
    fold: { type: "boolean" },
    screen: { type: "string" },
    click: { type: "string", multiple: true },
    wait: { type: "string" },
  },
});
if (positionals.length !== 2) {
  console.error(USAGE);
  process.exit(2);
}
const [route, prefix] = positionals;

const site = await serveFolder("dist");
const browser = await launchChromium();
try {
  for (const [name, screen] of Object.entries(SCREENS)) {
    if (values.screen && values.screen !== name) continue;
    const colorScheme = values.dark ? "dark" : "light";
    const page = await browser.newPage({ ...screen, colorScheme, serviceWorkers: "block" });
    page.on("pageerror", (error) => console.error(error));
    page.on("console", (message) => message.type() === "error" && console.error(message.text()));
    await page.goto(site.url + route, { waitUntil: "networkidle" });
    for (const selector of values.click ?? []) await page.locator(selector).first().click();
    if (values.wait) await page.waitForSelector(values.wait, { timeout: 120_000 });
    await page.waitForTimeout(300);
    const path = `${prefix}-${name}.png`;
    await page.screenshot({ path, fullPage: !values.fold });
    console.log(path);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
