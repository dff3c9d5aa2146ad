import assert from "node:assert/strict";
import { assertNear, assertStart, assertText, button, caseInAddress } from "./calculator-page.ts";
import { choose, field, routeTo, unfold } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";

pageTest("the material is edited, refused and reset", { route: routeTo({}) }, async (page) => {
  await unfold(page, "Material");
  await page.getByRole("textbox", { name: "Interaction energy" }).fill("0,02");
  await assertStart(page, "4.56 GPa");
  await button(page, "Reset to the preset").click();
  await choose(page, "From the lattice");
  await assertStart(page, "5.09 GPa");

  await unfold(page, "Stiffness and kinetics");
  const coupling = field(page, "Coupling of the two basal directions of α");
  await coupling.fill("200");
  await assertText(page.locator(".field-error:visible"), /material\.alpha.*positive definite/);
  assert.equal(await coupling.inputValue(), "200");
  await button(page, "Reset to the preset").click();

  await field(page, "Transformation strain along [0001]").fill("0.03");
  await assertText(page.locator(".field-error:visible"), /transformation_strain.*volume/);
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
  await assertText(page.locator(".field-error:visible"), /quaternion.*length/);
});

pageTest("edited values are the user's, and so is c/a", { route: routeTo({}) }, async (page) => {
  await unfold(page, "Material");
  const energies = page.getByRole("group", { name: "Energies and thresholds" });
  await assertText(energies, /Source: Table 2/);
  await page.getByRole("textbox", { name: "Interaction energy" }).fill("0.02");
  await assertText(
    energies,
    /^(?!.*Table 2).*Your own values: A \(the preset has 0\.028\)\. The others/,
  );

  const warning = page.getByText("still use zirconium's c/a of 1.5920");
  assert.equal(await warning.count(), 0);
  await field(page, "Transformation strain along [0001]").fill("-0.03");
  await warning.first().waitFor();
  await field(page, "Axial ratio c/a of α").fill("1");
  await warning.first().waitFor({ state: "detached" });
  await field(page, "Load along crystal direction").fill("[11-23]");
  assertNear((await caseInAddress(page)).orientation.bunge_deg[1], 45, 1e-9);

  await choose(page, "From the lattice");
  await field(page, "Lattice parameter c of α").fill("5.2");
  await choose(page, "Principal strains");
  assertNear((await caseInAddress(page)).material.axial_ratio, 5.2 / 3.2317, 1e-12);
});
