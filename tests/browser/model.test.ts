import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertAccessible, pageTest } from "./harness.ts";

const route = "#/model";

const firstRow = (page: Page, table: RegExp) =>
  page
    .getByRole("table", { name: table })
    .getByRole("row")
    .nth(1)
    .getByRole("cell")
    .allTextContents();

pageTest(
  "the paper's results stand beside ours, under either parameters",
  { route },
  async (page) => {
    const fitted = page.getByRole("radio", { name: "Fitted to its figures" });
    await fitted.waitFor();
    assert.deepEqual(await firstRow(page, /Sets 1 and 3/), ["−2.650", "−2.516", "−5.1"]);
    assert.deepEqual(await firstRow(page, /Set 5/), ["5.31", "5.063", "−4.6"]);
    await fitted.check();
    await page.getByText("With Δψ = 0.0552 and A = 0.0288 GPa").waitFor();
    // (0.0552 + 0.0288)/0.0318
    assert.deepEqual(await firstRow(page, /Sets 1 and 3/), ["−2.650", "−2.642", "−0.3"]);
    assert.ok(parseFloat(await page.locator(".parameter-switch strong").innerText()) < 1.5);
    await page.reload();
    assert.ok(await fitted.isChecked());
  },
);

pageTest(
  "the interface energy follows its inputs",
  { route: `${route}/interface` },
  async (page) => {
    const energy = page.getByRole("status", { name: "Interface energy" });
    await energy.getByText("0.138").waitFor();
    assert.ok((await energy.boundingBox())!.y < 800, "the link opens at its section");
    await page.getByLabel("Width").fill("1,0");
    await energy.getByText("0.275").waitFor();
    await page.getByLabel("Width").fill("-1");
    await page
      .getByRole("alert")
      .getByText(/^Enter .* or more/)
      .waitFor();
  },
);

const permissions = ["clipboard-read", "clipboard-write"];

pageTest("the contents lead to the BibTeX, which copies", { route, permissions }, async (page) => {
  await page.getByRole("link", { name: "How to cite" }).press("Enter");
  assert.equal(await page.locator(":focus").getAttribute("id"), "model-cite");
  await page.getByRole("button", { name: "Copy BibTeX" }).click();
  const bibtex = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(bibtex, /^@misc\{[^]*\{\$\\alpha\$\}[^]*eprint = \{2505\.09570\}/);
  assert.equal(bibtex.split("{").length, bibtex.split("}").length);
});

for (const [device, colorScheme] of [
  ["laptop", "light"],
  ["phone", "dark"],
] as const) {
  pageTest(
    `equations are MathML and fit a ${device}`,
    { route, device, colorScheme },
    async (page) => {
      await page.getByText("det(I + ε1) = 0.9829").waitFor();
      const equations = await page.locator(".equation math").evaluateAll((all) =>
        all.map((math) => ({
          isSound:
            math instanceof MathMLElement &&
            math.getBoundingClientRect().width <= math.parentElement!.clientWidth,
          text: math.textContent,
        })),
      );
      assert.deepEqual(
        equations.filter(({ isSound }) => !isSound),
        [],
      );
      assert.ok(equations.some(({ text }) => text === "pstart=5.063+0.620S11−3.797S22."));
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      await assertAccessible(page);
    },
  );
}
