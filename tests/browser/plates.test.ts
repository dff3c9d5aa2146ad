// The plates' plane, the anvil cell and a polycrystal of the user's own, as the page offers them.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertNear, routeTo } from "./calculator-page.ts";
import { assertAccessible, pageTest } from "./harness.ts";
import { button, chooseSet, field, plotCsv, setMesh, until } from "./simulator.ts";

const SHEET = { route: "#/simulator", reducedMotion: "reduce" } as const;

const card = (page: Page) => page.getByRole("region", { name: "The plates' plane" });
const choose = (page: Page, name: string, value: string) =>
  page.getByRole("combobox", { name, exact: true }).selectOption(value);

pageTest("a band's normal is measured beside the prediction", SHEET, async (page) => {
  await setMesh(page, 32);
  await button(page, "Start").click();
  await page.getByRole("heading", { name: "Set 1, 32 × 32" }).waitFor();
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  const measured = async () => /normal is −?([\d.]+)°/.exec(await card(page).innerText())?.[1];
  await until(async () => Math.abs(Number(await measured()) - 48) < 1.5);
  await card(page)
    .getByText(/σ₁₁ = −1\.63\d\sGPa/)
    .waitFor();
  await card(page).getByText("Measured and predicted normals").click();
  await card(page)
    .getByRole("row", { name: /^Predicted, variant 1 48\.0/ })
    .waitFor();
  await assertAccessible(page);
});

pageTest("a sheet refuses a strain across it, and offers a way out", SHEET, async (page) => {
  await page.getByRole("radio", { name: "Cube" }).check();
  await chooseSet(page, "set2");
  await chooseSet(page, "custom");
  await page.getByRole("radio", { name: "Thin sheet" }).check();
  await page.getByText(/cannot be given the strains 33, 23 and 13/).waitFor();
  assert.ok(await button(page, "Start").isDisabled());
  await button(page, "Leave them free").click();
  assert.ok(await button(page, "Start").isEnabled());

  await chooseSet(page, "set4");
  assert.ok(await page.getByRole("radio", { name: "Cube" }).isChecked());
  await page.getByRole("radio", { name: "Thin sheet" }).check();
  await button(page, "Use the cube").click();
  assert.ok(await button(page, "Start").isEnabled());
});

pageTest(
  "an anvil cell shares its stress with the Calculator",
  { route: "#/curves" },
  async (page) => {
    await chooseSet(page, "anvil");
    assert.equal(await field(page, "Differential stress t").inputValue(), "0.6");
    const summary = page.locator(".curve-summary");
    // The starts at finite strain under t = 0.6 and 0.9 GPa along c.
    await summary.getByText("4.676").waitFor();
    await button(page, "Pin this curve").click();
    await field(page, "Differential stress t").fill("0.9");
    await summary.getByText("4.339").waitFor();
    const points = await plotCsv(page, page.getByRole("figure", { name: "Variant fractions" }));
    const startOf = (line: string) =>
      Math.max(
        ...points.filter(([name, , c]) => name.startsWith(line) && c === 0).map(([, p]) => p),
      );
    assert.deepEqual(
      [startOf("Pin 1").toFixed(3), startOf("Total").toFixed(3)],
      ["4.676", "4.339"],
    );
    await assertAccessible(page);
    await page.getByRole("link", { name: "Calculator" }).first().click();
    await until(async () => (await field(page, "Differential stress").inputValue()) === "0.9");
  },
);

pageTest("2,000 pasted grains are run, and listed with their angles", SHEET, async (page) => {
  await chooseSet(page, "anvil");
  await setMesh(page, 12);
  await page.getByText("Loading rate and range").click();
  // It ends before any ω forms, which keeps the test short.
  await field(page, "Last load").fill("1");
  await page.getByText("Grains and nucleus").click();
  await choose(page, "The grains' orientations", "texture");
  await page.getByText(/Your sample is one crystal/).waitFor();
  await choose(page, "The grains' orientations", "list");
  const rows = Array.from({ length: 2000 }, (_, n) => `${n / 10} ${1 + (n % 170)} ${n % 60}`);
  const open = (lines: string[]) =>
    page.locator(".text-entry input[type=file]").setInputFiles({
      name: "grains.txt",
      mimeType: "text/plain",
      buffer: Buffer.from(lines.join("\n")),
    });
  await open([...rows, "1 2 3"]);
  await page.getByText(/There are 2001 orientations/).waitFor();
  await open(rows);
  await page.getByText("2,000 grains have their listed orientations.").waitFor();
  await button(page, "Start").click();
  await page.getByRole("heading", { name: "Anvil cell, 12 × 12" }).waitFor();
  await page.getByRole("figure", { name: "Fractions against pressure" }).waitFor();
  await page.getByText("Each grain's averages").click();
  await page.getByRole("row", { name: /^2 0\.1 2\.0 1\.0 / }).waitFor();
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  await button(page, "Previous rows").click();
  await page.getByRole("row", { name: /^2000 199\.9 130\.0 19\.0 / }).waitFor();
  await assertAccessible(page);
});

const opened = (aCase: object) => ({ ...SHEET, route: routeTo(aCase, {}, "simulator") });

for (const [preset, reason] of [
  ["set2", /from the prediction\. The cell is periodic/],
  ["set4", /from the prediction\. This plate is a mixture of variants/],
] as const) {
  const cube = opened({ loading: { preset }, simulation: { elements: 12 } });
  pageTest(`${preset} says why its plate is off the prediction`, cube, async (page) => {
    await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
    await card(page).getByText(reason).waitFor();
  });
}

const powder = opened({
  sample: { texture: "random" },
  loading: { anvil: { differential: 0.6 }, until: 1 },
  simulation: { elements: 4, grains: 8, grains_from_texture: true },
});
pageTest("a polycrystal in an anvil cell has the Calculator's curve", powder, async (page) => {
  await page.getByText(/^computed in/).waitFor({ timeout: 120_000 });
  await page.getByText(/compare the shifts/).waitFor();
  const points = await plotCsv(page, page.getByRole("figure", { name: /^Fractions against/ }));
  const [, half] = points.find(([line, , c]) => line === "Calculator" && c >= 0.5)!;
  // As in the table of docs/validation.md.
  assertNear(half, 4.34, 0.02);
});
