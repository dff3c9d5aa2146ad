// An experimentalist's questions, each from the bare address in at most six steps. The expected
// pressures are from two million random grains, computed outside this code, or follow by hand.
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertNear, assertStart, assertText, button, caseInAddress } from "./calculator-page.ts";
import { field, figure, routeTo, unfold } from "./calculator-page.ts";
import { countFirstScreen } from "./first-screen.ts";
import { assertAccessible, download, pageTest } from "./harness.ts";

const MOST_STEPS = 6;

/** Counts clicks and fields. A list takes two clicks, and nothing may need scrolling to. */
function visitor(page: Page) {
  let steps = 0;
  const use = async (control: Locator, count: number) => {
    const { y, height } = (await control.boundingBox())!;
    assert.ok(y + height <= page.viewportSize()!.height, `${control} is below the first screen`);
    steps += count;
    return control;
  };
  return {
    click: async (control: Locator) => (await use(control, 1)).click(),
    async type(name: string, text: string) {
      const box = await use(field(page, name), 1);
      await box.selectText();
      await box.pressSequentially(text);
    },
    pick: async (label: string) => (await use(grains(page), 2)).selectOption({ label }),
    assertSteps(expected: number) {
      assert.equal(steps, expected);
      assert.ok(steps <= MOST_STEPS);
    },
  };
}

const grains = (page: Page) => page.getByRole("combobox", { name: "Grains" });
const stays = (page: Page) => page.getByRole("checkbox", { name: "ω stays after unloading" });
const answer = (page: Page) => page.locator(".answer");

/** The pressures at 10%, 50% and 90% of ω, to 0.01 GPa and the rounding of the last digit. */
async function assertPressures(page: Page, expected: number[]) {
  const [low, high] = await page.locator(".answer-share dd").allInnerTexts();
  const shown = [low, await page.locator(".answer-value").innerText(), high];
  shown.forEach((text, index) => assertNear(parseFloat(text), expected[index], 0.011));
}

pageTest("the first screen is simpler than it was, and within the strength", {}, async (page) => {
  await assertText(
    answer(page),
    /4\.43 GPa.*0\.60 GPa, is within a hardened grain's estimated strength of 0\.69/,
  );
  assert.doesNotMatch(await answer(page).innerText(), /finish/);
  // Before the redesign the same count gave 6 tabs and 41 controls; the first release had 51.
  for (const kind of ["crystal", "sheet"]) {
    await grains(page).selectOption(kind);
    await page
      .locator(".plot-probe")
      .nth(kind === "sheet" ? 1 : 0)
      .waitFor();
    const { tabs, views, controls } = await countFirstScreen(page);
    assert.ok(tabs <= 6 && views <= 5, `${tabs} tabs, ${views} views`);
    assert.ok(controls < 41, `${controls} controls`);
  }
});

pageTest("a rolled foil under t = 0.6 GPa, in 3 steps", {}, async (page) => {
  const user = visitor(page);
  await user.pick("Rolled sheet");
  await user.type("Differential stress", "0.6");
  user.assertSteps(3);
  await assertPressures(page, [4.256, 4.382, 4.482]);
  await assertText(answer(page), /−0\.68 ± 0\.\d\d GPa −1\.\d\d to −0\.68, depending on whose/);
  await assertText(answer(page), /strength of 1\.20 GPa.*small strain.*overstate the shift/);

  const plot = figure(page, "ω fraction against pressure");
  await plot.getByRole("button", { name: "Variants' shares" }).click();
  await plot.getByRole("button", { name: "Export" }).click();
  const csv = await download(page, () => plot.getByRole("button", { name: "CSV" }).click());
  const rows = csv.bytes.toString().split("\r\n");
  const series = (name: string) =>
    rows.filter((row) => row.includes(name)).map((row) => row.split(",").slice(-2).map(Number));
  assertNear(series("Rolled sheet").find(([, c]) => c >= 0.5)![0], 4.382, 0.01);
  assertNear(series("Hydrostatic").find(([, c]) => c >= 0.5)![0], 0.08 / 0.0158, 1e-6);
  assertNear(series("Each of the three").at(-1)![1], series("Rolled sheet").at(-1)![1] / 3, 1e-9);
  await assertAccessible(page);

  await field(page, "Tilt of the c axes").fill("0");
  await assertPressures(page, [4.364, 4.419, 4.443]);
  assert.equal(await grains(page).inputValue(), "fibre");
  await field(page, "Spread").fill("0");
  await assertText(page.locator(".kearns"), /0\.000, 0\.000, 1\.000/);
  await grains(page).selectOption("wire");
  await assertPressures(page, [4.072, 4.239, 4.596]);
  await grains(page).selectOption("random");
  await assertText(page.locator(".kearns"), /0\.333, 0\.333, 0\.333/);
  await unfold(page, "Scatter and strength");
  await field(page, "Scatter of the onset").fill("0.5");
  await assertPressures(page, [3.663, 4.332, 5.003]);
  await field(page, "Strength of the sample").fill("0.5");
  await assertText(page.locator(".answer-strength"), /^Beyond the strength.* your sample's 0\.50/);

  assert.equal(await page.getByRole("tab", { name: "Stress space" }).count(), 0);
  await page.getByRole("tab", { name: "Hysteresis" }).click();
  await page.getByText("not about your polycrystal").waitFor();
});

pageTest("an onset of 10 GPa with ω staying, in 2 steps", {}, async (page) => {
  const user = visitor(page);
  await assertText(page.locator(".retention"), /back at 1\.52 GPa.*Real zirconium keeps its ω/);
  await user.click(stays(page));
  await user.type("My hydrostatic onset", "10");
  user.assertSteps(2);
  // Along c the start drops by 1.059 t, whatever the onset.
  await assertStart(page, "9.36 GPa");
  await assertText(answer(page), /hydrostatic: 10\.00 GPa.*−0\.64 ± 0\.08 GPa −0\.9\d to −0\.64/);
  assert.ok(await stays(page).isChecked());
  // The reverse threshold follows k = 0.078, so the reverse start is (0.024 − 0.078) / 0.0158.
  await assertText(page.locator(".retention"), /Already on.* −3\.42 GPa/);
  assert.equal((await caseInAddress(page)).material.reverse_threshold, undefined);
  await page.getByRole("tab", { name: "Hysteresis" }).click();
  const table = page.getByRole("table", { name: "four pressures" });
  await assertText(table, /α → ω finishes 5\.82 .* ω → α starts −/);
  await stays(page).click();
  await assertText(page.locator(".retention"), /turns back at 1\.52 GPa/);

  await grains(page).selectOption("random");
  await assertStart(page, "9.28 GPa");
});

pageTest("the same for titanium, in 4 steps", {}, async (page) => {
  const user = visitor(page);
  await user.click(page.getByRole("radio", { name: "Titanium" }));
  await user.pick("Random powder");
  await assertStart(page, "9.19 GPa");
  await assertText(answer(page), /hydrostatic: 10\.50 GPa.*−1\.3[12] ±.*assumed.*no strength/);
  await user.type("My hydrostatic onset", "10");
  user.assertSteps(4);
  assertNear(parseFloat(await page.locator(".answer-value").innerText()), 10 - 1.315, 0.011);
  assert.ok(await stays(page).isChecked());

  // Zirconium is named only as the source of an assumption, never for a measurement or a strength.
  await grains(page).selectOption("crystal");
  await unfold(page, "Scatter and strength");
  for (const [tab, sign] of [
    ["Direction and size", "How far a deviator"],
    ["From an onset", "Give a strength for a verdict"],
  ]) {
    await page.getByRole("tab", { name: tab }).click();
    await page.getByText(sign).waitFor();
    const text = await page.locator("main").innerText();
    assert.doesNotMatch(text, /0\.69|1\.20|plastic flow|paper's|real zirconium|Within strength/);
  }
  await unfold(page, "Material");
  await assertText(page.getByRole("group", { name: "Lattice parameters", exact: true }), /Dewaele/);
  await assertText(
    page.getByRole("group", { name: "Transformation strains" }),
    /Assumed.*disputed/,
  );

  await field(page, "Strength of the sample").fill("2");
  await assertText(answer(page), /within your sample's strength of 2\.00 GPa/);
  await page.getByRole("radio", { name: "Zirconium" }).click();
  await page.getByText("titanium, your hydrostatic onset among them, do not apply").waitFor();
  await assertText(
    answer(page),
    /hydrostatic: 5\.06 GPa.*a hardened grain's estimated strength of 0\.69/,
  );
  await page.goBack();
  await assertText(answer(page), /hydrostatic: 10\.00 GPa.*strength of 2\.00 GPa/);
});

pageTest("t = 0.3 + 0.05 P, in 2 steps, or 4 for a powder", {}, async (page) => {
  const user = visitor(page);
  await user.type("Differential stress", "0.3");
  await user.type("t grows with pressure by", "0.05");
  user.assertSteps(2);
  await assertStart(page, "4.51 GPa");
  // At 4.507 GPa, t is 0.525.
  await assertText(answer(page), /t = 0\.30 GPa \+ 0\.05 p.*stress, 0\.53 GPa.*small strain/);
  await user.pick("Random powder");
  user.assertSteps(4);
  await assertPressures(page, [4.257, 4.435, 4.597]);

  await grains(page).selectOption("crystal");
  await page.getByRole("tab", { name: "Stress space" }).click();
  await page.getByText("leaves out its growth with pressure").waitFor();
  // Along c, a t that falls this fast takes more work away than the pressure adds.
  await field(page, "t grows with pressure by").fill("-1");
  await assertStart(page, "never");
});

const powder = routeTo(
  {
    stress: [
      [-2.8, 0, 0],
      [0, -2.8, 0],
      [0, 0, -3.4],
    ],
    sample: { texture: "random" },
  },
  { panel: "fraction" },
);

pageTest("the simulator's check stops, runs and goes stale", { route: powder }, async (page) => {
  const check = button(page, "Check with the simulator");
  const [worker] = await Promise.all([page.waitForEvent("worker"), check.click()]);
  await Promise.all([worker.waitForEvent("close"), button(page, "Stop the check").click()]);

  await check.click();
  await field(page, "Pressure").fill("4");
  const result = page.getByText("The simulator shifts");
  await result.waitFor({ timeout: 180_000 });
  const [simulated, formula] = await result.locator("b").allInnerTexts();
  assert.match(formula, /^−0\.72/);
  assertNear(parseFloat(simulated.replace("−", "-")), -0.654, 0.011);
  await field(page, "Differential stress").fill("0.5");
  await result.waitFor({ state: "detached" });
});
