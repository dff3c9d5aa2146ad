// Links, the history, case files and embedding.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { assertStart, assertText, button, caseInAddress } from "./calculator-page.ts";
import { chooseUnits, field, routeTo, sheared } from "./calculator-page.ts";
import { download, pageTest } from "./harness.ts";
import { holdArrowKey } from "./journey.ts";

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/format-1/${name}`, import.meta.url), "utf8");
const [CASE, LINK] = [fixture("case.json"), fixture("link.txt").trim()];

const open = (page: Page, buffer: Buffer) =>
  page.locator("header input[type=file]").setInputFiles({ name: "a.json", mimeType: "", buffer });
const banner = (page: Page) => page.locator(".banner[role=alert]");

pageTest("a link of format 1 opens, and saves as its case", { route: LINK }, async (page) => {
  // (0.052 + 0.02 − 0.1 · 0.06045)/0.0158 GPa.
  await assertStart(page, "41.7 kbar");
  assert.equal(await field(page, "Stress σ11").inputValue(), "40");
  await page.getByRole("tab", { name: "Hysteresis", selected: true }).waitFor();
  await button(page, "Save / open").click();
  const saved = await download(page, () => button(page, "Save the case as JSON").click());
  assert.deepEqual(JSON.parse(saved.bytes.toString()), JSON.parse(CASE));
});

pageTest("a case of format 1 opens; a bad one changes nothing; Back undoes", {}, async (page) => {
  await open(page, Buffer.from(`\ufeff${CASE}`, "utf16le"));
  await assertStart(page, "4.17 GPa");
  const refusals = {
    '{"materail": {}}': /materail.*material/,
    '{"stress": [[0,1,0],[2,0,0],[0,0,0]]}': /stress.*symmetric/,
    '{"<img src=x>": 1}': /<img src=x>/,
    "{": /line 1/,
  };
  for (const [text, cause] of Object.entries(refusals)) {
    await open(page, Buffer.from(text));
    await assertText(banner(page), cause);
  }
  assert.deepEqual(await caseInAddress(page), JSON.parse(CASE));
  await page.goBack();
  await assertStart(page, "4.43 GPa");

  const drop = (content: string) =>
    page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "dropped.JSON"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, content);
  await drop(JSON.stringify(sheared(4, 0.23)));
  await assertStart(page, "4.18 GPa");
  assert.equal(await field(page, "Stress σ12").inputValue(), "0.23");
  await drop(CASE);
  await assertStart(page, "4.17 GPa");
});

pageTest(
  "reload, Back and a copied link keep the state",
  { permissions: ["clipboard-read", "clipboard-write"] },
  async (page) => {
    await chooseUnits(page, "MPa");
    // More changes in a row than a browser lets a page make to its address.
    await page
      .getByRole("slider", { name: "Differential" })
      .evaluate((slider: HTMLInputElement) => {
        for (let step = 0; step <= 220; step++) {
          slider.valueAsNumber = 2600 - 10 * step;
          slider.dispatchEvent(new Event("input"));
        }
      });
    await page.getByRole("link", { name: "Model" }).click();
    await page.goBack();
    await assertStart(page, "4640 MPa");
    await page.reload();
    await assertStart(page, "4640 MPa");

    await button(page, "Copy link").click();
    await button(page, "Copied").waitFor();
    const other = await page.context().newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await assertStart(other, "4640 MPa");

    await page.bringToFront();
    await button(page, "Save / open").click();
    await button(page, "Copy code to embed this view").click();
    await page.locator("#case-menu").getByText("Copied").waitFor();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(code, /^<iframe src=".*\?embed#.* allow="fullscreen" allowfullscreen/);
  },
);

pageTest("a held key stays within WebKit's 100 changes of address in 30 s", {}, async (page) => {
  await assertStart(page, "4.43 GPa");
  const { writes, seconds } = await page.evaluate(holdArrowKey);
  // A steady 1.4 a second, on top of a burst of 58, makes 100 in 30 s.
  assert.ok(writes > 0 && writes <= 58 + 1.4 * seconds, `${writes} in ${seconds} s`);
});

pageTest("while the browser refuses changes of address, nothing is lost", {}, async (page) => {
  await assertStart(page, "4.43 GPa");
  await page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("Too many", "SecurityError");
    };
  });
  await open(page, Buffer.from(CASE));
  await assertStart(page, "4.17 GPa");
  await chooseUnits(page, "MPa");
  // (0.052 + 0.02 − 0.1 · 0.06045)/0.0158 GPa.
  await assertStart(page, "4174 MPa");

  const outdated = await page.evaluate(() => location.hash);
  await page.evaluate(() => Reflect.deleteProperty(history, "replaceState"));
  await page.waitForURL(({ hash }) => hash !== outdated);
  await page.reload();
  await assertStart(page, "4174 MPa");
});

pageTest(
  "a damaged link gives a message and a working page",
  { route: LINK.slice(0, -9) },
  async (page) => {
    await assertText(banner(page), /could not be opened: it was cut short/);
    await assertStart(page, "4.43 GPa");
    const follow = (route: string) => page.evaluate((hash) => (location.hash = hash), route);
    await follow(routeTo({ stress: "none" }));
    await assertText(banner(page), /could not be opened: Stress/);
    await follow(routeTo({ stress: sheared(4, 0.1) }, { unit: "psi" }));
    await assertText(banner(page), /“unit” is not valid/);
    await assertStart(page, "4.68 GPa");
    await follow("#/constructor");
    await page.getByRole("link", { name: "Open the calculator" }).click();
    await assertStart(page, "4.68 GPa");
  },
);

pageTest("?embed shows the view alone", { route: `?embed${LINK}` }, async (page) => {
  await assertStart(page, "41.7 kbar");
  assert.equal(await page.getByRole("navigation").count(), 0);
  const whole = await page.getByRole("link", { name: "Open in omegalab" }).getAttribute("href");
  await page.goto(whole!);
  await page.getByRole("navigation").waitFor();
  await assertStart(page, "41.7 kbar");
});
