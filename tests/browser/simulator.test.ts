// The Simulator's runs: starting, steering and comparing them.
import assert from "node:assert/strict";
import { routeTo } from "./calculator-page.ts";
import { assertAccessible, pageTest } from "./harness.ts";
import { allEnded, sweep } from "./modelling.ts";
import {
  button,
  chooseSet,
  cubeColours,
  field,
  OPENED,
  plotCsv,
  runToEnd,
  runWorkers,
  setMesh,
  status,
  until,
} from "./simulator.ts";

pageTest(
  "the view opens on a run that plays, and rests on its plates",
  { route: OPENED.route },
  async (page) => {
    await status(page, "Complete");
    await button(page, "Play").waitFor();
    const share = Number((await page.getByText(/% ω at /).textContent())?.split("%")[0]);
    assert.ok(share > 20 && share < 80, `${share}% ω`);
    assert.ok((await cubeColours(page)).omega > 0.05);
  },
);

pageTest("pause holds a run still, and it goes on behind another view", OPENED, async (page) => {
  await runToEnd(page, "set3", 4);
  await page.getByLabel("Slow motion").check();
  await button(page, "Start").click();
  await page.getByText(/about \d+ s left/).waitFor();
  await button(page, "Pause").click();
  await status(page, "Paused");
  const progress = () => page.getByRole("progressbar").getAttribute("value");
  await page.waitForTimeout(500);
  const paused = await progress();
  await page.waitForTimeout(500);
  assert.equal(await progress(), paused);

  await page.getByLabel("Slow motion").uncheck();
  const ended = new Promise((resolve) => runWorkers(page)[0].once("close", resolve));
  await button(page, "Resume").click();
  await page.getByRole("link", { name: "Model", exact: true }).click();
  await ended;
  await page.getByRole("link", { name: "Simulator", exact: true }).click();
  await status(page, "Complete");
});

pageTest("Stop ends the worker and keeps the frames so far", OPENED, async (page) => {
  await setMesh(page, 16);
  await page.getByText("Loading rate and range").click();
  await field(page, "Rate").fill("1e-12");
  await button(page, "Start").click();
  await until(async () => Number(await page.getByLabel("Timeline").getAttribute("max")) >= 2);
  await button(page, "Stop").click();
  assert.equal(await page.locator(".simulator-status [role=status]").textContent(), "Stopped");
  await until(() => runWorkers(page).length === 0);
  assert.ok(await button(page, "Pause").isDisabled());
  assert.ok(await button(page, "History (CSV)").isEnabled());
});

const confined = { loading: { preset: "set2" }, simulation: { elements: 3 } };
const holding = routeTo(confined, {}, "simulator", { simulator: { hold_at: 0.4, slow: true } });
pageTest(
  "an old link's hold comes to rest and joins the case, and the run can go on",
  { ...OPENED, route: holding },
  async (page) => {
    assert.ok(await page.getByLabel("Slow motion").isChecked());
    await page.getByLabel("Slow motion").uncheck();
    await status(page, "At rest under the held load");
    await page.getByText(/^4\d% ω at /).waitFor();
    await page.reload();
    await status(page, "Finished");
    await page.getByText(/^4\d% ω at /).waitFor();
    await button(page, "Hold here").click();
    await button(page, "Go on").click();
    await page.getByText(/^100% ω at /).waitFor();

    await page.getByLabel("Slow motion").check();
    await button(page, "Forget it").click();
    await button(page, "Hold here").click();
    await status(page, "At rest under the held load");
  },
);

pageTest("four meshes run side by side over a kept run", OPENED, async (page) => {
  await runToEnd(page, "set1", 2);
  await page.getByLabel("Keep Set 1, 2³").check();
  await chooseSet(page, "set3");
  await sweep(page, "Elements along an edge", "2 3 4 5");
  await allEnded(page, 5);
  await until(() => runWorkers(page).length === 0);
  await page.getByRole("heading", { name: "Set 3, 2³" }).waitFor();
  assert.equal(await page.getByText("The settings have changed").count(), 0);
  assert.equal(await page.locator(".side-by-side canvas").count(), 5);

  const plot = page.getByRole("figure", { name: "Averaged stress against strain" });
  await page.getByRole("radio", { name: "Set 3, 4³" }).check();
  await page.getByRole("heading", { name: "Set 3, 4³" }).waitFor();
  const lines = (await plotCsv(page, plot)).map(([line]) => line);
  for (const name of [
    "Homogeneous, Set 3, 4³",
    "Set 1, 2³",
    ...[2, 3, 4, 5].map((n) => `Set 3, ${n}³`),
  ]) {
    assert.ok(lines.includes(name), name);
  }

  await button(page, "Remove Set 3, 3³").click();
  assert.equal(await page.getByRole("radio", { name: /^Set / }).count(), 4);
  await runToEnd(page, "set5", 2);
  assert.equal(await page.getByRole("radio", { name: /^Set / }).count(), 2);
});

pageTest(
  "a custom path is plotted in what it drives, and says why it ended",
  OPENED,
  async (page) => {
    await chooseSet(page, "set4");
    await chooseSet(page, "custom");
    await setMesh(page, 2);
    await field(page, "Component 33 per load").fill("1");
    await button(page, "Start").click();
    await status(page, "Ended at a limit");
    await page.getByText(/with 0\.0% ω, the mean .* passed its limit/).waitFor();
    const plotted = await plotCsv(page, page.getByRole("figure", { name: /^Averaged stress/ }));
    const [, strain, stress] = plotted.find(([line, x]) => line === "Custom path, 2³" && x > 0)!;
    // Stretched along c with no strain across it: σ₃₃ = c₃₃·E₃₃·F₃₃.
    assert.ok(Math.abs(stress / (163.3 * strain * Math.sqrt(1 + 2 * strain)) - 1) < 0.005);
  },
);

pageTest("unloading turns ω back into α at a lower pressure", OPENED, async (page) => {
  await page.getByText("Loading rate and range").click();
  await page.getByLabel("Then unload").check();
  await page.locator("summary", { hasText: "Model" }).click();
  await page.getByRole("radio", { name: "Small" }).check();
  await runToEnd(page, "set5", 2);
  await status(page, "Unloaded");
  const plotted = await plotCsv(page, page.getByRole("figure", { name: /^Fractions/ }));
  const total = plotted.filter(([line]) => /^Total ω(, unloading)?$/.test(line));
  const [direct, reverse] = [total.find, total.findLast].map(
    (find) => find.call(total, ([, , c]) => c > 0.5)![1],
  );
  assert.ok(
    direct > 4.5 && direct < 5.1 && Math.abs(reverse - 1.519) < 0.1,
    `${direct} and ${reverse} GPa`,
  );
});

pageTest(
  "a case changed elsewhere is run on return, beside the user's own run",
  OPENED,
  async (page) => {
    const visit = (name: string) => page.getByRole("link", { name, exact: true }).click();
    await runToEnd(page, "set1", 2);
    await visit("Curves");
    await page.getByRole("heading", { name: "Set 1, 2³" }).waitFor({ state: "detached" });
    await chooseSet(page, "set2");
    await visit("Simulator");
    await page.getByRole("heading", { name: "Set 2, 2³" }).waitFor();
    assert.equal(await page.getByRole("radio", { name: /^Set / }).count(), 2);
  },
);

pageTest("the onset names its model, and one click runs the other", OPENED, async (page) => {
  await page.getByText("Grains and nucleus").click();
  await chooseSet(page, "set5");
  await page.getByRole("combobox", { name: "Nucleus" }).selectOption("0");
  await runToEnd(page, "set5", 2);
  // The homogeneous starts are 5.350 and 5.063 GPa, and the default rate adds about 0.01.
  await page.getByText(/pressure p = 5\.3[5-7]\sGPa/).waitFor();
  await page.getByText(/finite strain.* 5\.35\sGPa\. At small strain: start 5\.06/).waitFor();
  await button(page, "Switch to small strain").click();
  await page.getByText(/pressure p = 5\.0[6-8]\sGPa/).waitFor();
  assert.equal(await page.getByText(/settings have changed/).count(), 0);

  await page.getByText("Loading rate and range").click();
  await field(page, "First load").fill("6");
  await button(page, "Start").click();
  await page.getByText(/takes off at once at the first load/).waitFor();
  await status(page, "Complete");
  assert.match(await page.locator(".simulator-onset").innerText(), /not in this run/);
});

pageTest("a change that does nothing to a run asks for no new one", OPENED, async (page) => {
  const isStale = () => page.getByText(/settings have changed/).isVisible();
  await runToEnd(page, "set1", 2);
  await page.locator("summary", { hasText: "Orientation" }).click();
  await page.getByRole("textbox", { name: /^Φ/ }).fill("30");
  await until(isStale);
  await runToEnd(page, "set6", 2);
  await page.getByText(/of the 30 grains are too small to hold an element/).waitFor();
  await page.getByText(/Each grain has its own orientation/).waitFor();

  await page.getByRole("link", { name: "Curves", exact: true }).click();
  await button(page, "Remove the rotation").click();
  await page.getByRole("link", { name: "Simulator", exact: true }).click();
  await status(page, "Complete");
  assert.equal(await page.getByRole("radio", { name: /^Set / }).count(), 1);
  assert.equal(await isStale(), false);
});

pageTest("a custom path keeps its set's faces, and can free others", OPENED, async (page) => {
  const free = (axis: number) =>
    page.getByRole("checkbox", { name: `Free faces across axis ${axis}` });
  await runToEnd(page, "set3", 2);
  await chooseSet(page, "custom");
  await page
    .getByText(/an eighth of a symmetric sample, with free faces across axes 2 and 3/)
    .waitFor();
  assert.equal(await page.getByText(/settings have changed/).count(), 0);

  await free(1).check();
  await page
    .getByRole("alert")
    .getByText(/the path imposes the strain 11/)
    .waitFor();
  assert.ok(await button(page, "Start").isDisabled());
  await free(1).uncheck();
  await free(2).uncheck();
  await page.getByLabel("Three symmetry planes").uncheck();
  await page.getByText(/periodic along axes 1 and 2, with free faces across axis 3/).waitFor();
  await button(page, "Start").click();
  await page.getByRole("heading", { name: "Custom path, 2³" }).waitFor();
  await status(page, "Complete");
  assert.equal(await page.getByLabel("Mirror to the whole sample").count(), 0);
  await assertAccessible(page);

  await field(page, "Component 11 per load").fill("");
  await page.getByText(/Nothing can start while “Component 11 per load” is empty/).waitFor();
  assert.ok(await button(page, "Start").isDisabled());
});

pageTest("bad settings are named beside their fields, and stay as typed", OPENED, async (page) => {
  await status(page, "Complete");
  await setMesh(page, 33);
  await page.getByText(/33 is too many/).waitFor();
  assert.ok(await button(page, "Start").isDisabled());
  await setMesh(page, 5);
  await page.getByText("Grains and nucleus").click();
  await field(page, "Noise").fill("7");
  await page
    .getByRole("alert")
    .getByText(/Noise: 7/)
    .waitFor();
  assert.equal(await field(page, "Noise").inputValue(), "7");
  assert.ok(await button(page, "Start").isDisabled());
  await field(page, "Noise").fill("");
  assert.ok(await button(page, "Start").isEnabled());
});

for (const [device, colorScheme] of [
  ["laptop", "light"],
  ["phone", "dark"],
] as const) {
  pageTest(
    `the view is accessible: ${device}, ${colorScheme}`,
    { ...OPENED, device, colorScheme },
    async (page) => {
      await runToEnd(page, "set6", 4);
      for (const fold of [
        "Loading rate and range",
        "Accuracy",
        "Grains and nucleus",
        "Each grain's averages",
      ]) {
        await page.getByText(fold, { exact: true }).click();
      }
      await page.getByRole("radio", { name: "Slice" }).check();
      await assertAccessible(page);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    },
  );
}
