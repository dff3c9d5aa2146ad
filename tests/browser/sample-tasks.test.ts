// Two more of an experimentalist's tasks, each from the bare address in at most six steps.
import assert from "node:assert/strict";
import { assertNear, assertText, button, caseInAddress, field, figure } from "./calculator-page.ts";
import { chooseUnits } from "./calculator-page.ts";
import { csvLines, download, pageTest } from "./harness.ts";
import { estimate, fitSection, normalRun, paste, runBox } from "./sample-page.ts";

const MAIN_PLOT = "ω fraction against pressure";
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

/** Does the steps in turn. Each is one click or one field. */
async function inSteps(count: number, steps: (() => Promise<unknown>)[]) {
  assert.equal(steps.length, count);
  assert.ok(count <= 6);
  for (const step of steps) await step();
}

// Two million random grains with a start of 5.063 GPa and a scatter of 0.5 are 10%, 50% and 90% ω
// at 3.663, 4.332 and 5.003 GPa under t = 0.6. Both runs here are 1 GPa later.
const HELIUM = `Helium\nP (GPa)\tω fraction\n${normalRun(6.063, 0.5)
  .map((row) => row.join("\t"))
  .join("\n")}`;
const NO_MEDIUM = "No medium\np / kbar;ω (%);error\n46,63;10;1\n53,32;50;1\n60,03;90;1\n0;88;2";

pageTest("can stress explain two runs? in 5 steps", CLIPBOARD, async (page) => {
  const grains = page.getByRole("combobox", { name: "Grains" });
  await inSteps(5, [
    () => grains.click(),
    () => grains.selectOption({ label: "Random powder" }).then(() => grains.blur()),
    () => paste(runBox(page), NO_MEDIUM).then(() => field(page, "Name of run 1").waitFor()),
    () => paste(runBox(page), HELIUM),
    () => button(page, "Fit the runs").click(),
  ]);
  assertNear(await estimate(page, "Hydrostatic start"), 6.063, 0.002);
  assertNear(await estimate(page, "Scatter"), 0.5, 0.002);
  assertNear(await estimate(page, "t"), 0.6, 0.01);
  await assertText(
    fitSection(page),
    /half transformed at 5\.33 GPa.* 0\.60 ± 0\.01 GPa, which is within the strength of 1\.20 GPa\. So stress alone could/,
  );

  await assertText(fitSection(page), /Hydrostatic start 6\.06\d ± \S+ GPa at 50% ω/);

  const plot = figure(page, MAIN_PLOT);
  await plot.getByRole("button", { name: "Export" }).click();
  const csv = csvLines((await download(page, () => plot.getByLabel("Download CSV").click())).bytes);
  assert.ok(csv.some((row) => row.startsWith("Hydrostatic (not fitted),")));
  assert.ok(csv.includes('"No medium, loading",5.332,0.5,0.01'));
  assert.ok(csv.includes('"No medium, unloading",0,0.88,0.02'));
  const fit = csv
    .filter((row) => row.startsWith('"No medium, fit"'))
    .map((row) => row.split(",").slice(2).map(Number));
  const above = fit.findIndex(([, fraction]) => fraction >= 0.9);
  const [[p0, c0], [p1, c1]] = fit.slice(above - 1);
  assertNear(p0 + ((0.9 - c0) / (c1 - c0)) * (p1 - p0), 6.003, 0.01);
  await button(page, "Copy the method").click();
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    /5\.06 GPa.*marked “not fitted”.*“Helium”, taken as hydrostatic, gave hydrostatic start = 6\.063.*“No medium”.* gave t = 0\.(59|60)/,
  );

  await button(page, "Use the fit").click();
  await assertText(page.locator(".answer-hydrostatic"), /6\.06 GPa \(50% ω\)/);
  await assertText(page.locator(".sample-input"), /middle of the rise: 50% ω/);
  await button(page, "Copy the method").click();
  const method = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(method, /hydrostatic start of 6\.06 GPa.*middle of the rise/);
  assert.doesNotMatch(method, /5\.06|not fitted/);

  await chooseUnits(page, "kbar");
  await assertText(fitSection(page), /at 53\.3 kbar.* 6\.0 ± 0\.1 kbar.* strength of 12\.0 kbar/);
  await chooseUnits(page, "GPa");

  await page.reload();
  assertNear(await estimate(page, "t"), 0.6, 0.01);
  assert.equal((await caseInAddress(page)).measurements.length, 2);
  // Along c the start drops by 1.059 t, and these runs are 0.73 GPa apart.
  await grains.selectOption({ label: "Single crystal" });
  await page.getByText("This is for one crystal").waitFor();
  assertNear(await estimate(page, "t"), 0.73 / 1.059, 0.005);
});

pageTest("the figure and the method for a paper, in 6 steps", CLIPBOARD, async (page) => {
  const plot = figure(page, MAIN_PLOT);
  const save = async (format: string) =>
    (await download(page, () => plot.getByLabel(`Download ${format}`).click())).bytes;
  let svg = "";
  await inSteps(6, [
    () => button(page, "Copy the method").click(),
    () => plot.getByRole("button", { name: "Export" }).click(),
    () => field(page, "x from").pressSequentially("2"),
    () => field(page, "x to").pressSequentially("12"),
    () => plot.getByLabel("Mark the present pressure").uncheck(),
    async () => (svg = (await save("SVG")).toString()),
  ]);
  // The paper's Δψ + A + k is 0.08 GPa and its volume change 0.0158, which gives 5.06 GPa.
  const method = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(
    method,
    /zirconium.*omegalab \d+\.\d+.*arXiv:2505\.09570.*hydrostatic start of 5\.06 GPa.*t = 0\.6 .*Plastic flow/,
  );

  const drawn = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const labels = [...root.querySelectorAll(":scope > text")];
    const x = (tick: string) =>
      Number(labels.find((label) => label.textContent.trim() === tick)?.getAttribute("x"));
    const corners = [...root.querySelectorAll('polyline[stroke="#5B3CC4"]')].map((line) =>
      line
        .getAttribute("points")!
        .trim()
        .split(" ")
        .map((point) => point.split(",").map(Number)),
    );
    const rise = corners.flatMap((line) =>
      line.filter(([, y], index) => index && y < line[index - 1][1]),
    )[0];
    const pressure = (at: number) => 2 + (10 * (at - x("2"))) / (x("12") - x("2"));
    const all = corners.flat().map(([at]) => pressure(at));
    return {
      start: pressure(rise[0]),
      end: Math.max(...all),
      markers: root.querySelectorAll("circle").length,
      printed: [...root.querySelectorAll("#parameters text")]
        .map((line) => line.textContent)
        .join(" "),
    };
  }, svg);
  assertNear(drawn.start, 4.428, 0.03);
  assertNear(drawn.end, 12, 0.03);
  assert.equal(drawn.markers, 0);
  assert.match(drawn.printed, /omegalab.*hydrostatic start 5\.06 GPa.*t = 0\.6 /);
  assert.match((await save("CSV")).toString(), /^# .*hydrostatic start 5\.06 GPa/m);

  const printed = await save("PNG");
  await plot.getByLabel("Print the parameters").uncheck();
  const plain = await save("PNG");
  assert.ok(plain.readUInt32BE(20) < printed.readUInt32BE(20));
  const chunk = plain.subarray(37, 41 + plain.readUInt32BE(33));
  assert.match(chunk.toString(), /^iTXtDescription.*hydrostatic start 5\.06 GPa/s);
  assert.equal(plain.readUInt32BE(37 + chunk.length), crc32(chunk));

  await field(page, "x to").fill("1");
  await plot.getByText("It must be above “x from”.").waitFor();
});

/** PNG's checksum, bit by bit as its specification defines it. */
function crc32(bytes: Uint8Array) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
