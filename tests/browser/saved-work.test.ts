// Saved work, kept runs across a reload, and cases that are too large for a link.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { assertNear, assertText, button, caseInAddress, figure } from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";
import { allEnded, banner, opened, runList } from "./modelling.ts";
import { drop } from "./sample-page.ts";
import { plotCsv, runWorkers } from "./simulator.ts";

const WORK = readFileSync(new URL("../fixtures/format-1/work.omegalab", import.meta.url));

/** A plain second reader, from the documentation. */
const linesOf = (file: Buffer) =>
  gunzipSync(file)
    .toString()
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const packed = (lines: unknown[]) => gzipSync(lines.map((line) => JSON.stringify(line)).join("\n"));
const records = (file: Buffer, kind: string) => linesOf(file).flatMap((line) => line[kind] ?? []);

const open = (page: Page, buffer: Buffer, name = "a.omegalab") =>
  page.locator("header input[type=file]").setInputFiles({ name, mimeType: "", buffer });

async function fromMenu(page: Page, item: string) {
  await button(page, "Save / open").click();
  return (await download(page, () => button(page, item).click())).bytes;
}

const SMALL = { loading: { preset: "set1" }, simulation: { elements: 2 } };

for (const from of ["site", "file"] as const) {
  const options = { from, reducedMotion: "reduce" } as const;
  pageTest(`work of format 1 opens whole, and saves as it was (${from})`, options, async (page) => {
    await open(page, WORK);
    await allEnded(page, 3);
    assert.deepEqual(await caseInAddress(page), linesOf(WORK)[1]);
    await assertText(
      page.locator(".simulator-runs"),
      /Set 6, 3³ .* A = 0\.02 GPa .* A = 0\.03 GPa/,
    );
    assert.equal(await page.getByRole("checkbox", { name: /^Keep/, checked: true }).count(), 1);
    if (from === "site") assert.equal(runWorkers(page).length, 0);
    // Along a, at small strain, ω starts at (Δψ + A)/0.0318.
    const rows = await plotCsv(page, figure(page, "Averaged stress"));
    const loading = rows.filter(([line]) => line === "A = 0.02 GPa, loading");
    assertNear(Math.max(...loading.map(([, , stress]) => stress)), 0.072 / 0.0318, 0.05);

    const again = await fromMenu(page, "Save my work, with its runs");
    assert.deepEqual(records(again, "row"), records(WORK, "row"));
    const [before, after] = [WORK, again].map((file) => records(file, "frame"));
    assert.equal(after.length, before.length);
    for (const name of ["fractions", "stress", "displacement"]) {
      const middle = before.length - 20;
      assert.equal(after[middle][name][0].codes, before[middle][name][0].codes);
      assertNear(after[middle][name][0].high, before[middle][name][0].high, 1e-6);
    }

    await page.getByRole("link", { name: "Curves" }).click();
    await page.getByText("Pin 1: Set 2").waitFor();
  });
}

const small = opened("simulator", SMALL);
pageTest("saved fields are those of the run, to 16 bits", small, async (page) => {
  await allEnded(page, 1);
  const file = await fromMenu(page, "Save my work, with its runs");
  const rows = records(file, "row");
  // In a uniform mesh the mean of the elements' stresses is the history's, but for their volumes.
  for (const { row, stress } of records(file, "frame")) {
    const { low, high, codes } = stress[0];
    const values = [...new Uint16Array(new Uint8Array(Buffer.from(codes, "base64")).buffer)];
    const mean = values.reduce((sum, code) => sum + code) / values.length;
    assertNear(low + ((high - low) * mean) / 65535, rows[row].stress[0][0], 0.01);
  }
  const history = await download(page, () => button(page, "History (CSV)").click());
  assert.equal(csvLines(history.bytes).length, rows.length + 1);
});

pageTest("a faulty file is refused with its cause, and nothing is lost", small, async (page) => {
  await allEnded(page, 1);
  const altered = (change: (lines: ReturnType<typeof linesOf>) => unknown) => {
    const lines = linesOf(WORK);
    change(lines);
    return packed(lines);
  };
  const badChecksum = Buffer.from(WORK);
  badChecksum[WORK.length - 6] ^= 1;
  const faults: [Buffer, RegExp][] = [
    [WORK.subarray(0, WORK.length / 2), /cut short/],
    [badChecksum, /cut short or altered/],
    [altered((lines) => lines.pop()), /cut short$/],
    [altered((lines) => lines.push({})), /goes on after its last run/],
    [altered((lines) => (lines[0].omegalab_work = 2)), /format 2; this release reads format 1/],
    [altered((lines) => (lines[1].materail = {})), /line 2, materail.*material/],
    [altered((lines) => (lines[2].run.case.simulation.elements = 4)), /line 3, run.layout.corners/],
    [altered((lines) => (lines[2].run.grains = undefined)), /line 3, run.grains must be given/],
    [altered((lines) => (lines[3].row.stress[0][1] = "1")), /line 4, row.stress\[0\]\[1\] .* "1"/],
    [altered((lines) => (lines.at(-1).frame.row = 1e5)), /frame.row must be a whole number/],
    [altered((lines) => lines.at(-1).frame.stress.pop()), /frame.stress must be a list of 6/],
    [gzipSync(Buffer.alloc(20e6, " ")), /line longer than the limit of 16 MB/],
  ];
  for (const [index, [file, cause]] of faults.entries()) {
    await open(page, file, `${index}.omegalab`);
    await assertText(
      banner(page).locator("p"),
      new RegExp(`^${index}\\.omegalab could not be opened: .*${cause.source}`),
    );
  }
  assert.deepEqual(await caseInAddress(page), SMALL);
  await assertText(page.locator(".simulator-runs"), /^Set 1, 2³ Complete Keep Set 1, 2³$/);

  // A kept run outlasts a good file, which may also have been unpacked, and comes in only once.
  await page.getByRole("checkbox", { name: /^Keep/ }).check();
  await open(page, gunzipSync(WORK), "omegalab_work.jsonl");
  await allEnded(page, 4);
  await page.goBack();
  assert.deepEqual(await caseInAddress(page), SMALL);
  await open(page, WORK);
  await page.waitForURL((url) => url.hash.length > small.route.length + 50);
  await allEnded(page, 4);
});

pageTest("a reload asks about kept runs until they are saved", small, async (page) => {
  const asked: string[] = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.type());
    void dialog.accept();
  });
  await allEnded(page, 1);
  await page.getByRole("checkbox", { name: /^Keep/ }).check();
  await page.getByText("Kept runs are lost when this page closes").waitFor();
  await page.reload();
  assert.deepEqual(asked, ["beforeunload"]);
  await assertText(banner(page), /closed a kept run/);
  await button(page, "Repeat the kept runs that were lost").click();
  await allEnded(page, 2);
  assert.ok(await runList(page).last().getByRole("checkbox").isChecked());

  await download(page, () => button(page, "Save my work").click());
  await page.getByText("Kept runs are lost").waitFor({ state: "detached" });
  await page.reload();
  await allEnded(page, 1);
  assert.equal(asked.length, 1);
  assert.equal(await banner(page).count(), 0);
});

/** Digits of sines do not compress. */
const largeCase = (threshold: number) => ({
  format: 1,
  material: { threshold },
  simulation: {
    protocol: Array.from({ length: 4000 }, (_, at) => ({ load: Math.abs(Math.sin(at)) / 100 })),
  },
});

for (const from of ["site", "file"] as const) {
  const options = { from, route: "#/curves" };
  pageTest(`a case too large for a link is offered as a file (${from})`, options, async (page) => {
    const assertThreshold = async (threshold: number) => {
      const saved = await fromMenu(page, "Save the case as JSON");
      assert.deepEqual(JSON.parse(saved.toString()), largeCase(threshold));
    };
    for (const threshold of [0.001, 0.002]) {
      const before = page.url();
      await open(page, Buffer.from(JSON.stringify(largeCase(threshold))), "large.json");
      await page.waitForURL((url) => url.href !== before && url.hash.includes("large="));
    }
    await button(page, "Copy link").click();
    await page.getByText("This case is too large for a link.").waitFor();
    await assertAccessible(page);
    await page.keyboard.press("Escape");

    await page.getByRole("link", { name: "Model", exact: true }).click();
    await page.waitForFunction(() => location.hash.startsWith("#/model") && history.state);
    await page.reload();
    await assertThreshold(0.002);
    await page.goBack();
    await page.goBack();
    await assertThreshold(0.001);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await assertText(banner(other), /too large for a link.*another case/);
  });
}

pageTest("a VTK file gets a pointer to ParaView, wherever it is given", {}, async (page) => {
  const vti = `<?xml version="1.0"?>\n<VTKFile type="ImageData">${" ".repeat(2e6)}</VTKFile>`;
  await drop(page, { "a.vti": vti });
  await assertText(page.locator(".dropped-files"), /a\.vti was not read.*ParaView/);
  await open(page, Buffer.from(vti), "b.vti");
  await assertText(banner(page), /b\.vti could not be opened.*ParaView/);

  await page.getByRole("link", { name: "Curves" }).click();
  await page.locator(".curve-summary").waitFor();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['<VTKFile type="Collection">'], "c.pvd"));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  });
  await assertText(banner(page), /c\.pvd could not be opened.*ParaView/);
});
