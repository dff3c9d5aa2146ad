// The calculator's parts agree with each other, whatever the order of the inputs.
import assert from "node:assert/strict";
import { assertStart, assertText, button, choose, chooseUnits, field } from "./calculator-page.ts";
import { figure, placeIn, routeTo, sheared, unfold } from "./calculator-page.ts";
import { pageTest } from "./harness.ts";
import { drop } from "./sample-page.ts";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

pageTest("the read-out, the method and the notes follow the answer", CLIPBOARD, async (page) => {
  // Left of the crystal's start of 4.43 GPa there is no ω, however high the pointer is.
  const plot = figure(page, "ω fraction against pressure");
  await page.mouse.move(...(await placeIn(plot, 0.3, 0.35)));
  await assertText(
    plot.locator(".plot-readout"),
    /^Single crystal.* p: 3\.\d+ GPa ω fraction: 0\.000$/,
  );

  await button(page, "Switch to finite strain").click();
  const start = await page.locator(".answer-value span").innerText();
  assert.notEqual(start, "4.43");
  await button(page, "Copy the method").click();
  const method = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(method, new RegExp(`finite strain the start is ${start} GPa.* is at small strain`));

  // The reverse start is (Δψ − A − k) / v, with Δψ − A = 0.024 and k = 0.0158 × onset − 0.08.
  const [onset, retention] = [field(page, "My hydrostatic onset"), page.locator(".retention")];
  const stays = retention.getByRole("checkbox");
  await onset.pressSequentially("10");
  await assertText(retention, /Already on.* −3\.42 GPa/);
  await stays.uncheck();
  await assertText(retention, /back at 1\.52 GPa/);
  await stays.check();
  await assertText(retention, /Already on.* −3\.42 GPa/);
  await onset.fill("6");
  await assertText(retention, /unloading Under hydrostatic pressure, .* −1\.00 GPa/);
  await stays.uncheck();
  await assertText(retention, /back at 0\.58 GPa/);

  await unfold(page, "Material");
  const [lattice, note] = [
    page.getByRole("combobox", { name: "Lattice" }),
    page.getByText("This lattice moves"),
  ];
  const thermalJump = page
    .getByRole("group", { name: "Energies and thresholds" })
    .getByRole("textbox")
    .first();
  await lattice.selectOption({ label: "McHardy, at 0 GPa" });
  await thermalJump.fill("0.053");
  await assertText(page.locator(".answer"), /hydrostatic/);
  assert.equal(await note.count(), 0);
  await lattice.selectOption({ label: "The paper's" });
  // That lattice has v = 0.01041, so 6 GPa had lowered Δψ and left k at 0: 0.081 / v.
  await assertText(note, /from 7\.78 to 5\.13 GPa/);
  await thermalJump.fill("0.054");
  await note.waitFor({ state: "detached" });
});

const route = routeTo(
  { stress: sheared(4, 0.1) },
  { panel: "measurement", onset: 7.5, hydrostatic_onset: 8 },
);

pageTest("a stress that explains an onset gives it", { route, device: "phone" }, async (page) => {
  const use = button(page, "Use this stress");
  await assertText(page.getByRole("region", { name: "Can stress explain" }), /drop of 0\.50 GPa/);
  await assertText(page.locator(".answer-hydrostatic"), /5\.06 GPa/);
  await use.click();
  await assertStart(page, "7.50 GPa");

  await field(page, "Onset seen").fill("9.5");
  await field(page, "Hydrostatic onset").fill("10");
  assert.equal(await field(page, "My hydrostatic onset").inputValue(), "10");
  await button(page, "Switch to finite strain").first().click();
  await use.click();
  await assertStart(page, "9.50 GPa");

  await page.getByLabel("Measured under the present deviator").check();
  const assertRefused = async (reason: string) => {
    await page.getByText(reason).nth(1).waitFor();
    for (const name of ["Use this stress", "Use the best orientation", "Use these values"])
      assert.ok(await button(page, name).isDisabled(), name);
  };
  const growth = field(page, "t grows with pressure by");
  await growth.fill("0.05");
  await assertRefused("Clear that growth first");
  await field(page, "Differential stress").fill("0");
  await choose(page, "Tensor");
  await page.getByText("The deviator above is that at zero pressure").waitFor();
  await growth.fill("");
  await page.getByRole("combobox", { name: "Grains" }).selectOption("random");
  await page.getByRole("tab", { name: "From an onset" }).click();
  await assertRefused("would not give your polycrystal");

  await chooseUnits(page, "Compression is +");
  await assertText(page.getByRole("button", { name: /^Unit and sign/ }), /^GPa compr\. \+$/);
  await drop(page, { "empty.ang": "# MaterialName Zirconium\n" });
  await assertText(
    page.getByRole("region", { name: "Dropped files" }),
    /empty.ang could not be read as a texture/,
  );
});
