import assert from "node:assert/strict";
import { assertNear, assertStart, assertText, button, caseInAddress } from "./calculator-page.ts";
import { choose, field, routeTo, unfold } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";

pageTest("the material is edited, refused and reset", { route: routeTo({}) }, async (page) => {
  await unfold(page, "Material");
  await page.getByRole("textbox", { name: "Interaction energy" }).fill("0,02");
  await assertStart(page, "4.56 GPa");
  await button(page, "Reset to the preset").click();

  await unfold(page, "Stiffness and kinetics");
  const coupling = field(page, "Coupling of the two basal directions of α");
  await coupling.fill("200");
  await assertText(
    page.locator(".field-error:visible"),
    /^Stiffness C₁₂ of α: .*positive definite/,
  );
  assert.equal(await coupling.inputValue(), "200");
  await button(page, "Reset to the preset").click();

  await field(page, "Transformation strain along [0001]").fill("0.03");
  await assertText(page.locator(".field-error:visible"), /^Transformation strain: .*volume/);
  await assertText(page.locator(".answer"), /No transformation pressure/);
  await button(page, "Reset to the preset").click();
  await assertStart(page, "5.06 GPa");

  await page.getByLabel("Preset").selectOption("zr-aligned");
  assert.ok(await page.getByRole("radio", { name: "Along axis 1" }).isChecked());
  assert.deepEqual(await caseInAddress(page), { material: { preset: "zr-aligned" } });

  await page.locator(".term", { hasText: "Δψ" }).focus();
  await assertText(page.getByRole("tooltip"), /thermal free energy.*\(GPa\)/);
});

const route = routeTo({
  stress: [
    [-0.6, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ],
});

pageTest("the forms of an orientation agree, and the frame matters", { route }, async (page) => {
  await unfold(page, "Orientation");
  const cell = page.getByRole("img", { name: "hexagonal cell" });
  const upright = await cell.innerHTML();
  // Compression along a has S:e = 0.6 · 0.0265; along a*, 0.6 · 0.0091.
  await assertStart(page, "4.06 GPa");
  await choose(page, "X ∥ a*");
  await assertStart(page, "4.72 GPa");
  assert.notEqual(await cell.innerHTML(), upright);
  await button(page, "Reset the orientation").click();

  for (const [angle, degrees] of Object.entries({ "φ₁": "20", Φ: "30", "φ₂": "40" }))
    await field(page, angle).fill(degrees);
  const shown = async (name: string) =>
    Number((await field(page, name).inputValue()).replace("−", "-"));
  await choose(page, "Rodrigues");
  assertNear(await shown("r₂"), -0.053726933, 1e-6);
  await choose(page, "Quaternion");
  assertNear(await shown("q₃"), 0.482962913, 1e-6);
  await field(page, "q₀").fill("3");
  await assertText(page.locator(".field-error:visible"), /^Quaternion: .*length/);
});

pageTest("edited values are the user's, and so is c/a", { route: routeTo({}) }, async (page) => {
  await unfold(page, "Material");
  const energies = page.getByRole("group", { name: "Energies and thresholds" });
  await assertText(energies, /Δψ: Pratoori.* A: Assumed\. The paper chose/);
  await page.getByRole("textbox", { name: "Interaction energy" }).fill("0.02");
  await assertText(
    energies,
    /^(?!.*The paper chose).*Your own values: A \(the preset has 0\.028\)\. Δψ: Pratoori/,
  );

  const warning = page.getByText("still use zirconium's c/a of 1.5920");
  assert.equal(await warning.count(), 0);
  await field(page, "Transformation strain along [0001]").fill("-0.03");
  await warning.first().waitFor();
  await field(page, "Axial ratio c/a of α").fill("1");
  await warning.first().waitFor({ state: "detached" });
  await field(page, "Load along crystal direction").fill("[11-23]");
  assertNear((await caseInAddress(page)).orientation.bunge_deg[1], 45, 1e-9);

  await page.getByRole("combobox", { name: "Lattice" }).selectOption({ label: "The paper's" });
  await field(page, "Lattice parameter c of α").fill("5.2");
  await button(page, "Use this lattice").click();
  await field(page, "Transformation strain along [0001]").fill("-0.03");
  assertNear((await caseInAddress(page)).material.axial_ratio, 5.2 / 3.2317, 1e-12);
});

const alongC = routeTo(
  {
    stress: [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, -1],
    ],
  },
  { panel: "measurement" },
);

pageTest("a lattice moves the model's onset, never the user's", { route: alongC }, async (page) => {
  const [answer, lattice] = [
    page.locator(".answer"),
    page.getByRole("combobox", { name: "Lattice" }),
  ];
  await unfold(page, "Material");
  await lattice.selectOption({ label: "McHardy, at 0 GPa" });
  // v = 0.01041, and the start drops by 1.61 t; with the lattice at 11.2 GPa, by 1.52 t.
  await page.getByText(/moves the model's hydrostatic onset from 5\.06 to 7\.68/).waitFor();
  await page.getByRole("button", { name: "Keep the onset" }).click();
  await assertText(answer, /hydrostatic: 5\.06 GPa.* −1\.61 ±/);
  await field(page, "My hydrostatic onset").fill("10");
  await lattice.selectOption({ label: "McHardy, at 11.2 GPa" });
  await assertText(answer, /hydrostatic: 10\.00 GPa.* −1\.52 ±/);

  // Titanium's lattice, key by key: every mixture on the way would be refused.
  const typed = { "a of α": "2.9503", "c of α": "4.6833", "a of ω": "4.621", "c of ω": "2.828" };
  for (const [edge, text] of Object.entries(typed)) {
    await field(page, `Lattice parameter ${edge}`).selectText();
    await page.keyboard.type(text);
    assert.equal(await page.locator(".field-error:visible, .note.error").count(), 0);
  }
  await page.keyboard.press("Enter");
  await page.getByText("is 0.01057").waitFor();
  await assertText(answer, /hydrostatic: 10\.00 GPa/);
  await field(page, "Lattice parameter a of α").fill("9");
  await page.keyboard.press("Enter");
  await page.getByText("are a and c swapped").waitFor();
  await field(page, "Lattice parameter a of α").fill("");
  await button(page, "Use this lattice").waitFor({ state: "hidden" });
  await lattice.selectOption({ label: "The paper's" });

  // k = 10 v − Δψ − A. What the onset would override replaces it instead.
  const threshold = page.getByRole("textbox", { name: /must pass for α → ω/ });
  assert.equal(await threshold.inputValue(), "0.078");
  await threshold.fill("0.0148");
  await assertText(answer, /hydrostatic: 6\.00 GPa/);
  assert.equal(await field(page, "My hydrostatic onset").inputValue(), "");
  await threshold.fill("0");
  await field(page, "My hydrostatic onset").fill("10");
  await page.getByText("replace your hydrostatic onset").waitFor();
  await button(page, "Use these values").click();
  await assertText(answer, /hydrostatic: 5\.40 GPa/);
});
