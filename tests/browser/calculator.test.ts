// The stress input and the answer. Expected values are the published ones, or follow by hand from
// p = (0.08 − S:e)/0.0158.
import assert from "node:assert/strict";
import { assertNear, assertStart, assertText, button, caseInAddress } from "./calculator-page.ts";
import { choose, chooseUnits, field, routeTo, sheared, unfold } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";

for (const from of ["site", "file"] as const) {
  pageTest(`a typed stress gives its pressures and variant (${from})`, { from }, async (page) => {
    await assertStart(page, "4.43 GPa");
    await choose(page, "Tensor");
    for (const cell of ["11", "22", "33"]) await field(page, `Stress σ${cell}`).fill("−4,5");
    await assertStart(page, "5.06 GPa");
    await assertText(page.locator(".answer-sentence"), /^At 4\.50 GPa the crystal is still α/);

    await field(page, "Stress σ12").fill("0,23");
    await assertStart(page, "4.18 GPa");
    assert.equal(await field(page, "Stress σ12").inputValue(), "0,23");
    assert.equal(await field(page, "Stress σ21").inputValue(), "0.23");
    const sentence = /transforms to ω\. .* lowers the start from 5\.06 to 4\.18 GPa/;
    await assertText(page.locator(".answer-sentence"), sentence);
    await assertText(page.locator(".answer-figures"), /Leading variant 2 ?$/);
    await page.getByRole("tab", { name: "Hysteresis" }).click();
    const others = /finishes 0\.64 .* starts 0\.64 .* finishes 4\.18 /;
    await assertText(page.getByRole("table", { name: "four pressures" }), others);
  });
}

pageTest("the three forms, the units and the sign keep in step", {}, async (page) => {
  await field(page, "Pressure").fill("3");
  await field(page, "Differential stress").fill("");
  await field(page, "Differential stress").pressSequentially("0.40");
  assert.equal(await field(page, "Differential stress").inputValue(), "0.40");
  // Along [0001], S:e = t (0.022 − 0.0158/3).
  await assertStart(page, "4.64 GPa");
  await field(page, "Load along crystal direction").fill("[11-20]");
  // Along [11-20], S:e = t (0.0318 − 0.0158/3).
  await assertStart(page, "4.39 GPa");
  await field(page, "Load along crystal direction").fill("[1111]");
  await assertText(page.locator(".field-error:visible"), /^"\[1111\]": the first three indices/);
  await button(page, "[0001]").click();

  await choose(page, "Tensor");
  assert.equal(await field(page, "Stress σ33").inputValue(), "−3.2667");
  await chooseUnits(page, "MPa");
  await chooseUnits(page, "Compression is +");
  assert.equal(await field(page, "Stress σ33").inputValue(), "3266.7");
  await assertStart(page, "4640 MPa");

  await chooseUnits(page, "kbar");
  await choose(page, "Pressure + deviator");
  await button(page, "Make hydrostatic").click();
  await field(page, "Deviator S22").fill("-4");
  await assertStart(page, "35.4 kbar");
  const { stress } = await caseInAddress(page);
  [-3, -2.6, -3.4].forEach((expected, i) => assertNear(stress[i][i], expected, 1e-9));
  await page.getByRole("slider", { name: "Pressure" }).press("End");
  await assertText(page.locator(".answer-sentence"), /^At 100\.0 kbar the crystal transforms/);
});

const tensorRoute = routeTo({ stress: sheared(4, 0.1) }, { form: "tensor", panel: "variants" });

pageTest(
  "bad input stays as typed, with its cause beside it",
  { route: tensorRoute },
  async (page) => {
    const cell = field(page, "Stress σ11");
    const refusals = {
      abc: /“abc” is not a number/,
      "-4200": /^Stress, component 11: .*MPa/,
    };
    for (const [typed, message] of Object.entries(refusals)) {
      await cell.fill(typed);
      await cell.blur();
      await assertText(page.locator(".tensor .field-error:visible"), message);
      assert.equal(await cell.inputValue(), typed);
      assert.equal(await cell.getAttribute("aria-invalid"), "true");
      await assertStart(page, "4.68 GPa");
    }
    await button(page, "Undo").click();
    await page.locator(".refused").waitFor({ state: "detached" });
    assert.equal(await cell.inputValue(), "−4");
  },
);

pageTest(
  "the tables and the working hold the user's numbers",
  { route: tensorRoute, permissions: ["clipboard-read", "clipboard-write"] },
  async (page) => {
    const variants = page.getByRole("table", { name: "The three variants" });
    await assertText(variants, /Variant 2 0\.0692 −0\.0108 4\.681 1\.136 1\.136 4\.681/);
    const turns = page.getByRole("table", { name: "From one variant to another" });
    await assertText(turns, /3 → 2 0\.0121 0\.0000 yes/);
    await assertText(turns, /2 → 3 −0\.0121 0\.0000 no/);

    await button(page, "Copy table: The three variants").click();
    await button(page, "Copied").waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    const rows = copied.split(/\r?\n/).map((row) => row.split("\t"));
    assert.equal(rows[0][3], "α → ω starts (GPa)");
    assertNear(Number(rows[1][3]), 0.08 / 0.0158, 1e-12);

    await unfold(page, "Show the working");
    await assertText(
      page.locator(".formula").first(),
      /\(0\.052 \+ 0\.028 \+ 0 − 0\.00604\d*\) \/ 0\.0158 = 4\.6807 GPa/,
    );
    await assertText(page.locator(".forms"), /p ≥ 5\.0633 \+ 0\.6203 S11 − 3\.7975 S22/);
  },
);

const loopRoute = routeTo({ stress: sheared(4, 0) }, { panel: "hysteresis" });

pageTest(
  "reversing σ12 closes the loop only if the variant persists",
  { route: loopRoute },
  async (page) => {
    const unloading = page.getByRole("region", { name: "Unloading" });
    await assertText(unloading, /The loop is 3\.54 GPa wide/);
    await button(page, "Close the loop").click();
    await assertText(unloading, /3\.54 GPa wide.*turns into variant 3.*exceed 0\.0560 GPa/);
    assert.match(await field(page, "Unloading stress σ12").inputValue(), /^−0\.463/);
    await page.getByRole("button", { name: "Set the threshold" }).click();
    await assertText(unloading, /The loop is 0\.00 GPa wide/);
  },
);

const measuredRoute = routeTo({ stress: sheared(4, 0.1) }, { panel: "measurement" });

pageTest(
  "a measured onset is explained, or calibrates the material",
  { route: measuredRoute },
  async (page) => {
    const onset = page.getByRole("region", { name: "Can stress explain" });
    // A drop of 2.363 takes 2.363/2.762 at best, and √3 · 2.363/3.826 by σ12.
    await assertText(onset, /at least 0\.86 GPa.* 1\.07 GPa in this orientation/);
    await field(page, "Strength").fill("0,5");
    await assertText(onset, /No: the sample would yield first/);
    await button(page, "Use this stress").click();
    await assertStart(page, "2.70 GPa");

    const calibration = page.getByRole("region", { name: "Calibrate" });
    await field(page, "α → ω onset").fill("6");
    await field(page, "ω → α onset").fill("2");
    await assertText(calibration, /Δψ 0\.0632 GPa Interaction and threshold A \+ k 0\.0316 GPa/);
    await button(page, "Use these values").click();
    await assertText(page.locator(".answer-hydrostatic"), /6\.00 GPa/);
    await choose(page, "Equilibrium pressure");
    await assertText(calibration, /Δψ 0\.05372 GPa/);
  },
);

const alongAxis1 = routeTo({
  stress: [
    [-3.6, 0, 0],
    [0, -2.7, 0],
    [0, 0, -2.7],
  ],
});

pageTest(
  "the load keeps its direction while t passes through zero",
  { route: alongAxis1 },
  async (page) => {
    const [t, direction] = ["Differential stress", "Load along crystal direction"].map((name) =>
      field(page, name),
    );
    await t.fill("0");
    await assertStart(page, "5.06 GPa");
    assert.equal(await direction.inputValue(), "[112\u03050]");
    await field(page, "Pressure").fill("2");
    await t.fill("0.4");
    // Along [11-20], S:e = t (0.0318 − 0.0158/3).
    await assertStart(page, "4.39 GPa");
    assertNear((await caseInAddress(page)).stress[0][0], -2 - (2 / 3) * 0.4, 1e-9);

    await t.fill("0");
    await direction.focus();
    await button(page, "[0001]").click();
    await t.fill("0.4");
    await assertStart(page, "4.64 GPa");
  },
);

pageTest("the sentence gives both starts, and explains a negative one", {}, async (page) => {
  // Along [0001] the start is 5.06329 − 1.05907 t.
  const sentences = {
    "0.4": /lowers the start from 5\.06 to 4\.64 GPa/,
    "0.61": /lowers the start from 5\.06 to 4\.42 GPa/,
    "-0.003": /raises the start from 5\.06 to 5\.07 GPa/,
    "50": /to −47\.89 GPa\. A negative start means/,
    "0.006": /at 5\.06 GPa, as under hydrostatic pressure/,
  };
  for (const [t, sentence] of Object.entries(sentences)) {
    await field(page, "Differential stress").fill(t);
    await assertText(page.locator(".answer-sentence"), sentence);
  }
});

pageTest("a comma that may mark thousands is refused in MPa", {}, async (page) => {
  await field(page, "Pressure").fill("1,250");
  await assertText(page.locator(".answer-sentence"), /^At 1\.25 GPa/);
  await chooseUnits(page, "MPa");
  await field(page, "Pressure").fill("2,500");
  await assertText(page.locator(".field-error:visible"), /write 2500 or 2\.500/);
  await assertText(page.locator(".answer-sentence"), /^At 1250 MPa/);
  await field(page, "Pressure").fill("2500,25");
  await assertText(page.locator(".answer-sentence"), /^At 2500 MPa/);
  await choose(page, "Tensor");
  await field(page, "Stress σ11").fill("−4,200");
  await assertText(page.locator(".field-error:visible"), /write −4200 or −4\.200/);
});

pageTest(
  "the verdict on an onset always gives the same three cases",
  { route: routeTo({ stress: sheared(4, 0) }, { panel: "measurement", onset: 4.5 }) },
  async (page) => {
    const card = page.getByRole("region", { name: "Can stress explain" });
    const verdict = card.getByRole("status");
    // t lowers the start 1.059-fold along [0001] and 1.679-fold along [11-20], and no deviator
    // does better than 2.762-fold.
    await assertText(
      verdict,
      /^Yes, in this orientation.* at least 0\.20 GPa, whatever .* 0\.53 GPa in this orientation, and takes 0\.34 GPa in the best/,
    );
    await field(page, "Onset seen").fill("3.85");
    await assertText(
      verdict,
      /^Only with .* at least 0\.44 GPa, whatever .* 1\.15 GPa in this orientation, and takes 0\.72 GPa in the best/,
    );
    await field(page, "Strength").fill("1");
    await assertText(verdict, /^Yes, in a better orientation/);
    await assertText(card, /Lowest onset.* 4\.00 .* 3\.38 .* 2\.30/);

    // Only tension along [0001] raises the start, by those 1.059 for each GPa.
    await field(page, "Onset seen").fill("5.5");
    await assertText(verdict, /A rise of 0\.44 GPa .* at least 0\.41 GPa.* cannot give it in this/);
    await assertText(card, /Highest onset.* no 5\.06 .* no 5\.06 .* 0\.41 yes 6\.12/);
  },
);

const calibrated = routeTo({}, { panel: "measurement", direct_onset: 10 });

pageTest(
  "each headline names its model and the other's value",
  { route: calibrated },
  async (page) => {
    const note = page.locator(".answer .strain-note");
    const calibration = page.getByRole("region", { name: "Calibrate" });
    const toFinite = { name: "Switch to finite strain" };
    await assertText(note, /^Model: small strain\. At finite strain: start 5\.35 GPa/);
    await assertText(calibration, /Model: small strain.* these values give onsets of 11\.23 GPa/);
    await button(page, "Use these values").click();
    await assertStart(page, "10.00 GPa");
    await note.getByRole("button", toFinite).click();
    await assertStart(page, "11.23 GPa");
    await assertText(note, /^Model: finite strain\. At small strain: start 10\.00 GPa/);
    await button(page, "Use these values").click();
    await assertStart(page, "10.00 GPa");

    await page.getByRole("link", { name: "Curves" }).click();
    await page.getByRole("combobox", { name: "Loading", exact: true }).selectOption("set5");
    await assertText(page.locator(".curve-summary"), /^Starts at p 10\.000 GPa/);
    await assertText(
      page.locator(".strain-note"),
      /^Model: finite strain\. At small strain: start/,
    );
    const [, small] = /start (\S+)/.exec(await page.locator(".strain-note").innerText())!;
    await button(page, "Switch to small strain").click();
    await assertText(page.locator(".curve-summary"), new RegExp(`^Starts at p ${small} GPa`));
    await assertText(page.locator(".strain-note"), /^Model: small strain.* start 10\.000 GPa/);
  },
);

pageTest("an emptied field hides what it feeds", { route: calibrated }, async (page) => {
  const answer = page.locator(".answer");
  for (const [name, result] of [
    ["ω → α onset", button(page, "Use these values")],
    ["α → ω onset", button(page, "Use these values")],
    ["Onset seen", page.getByRole("table", { name: "The least stress" })],
    ["Load along crystal direction", page.locator(".answer-value")],
    ["Pressure", page.locator(".answer-value")],
  ] as const) {
    const before = await field(page, name).inputValue();
    await field(page, name).fill("");
    await result.waitFor({ state: "hidden" });
    await page.getByText(`Fill in “${name}”`).first().waitFor();
    assert.equal(/5\.06/.test(await answer.innerText()), /onset/i.test(name));
    await field(page, name).fill(before);
    await result.waitFor();
  }

  await field(page, "Pressure").fill("x");
  await assertText(page.locator(".refused"), /Results are for the last valid input/);
  await button(page, "Undo").click();
  assert.equal(await field(page, "Pressure").inputValue(), "0");

  await page.getByRole("link", { name: "Curves" }).click();
  await unfold(page, "Preload");
  await field(page, "Confining pressure").fill("");
  await page.locator(".curve-summary").waitFor({ state: "hidden" });
  // The field is gone, and shows its value again when it returns.
  await unfold(page, "Preload");
  await page.locator(".curve-summary").waitFor();
});

pageTest("the next label's tooltip does not hide a field's message", {}, async (page) => {
  await field(page, "Pressure").fill("abc");
  await page.locator(".slider-label .term", { hasText: /^t$/ }).focus();
  const message = (await page.getByText("“abc” is not a number.").boundingBox())!;
  const tip = (await page.getByRole("tooltip").boundingBox())!;
  assert.ok(tip.y >= message.y + message.height || tip.y + tip.height <= message.y);
});
