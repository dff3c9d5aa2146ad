// The Curves view. Expected values are the reference ones, or follow by hand from
// σ:ε = 0.08 − 0.056 c.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertNear, assertText, button, caseInAddress, choose } from "./calculator-page.ts";
import { field, figure, routeTo, unfold } from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";

const curvesOf = (aCase: object) => ({ route: routeTo(aCase, {}, "curves") });
const small = { strain: "small" };
const summary = (page: Page) => page.locator(".curve-summary");
const events = (page: Page) => page.getByRole("table", { name: "Cauchy stress" });
const plot = (page: Page) => figure(page, "Stress–strain curve");
const select = (page: Page, name: string, label: string) =>
  page.getByRole("combobox", { name, exact: true }).selectOption({ label });

async function saved(page: Page, format: string, title = "Stress–strain curve") {
  const save = figure(page, title).getByRole("button", { name: `Download ${format}` });
  return (await download(page, () => save.click())).bytes.toString();
}

for (const from of ["site", "file"] as const) {
  pageTest(
    `each set has its reference curve (${from})`,
    { route: "#/curves", from },
    async (page) => {
      await assertText(
        summary(page),
        /−2\.54\d GPa 2\.56% compression .* −0\.74\d GPa 3\.70% compression .* softens/,
      );
      await assertText(events(page), /Start 0\.02559 −2\.5425 .* Finish 0\.03697 −0\.7455/);
      for (const [set, expected] of [
        ["Compress along a, sides held (Set 2)", /−3\.365 GPa .* −10\.143 GPa .* hardens/],
        ["Compress along c, sides held (Set 4)", /σ33 −4\.295 GPa .* −1\.375 GPa .* snaps back/],
        ["Pressure alone (Set 5)", /p 5\.350 GPa .* 1\.518 GPa .* snaps back/],
      ] as const) {
        await select(page, "Loading", set);
        await assertText(summary(page), expected);
      }
    },
  );
}

pageTest(
  "the canvas has a pixel for each of a dense screen's",
  { route: "#/curves", deviceScaleFactor: 3 },
  async (page) => {
    await summary(page).waitFor();
    const density = await plot(page)
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth);
    assertNear(density, 3, 0.01);
  },
);

const pressed = curvesOf({
  loading: { preset: "set5" },
  material: { threshold: 0.004 },
  model: small,
});
pageTest("an unstable branch is dashed, with the jumps of a real test", pressed, async (page) => {
  await assertText(page.locator(".curve-response"), /jumps: at 5\.316 GPa, from 0% ω to 100%/);
  await assertText(events(page), /Reverse start 1\.26582 .* Reverse finish 4\.81013/);
  const picture = await saved(page, "SVG");
  for (const text of ["Loading, unstable", "Jump of a real test", "Start", "Reverse finish"]) {
    assert.ok(picture.includes(text), text);
  }
  await unfold(page, "Segments of the curve");
  await assertText(
    page.getByRole("table", { name: "Segments" }),
    /Loading, transforming 1, 2, 3 no/,
  );

  await page.getByRole("checkbox", { name: "Show unloading" }).uncheck();
  assert.doesNotMatch(await saved(page, "SVG"), /Unloading|Reverse/);
});

const confined = curvesOf({ loading: { preset: "set2" }, model: small });
pageTest("any stress is plotted against any strain, and all is saved", confined, async (page) => {
  await select(page, "Stress shown", "σ₂₂");
  await select(page, "Against", "Volume strain");
  assert.match(await saved(page, "SVG"), /^(?=.*−σ₂₂)(?=.*ΔV\/V)/s);
  const fractions = await saved(page, "CSV", "Variant fractions");
  assert.match(fractions, /^# loading: preset = set2.*^# model: .*strain = small/ms);
  assert.match(fractions, /ΔV\/V.*Variant 1/s);

  const [header, ...rows] = csvLines(await saved(page, "CSV")).map((row) => row.split(","));
  const at = (row: string[], heading: string) => Number(row[header.indexOf(heading)]);
  const branch = rows.filter((row) => row[0] === "Loading" && at(row, "c") > 0 && at(row, "c") < 1);
  assert.ok(branch.length >= 40);
  const finish = rows.find((row) => at(row, "c") === 1)!;
  assertNear(at(finish, "σ₂₂ (GPa)"), -9.2991, 5e-5);
});

pageTest(
  "a custom path sets out from the set, and keeps what is refused",
  curvesOf({ model: small }),
  async (page) => {
    await select(page, "Loading", "Custom path");
    await assertText(summary(page), /−2\.516 GPa/);

    await field(page, "Component 11 per load").fill("0");
    await assertText(page.locator(".field-error:visible"), /imposes nothing/);
    assert.equal(await field(page, "Component 11 per load").inputValue(), "0");
    await field(page, "Component 12 per load").fill("1");
    const control = page.getByRole("radiogroup", { name: "Control of component 11" });
    await control.getByRole("radio", { name: "Stress" }).check();
    // Pure shear: 2 × 0.03022 σ12 = 0.08.
    await assertText(summary(page), /σ12 1\.323 GPa/);
    await assertText(events(page), /Finish .* 0\.000 1\.000 0\.000 Reverse/);
    assert.deepEqual((await caseInAddress(page)).loading.stress[1], [1, 0, 0]);
    await assertAccessible(page);
  },
);

pageTest(
  "a preload, an orientation and an end load each change the curve",
  curvesOf({ model: small }),
  async (page) => {
    await unfold(page, "Preload");
    await field(page, "Confining pressure").fill("1");
    // σ11 = −1 − (0.08 − 0.0158)/0.0318
    await assertText(summary(page), /−3\.019 GPa/);
    assert.equal(await field(page, "Preload σ22").inputValue(), "−1");
    await field(page, "Confining pressure").fill("6");
    await assertText(page.locator(".note.warning"), /already transforms/);
    assert.equal(await plot(page).count(), 0);
    await field(page, "Confining pressure").fill("0");

    await field(page, "End the curve at this strain").fill("3,0");
    await assertText(page.locator(".note.warning"), /cut at .* 3%/);
    await field(page, "End the curve at this strain").fill("");

    await page.goto(
      page.url().split("#")[0] +
        curvesOf({ model: small, orientation: { bunge_deg: [90, 90, 0] } }).route,
    );
    // With c along 1: σ11 = −0.08/0.022, and all three variants alike.
    await assertText(summary(page), /−3\.636 GPa/);
    await assertText(events(page), /0\.333 0\.333 0\.333/);
  },
);

pageTest(
  "the other model options overlay, and a pin outlasts a change",
  { route: "#/curves" },
  async (page) => {
    for (const name of ["Small strain", "Moduli of α", "Full driving force"]) {
      await page.getByRole("checkbox", { name }).check();
    }
    await assertText(
      events(page),
      /Small strain: start 0\.02428 −2\.5157 .* Full driving force: start \S+ −2\.8337/,
    );
    await button(page, "Pin this curve").click();
    await select(page, "Loading", "Compress along a, sides held (Set 2)");
    await assertText(events(page), /Start 0\.02350 .* Pin 1: start 0\.02559/);
    await assertText(
      page.locator(".curves-details"),
      /Full driving force\. No finish: the branch turns back/,
    );
    assert.match(await saved(page, "SVG"), /Pin 1: Set 3/);

    await page.keyboard.press("Shift");
    await page.reload();
    await assertText(events(page), /Pin 1: finish 0\.03697/);
    await button(page, "Remove pin 1").click();
    await assertText(events(page), /^(?!.*Pin)/);
  },
);

pageTest("the linear model shows its line and its limits on A", confined, async (page) => {
  await button(page, "Use that model").click();
  const response = page.locator(".curve-response");
  await assertText(response, /hardens for A < .* σ₁₁ = 80\.47 ε₁₁ − /);
  await select(page, "Loading", "Pressure alone (Set 5)");
  await assertText(response, /snaps back for A > 0\.01213 GPa.* p = −171\.5 ΔV\/V/);
});

const pulled = {
  loading: {
    stress: [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 1],
    ],
  },
};
pageTest("a curve with no start or no finish says why", curvesOf(pulled), async (page) => {
  await assertText(summary(page), /none .* none/);
  await assertText(page.locator(".note.warning"), /^No start/);
  assert.doesNotMatch(await saved(page, "SVG"), /Start|Finish/);

  await select(page, "Loading", "Compress along a, sides held (Set 2)");
  await unfold(page, "Model");
  await choose(page, "Full");
  await assertText(summary(page), /−3\.535 GPa .* none/);
  await assertText(
    page.locator(".note.warning"),
    /^No finish: the branch turns back near c = 0\.[78]/,
  );
});

pageTest(
  "a rotated crystal is announced beside the loading, and one click undoes it",
  curvesOf({ orientation: { bunge_deg: [90, 90, 0] }, model: small }),
  async (page) => {
    // Along c the work is 0.022 σ, which must reach 0.08.
    await assertText(summary(page), /−3\.636 GPa/);
    await page.getByText("The crystal is rotated").waitFor();
    await button(page, "Remove the rotation").click();
    await assertText(summary(page), /−2\.516 GPa/);
    assert.equal(await page.getByText("The crystal is rotated").count(), 0);
  },
);
