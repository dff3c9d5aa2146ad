// What the Simulator shows of a run, and the files that it gives.
import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import init, { historyCsv, Simulation } from "omegalab";
import type { Page } from "playwright-core";
import { csvLines, download, pageTest } from "./harness.ts";
import {
  button,
  cube,
  cubeAtRest,
  cubeColours,
  field,
  OPENED,
  plotCsv,
  runToEnd,
  status,
  until,
} from "./simulator.ts";

const chooseField = (page: Page, label: string) =>
  page.getByRole("combobox", { name: "Field" }).selectOption({ label });

async function picture(page: Page) {
  await cubeAtRest(page);
  return cube(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

pageTest("the timeline runs from α to ω, tied to the plots", OPENED, async (page) => {
  await runToEnd(page, "set3", 4);
  await page.getByLabel("Only ω regions").uncheck();
  const timeline = page.getByLabel("Timeline");
  const marker = async () => {
    await page.evaluate(() => scrollTo(0, 0));
    return (await page.locator(".plot-cursor").first().boundingBox())!;
  };

  await timeline.press("Home");
  const [first, start] = [await cubeColours(page), await marker()];
  assert.ok(first.alpha > 0.95 * first.covered && first.covered > 0.3);
  await timeline.press("End");
  const [last, end] = [await cubeColours(page), await marker()];
  assert.ok(last.omega > 0.95 * last.covered);
  assert.ok(end.x > start.x && end.y > start.y, "the crystal has shortened and softened");

  await page.mouse.click(start.x + start.width / 2, start.y + start.height / 2);
  await page.getByText(/^\d% ω at /).waitFor();
  await button(page, "Play").click();
  await page.getByText(/^100% ω at /).waitFor();

  await chooseField(page, "Dominant variant");
  assert.ok((await cubeColours(page)).blue > 0.95 * last.covered, "variant 1 alone");
  await chooseField(page, "Variant 2");
  assert.ok((await cubeColours(page)).alpha > 0.95 * last.covered);
  await page.getByLabel("Only ω regions").check();
  await page.getByText("No region in view has a fraction of 0.5 or more.").waitFor();
});

pageTest("stress fields have the sign and size of Set 2's start", OPENED, async (page) => {
  await runToEnd(page, "set2", 2);
  await page.getByLabel("Timeline").press("Home");
  // The homogeneous start, of which the first row has about 0.97.
  const [s11, s22, s33] = [-3.3649, -1.6487, -1.7089];
  const vonMises = Math.hypot(s11 - s22, s22 - s33, s33 - s11) / Math.SQRT2;
  for (const [label, start] of Object.entries({
    "Stress σ₁₁": s11,
    "Stress σ₂₂": s22,
    "Stress σ₃₃": s33,
    "Stress σ₁₂": 0,
    Pressure: -(s11 + s22 + s33) / 3,
    "Von Mises stress": vonMises,
  })) {
    await chooseField(page, label);
    await cubeAtRest(page);
    const key = (await cube(page).getAttribute("aria-label"))!.replaceAll("−", "-");
    const [, low, high] = key.match(/\(GPa\), from (\S+) to (\S+)\. /)!.map(Number);
    assert.ok(Math.abs((low + high) / 2 - 0.97 * start) < 0.02, key);
  }
});

pageTest(
  "cuts, the mirror and the mesh change the picture, and a link keeps them",
  OPENED,
  async (page) => {
    await status(page, "Complete");
    await button(page, "Play").waitFor();
    await page.getByLabel("Only ω regions").uncheck();
    const whole = (await cubeColours(page)).covered;
    await page.getByRole("radio", { name: "Half" }).check();
    const half = (await cubeColours(page)).covered;
    await page.getByRole("radio", { name: "Slice" }).check();
    await field(page, "Position of the slice").fill("0.1");
    const thin = (await cubeColours(page)).covered;
    assert.ok(thin < 0.9 * half && half < 0.9 * whole);

    const seen = new Set([await picture(page)]);
    for (const change of [
      () => page.getByRole("combobox", { name: "Cut across" }).selectOption("3"),
      () => page.getByRole("radio", { name: "Corner removed" }).check(),
      () => page.getByLabel("Mirror to the whole sample").uncheck(),
      () => page.getByLabel("Mesh", { exact: true }).check(),
      () => cube(page).press("ArrowLeft"),
    ]) {
      await change();
      seen.add(await picture(page));
    }
    assert.equal(seen.size, 6);

    await page.getByLabel("Timeline").press("PageDown");
    const left = await picture(page);
    await page.waitForTimeout(500);
    await page.reload();
    await button(page, "Play").waitFor();
    assert.ok((await picture(page)) === left, "the link gives the same picture");
  },
);

pageTest("the cube turns by keys, mouse and touch", { ...OPENED, hasTouch: true }, async (page) => {
  await runToEnd(page, "set1", 2);
  const home = await picture(page);
  const { x, y } = (await cube(page).boundingBox())!;
  const touch = await page.context().newCDPSession(page);
  const swipe = async (fingers: (step: number) => number[]) => {
    for (const step of [0, 1, 2, 3]) {
      const touchPoints = fingers(step).map((along, id) => ({ id, x: x + along, y: y + 150 }));
      await touch.send("Input.dispatchTouchEvent", {
        type: step ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const drag = async () => {
    await page.mouse.move(x + 100, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 160, y + 120);
    await page.mouse.up();
  };
  for (const move of [
    () => cube(page).press("ArrowUp"),
    drag,
    () => swipe((step) => [100 + 30 * step]),
    () => swipe((step) => [150 - 15 * step, 250 + 15 * step]),
  ]) {
    await move();
    assert.ok((await picture(page)) !== home, move.toString());
    await cube(page).press("Home");
    await until(async () => (await picture(page)) === home);
  }
});

pageTest(
  "a polycrystal shows all variants, and one grain alone with its own curves",
  OPENED,
  async (page) => {
    await runToEnd(page, "set6", 6);
    const all = await cubeColours(page);
    assert.ok(Math.min(all.blue, all.orange, all.green) > 0.01);
    await page.getByRole("combobox", { name: "Grain shown" }).selectOption("2");
    assert.ok((await cubeColours(page)).covered < all.covered);
    assert.match((await cube(page).getAttribute("aria-label"))!, /^Grain 2\./);
    await page.getByRole("figure", { name: "Fractions in grain 2 against load" }).waitFor();

    const history = (
      await download(page, () => button(page, "History (CSV)").click())
    ).bytes.toString();
    const [header, ...rows] = csvLines(history).map((line) => line.split(","));
    const column = header.indexOf("grain2_stress_11 (GPa)");
    const plotted = await plotCsv(page, page.getByRole("figure", { name: /^Averaged stress/ }));
    assert.deepEqual(
      plotted.filter(([line]) => line === "Grain 2").map(([, , y]) => y.toFixed(6)),
      rows.map((row) => (-Number(row[column])).toFixed(6)),
    );
  },
);

pageTest("the exports hold the run", OPENED, async (page) => {
  await runToEnd(page, "set4", 4);
  const save = (name: string) => download(page, () => button(page, name).click());

  await init();
  const aCase = { loading: { preset: "set4" as const }, simulation: { elements: 4 } };
  const simulation = new Simulation(aCase);
  while (!simulation.advance(50));
  const csv = await save("History (CSV)");
  assert.equal(csv.name, "omegalab-set4-4.csv");
  assert.deepEqual(csvLines(csv.bytes), csvLines(historyCsv(aCase, simulation.result().history)));
  assert.match(csv.bytes.toString(), /^# simulation: elements = 4/m);

  const timeline = page.getByLabel("Timeline");
  const files = unzipSync((await save("All frames (.pvd)")).bytes);
  const listed = [...strFromU8(files["omegalab-set4-4.pvd"]).matchAll(/file="(.+?)"/g)];
  assert.equal(listed.length, Number(await timeline.getAttribute("max")) + 1);
  assert.equal(Object.keys(files).length, listed.length + 1);
  const atPlayhead = files[listed[Number(await timeline.inputValue())][1]];
  assert.equal((await save("This frame (.vti)")).bytes.toString(), strFromU8(atPlayhead));

  const strip = (await save("Strip of stages (PNG)")).bytes;
  const omegaByStage = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      const side = image.width / 5;
      return [0, 1, 2, 3, 4].map((stage) => {
        const { data } = context.getImageData(stage * side, 0, side, side);
        return data.reduce((sum, blue, at) => sum + (at % 4 === 2 ? blue - data[at - 1] : 0), 0);
      });
    },
    [...strip],
  );
  assert.ok(omegaByStage.every((amount, stage) => amount > (omegaByStage[stage - 1] ?? 0)));
  assert.equal((await save("This view (PNG)")).bytes.toString("latin1", 1, 4), "PNG");
});
