// Sweeps in Curves and the Simulator, and the command for a finer run. At small strain, compression
// along a starts at (Δψ + A + k)/0.0318, and compression along c at (Δψ + A + k)/0.022.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { run, scratchFolder } from "../package/workspace.ts";
import { assertNear, assertText, button, choose, chooseUnits } from "./calculator-page.ts";
import { field, figure, unfold } from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";
import { allEnded, opened, runList, sweep } from "./modelling.ts";
import { plotCsv, runWorkers, until } from "./simulator.ts";

const model = { strain: "small" };
const events = (page: Page) => page.getByRole("table", { name: "Cauchy stress" });
const refusal = (page: Page) => page.locator(".field-error:visible");

async function saved(page: Page, title: string, format: string) {
  const save = figure(page, title).getByLabel(`Download ${format}`);
  return (await download(page, () => save.click())).bytes.toString();
}

const withOnset = opened("curves", { model, material: { hydrostatic_start: 6 } });
pageTest("a sweep of curves is named, exported and linked", withOnset, async (page) => {
  await chooseUnits(page, "MPa");
  // The onset would override k, and make the curves all alike.
  await sweep(page, "Threshold k for α → ω", "0, 15.4 47,2");
  const swept = /k = 0 MPa: start \S+ −2515\.7 .* k = 15\.4 MPa: start \S+ −3000\.0 .* −4000\.0/;
  await assertText(events(page), swept);
  // On unloading the last ω goes at (Δψ + A − k)/0.0318.
  await assertText(events(page), /k = 15\.4 MPa: reverse finish \S+ −2031\.4/);
  await assertAccessible(page);
  assert.match(await saved(page, "Stress–strain", "SVG"), /Unloading[^]*\nk = 47\.2 MPa\n/);
  assert.match(await saved(page, "Stress–strain", "CSV"), /^"k = 47\.2 MPa, unloading",/m);

  await sweep(page, "Interaction energy A", "10 -5");
  await assertText(refusal(page), /^A = −5 MPa cannot be used\. .*from 0 to 10 GPa/);
  assert.equal(await field(page, "Values, up to 8").inputValue(), "10 -5");
  await page.reload();
  await assertText(events(page), swept);
  await chooseUnits(page, "GPa");
  assert.equal(await field(page, "Values, up to 8").inputValue(), "0  0.0154  0.0472");
  await button(page, "Remove the sweep").click();
  await assertText(events(page), /^(?!.*k =)/);
});

const turned = opened(
  "curves",
  { model, orientation: { bunge_deg: [90, 10, 0] } },
  { sweep: { parameter: "Phi", values: [90, 0] } },
);
pageTest("a swept angle leaves the other two as they are", turned, async (page) => {
  await assertText(events(page), /Φ = 90°: start \S+ −3\.6364/);
});

const cycle = {
  model,
  loading: { preset: "set1", until: 0.04, unload: true },
  simulation: { shape: "sheet", elements: 6 },
};
const onOneCore = {
  ...opened("simulator", cycle, { sweep: { parameter: "threshold", values: [0, 0.002, 0.004] } }),
  prepare: (page: Page) =>
    page.addInitScript(() => {
      Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 });
      // Counts the workers that have been given a run, and not yet been ended.
      const [busy, { postMessage, terminate }] = [new Set<Worker>(), Worker.prototype];
      Worker.prototype.postMessage = function (message: { name?: string }, ...rest: never[]) {
        if (message.name === "start") busy.add(this);
        Reflect.set(self, "most", Math.max(Reflect.get(self, "most") ?? 0, busy.size));
        Reflect.apply(postMessage, this, [message, ...rest]);
      };
      Worker.prototype.terminate = function () {
        busy.delete(this);
        terminate.call(this);
      };
    }),
};
pageTest(
  "a linked sweep takes turns on one core, and is seen side by side",
  onOneCore,
  async (page) => {
    await allEnded(page, 3);
    assert.equal(await page.evaluate("most"), 1);
    await until(() => runWorkers(page).length === 0);

    const rows = await plotCsv(page, figure(page, "Averaged stress"));
    for (const k of [0, 0.002, 0.004]) {
      const [up, down] = ["loading", "unloading"].map((way) =>
        rows.filter(([line]) => line === `k = ${k} GPa, ${way}`),
      );
      assertNear(Math.max(...up.map(([, , stress]) => stress)), (0.08 + k) / 0.0318, 0.05);
      assertNear(up.at(-1)![1], 0.04, 1e-6);
      assertNear(down[0][1], 0.04, 1e-6);
      assertNear(down.at(-1)![1], 0, 1e-6);
    }
    assert.match(await saved(page, "Averaged stress", "SVG"), /\nLoading\n[^]*\nUnloading\n/);

    const stills = page.getByRole("region", { name: "Side by side" }).getByRole("listitem");
    await field(page, "ω fraction compared").fill("50");
    for (const still of await stills.all()) await assertText(still, /GPa (4[6-9]|5[0-4])% ω/);
    assert.equal(await stills.getByRole("img", { name: /^The sheet/ }).count(), 3);
    await assertAccessible(page);

    await sweep(page, "Elements along an edge", "4 500");
    await assertText(refusal(page), /^Elements = 500 cannot be used/);
    assert.equal(await runList(page).count(), 3);
  },
);

const slow = {
  ...onOneCore,
  ...opened("simulator", cycle, { slow: true, sweep: { parameter: "seed", values: [1, 2, 3] } }),
};
pageTest("Stop ends the runs that wait too", slow, async (page) => {
  await button(page, "Pause").click();
  await page.getByText("2 more will start").waitFor();
  await button(page, "Stop").click();
  await page.getByText("more will start").waitFor({ state: "detached" });
  assert.equal(await runList(page).count(), 1);
});

/** The runs end long before ω starts, so that they are quick on any mesh. */
const brief = {
  orientation: { bunge_deg: [0, 0, 0], frame: "x||a*" },
  model,
  loading: { preset: "set1", until: 0.001 },
  simulation: { shape: "sheet", elements: 4 },
  measurements: [{ name: "Ann's $(run)", loading: [[1, 0]] }],
};
const protocol = [...Array.from({ length: 99 }, () => ({ hold: 1 })), { load: 0.001 }];
const long = { ...brief, loading: { preset: "set1" }, simulation: { elements: 2, protocol } };

for (const [name, aCase, mesh, extent] of [
  ["in the command", brief, "128 × 128", /WholeExtent="0 128 0 128 /],
  ["in a file", long, "32³", /WholeExtent="0 32 0 32 0 32"/],
] as const) {
  const options = {
    ...opened("simulator", aCase),
    permissions: ["clipboard-read", "clipboard-write"],
  };
  pageTest(`the command for a finer mesh runs, with its case ${name}`, options, async (page) => {
    const cwd = scratchFolder();
    await unfold(page, "Run it finer");
    await choose(page, mesh);
    if (aCase === long) {
      const file = await download(page, () => button(page, "Save the case file").click());
      writeFileSync(join(cwd, file.name), file.bytes);
    }
    await button(page, "Copy the command").click();
    await button(page, "Copied").waitFor();
    run("sh", ["-c", await page.evaluate(() => navigator.clipboard.readText())], { cwd });

    const written = (ending: string) =>
      readFileSync(
        join(
          cwd,
          readdirSync(cwd).find((file) => file.endsWith(ending))!,
        ),
        "utf8",
      );
    assert.match(written(".vti"), extent);
    const { history, case: ran } = JSON.parse(written("-result.json"));
    assertNear(history.at(-1).load, 0.001, 1e-12);
    assert.equal(ran.orientation.frame, "x||a*");
    assert.equal(csvLines(written(".csv")).length, history.length + 1);
  });
}

const inAnvils = opened("curves", { model, loading: { anvil: {} } });
pageTest("the differential stress of an anvil cell is swept", inAnvils, async (page) => {
  await sweep(page, "Differential stress t", "0 1");
  // Along c, 0.0158 P + (0.022 − 0.0158/3) t = 0.08.
  await assertText(events(page), /t = 0 GPa: start 5\.0632.* t = 1 GPa: start 4\.0042/);
});
