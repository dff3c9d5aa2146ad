import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import {
  assertStart,
  assertText,
  button,
  choose,
  chooseUnits,
  placeIn,
  field,
  unfold,
} from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";

const sample = (name: string) =>
  fileURLToPath(new URL(`../fixtures/stresses/${name}`, import.meta.url));

/** 11, 22, 33, 23, 13 and 12 of the stress that the samples hold. */
const STRESS = [-4.2, -3.6, -5.1, 0.3, -0.05, 0.15];

const cell = (page: Page, index: string) => page.getByRole("textbox", { name: `Stress σ${index}` });
const howRead = (page: Page) => page.getByRole("region", { name: "How the text was read" });

async function paste(page: Page, text: string, index = "11") {
  await choose(page, "Tensor");
  await cell(page, index).evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
}

async function open(page: Page, file: Parameters<Page["setInputFiles"]>[1]) {
  await choose(page, "Tensor");
  await unfold(page, "Paste or open data");
  await page.locator(".import input[type=file]").setInputFiles(file);
}

async function assertStress(page: Page, expected: number[]) {
  let found: number[] = [];
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await page.waitForTimeout(50)) {
    const cells = ["11", "22", "33", "23", "13", "12"].map((i) => cell(page, i).inputValue());
    found = (await Promise.all(cells)).map((text) => Number(text.replace("−", "-")));
    if (found.every((value, i) => value === expected[i])) return;
  }
  assert.deepEqual(found, expected);
}

for (const from of ["site", "file"] as const) {
  pageTest(
    `VASP output pasted into a cell gives its last stress (${from})`,
    { from },
    async (page) => {
      await paste(page, await readFile(sample("vasp.txt"), "utf8"), "23");
      await assertStress(page, STRESS);
      const chosen = await howRead(page).locator("option:checked").allTextContents();
      assert.deepEqual(chosen, ["VASP", "kbar", "Compression", "As written"]);
      assert.equal(await howRead(page).getByRole("listitem").count(), 0);
      await howRead(page).getByLabel("Unit").selectOption("GPa");
      await assertStress(page, [-42, -36, -51, 3, -0.5, 1.5]);
    },
  );
}

pageTest("each assumption is listed, and has a control", { device: "phone" }, async (page) => {
  await paste(page, "42 36 51 -1,5 -3 0,5");
  await assertStress(page, [42, 36, 51, -1.5, -3, 0.5]);
  assert.equal(await howRead(page).getByRole("listitem").count(), 3);
  await assertAccessible(page);
  await page.getByLabel("Unit (assumed)").selectOption("kbar");
  await page.getByLabel("Positive means (assumed)").selectOption("Compression");
  await page.getByLabel("Order of shears (assumed)").selectOption("vasp");
  await assertStress(page, STRESS);
  assert.equal(await howRead(page).getByRole("listitem").count(), 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));

  await paste(page, "42 36 51 -1.5 -3 0.5");
  await assertStress(page, [42, 36, 51, -1.5, -3, 0.5]);
  await howRead(page).getByLabel("Source").selectOption("VASP");
  await assertStress(page, STRESS);
});

pageTest("bare numbers are read in the unit and sign of the cells", {}, async (page) => {
  await chooseUnits(page, "MPa");
  await chooseUnits(page, "Compression is +");
  await paste(page, "4200 3600 5100");
  await assertStress(page, [4200, 3600, 5100, 0, 0, 0]);
  await howRead(page).getByText("so it was read as MPa").waitFor();
});

pageTest("a refused file keeps the stress, and a control mends it", {}, async (page) => {
  await open(page, sample("abaqus-mpa.txt"));
  const before = await cell(page, "11").inputValue();
  await howRead(page).getByRole("alert").getByText("probably in MPa").waitFor();
  await page.waitForFunction(
    () => document.querySelector(".how-read")!.getBoundingClientRect().bottom <= innerHeight,
  );
  assert.equal(await cell(page, "11").inputValue(), before);
  await howRead(page).getByLabel("Unit").selectOption("MPa");
  await assertStress(page, STRESS);
  await page.getByRole("button", { name: "Close the imported text" }).click();
  await howRead(page).waitFor({ state: "detached" });
  await page.reload();
  await assertStress(page, STRESS);
});

pageTest("a dropped file in UTF-16 is read, and its name stays text", {}, async (page) => {
  await choose(page, "Tensor");
  const bytes = Buffer.from(`\ufeff${await readFile(sample("named.txt"), "utf8")}`, "utf16le");
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "<b>run</b>.txt"));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    },
    [...bytes],
  );
  await assertStress(page, STRESS);
  await howRead(page).getByText("<b>run</b>.txt").waitFor();
});

pageTest("text typed into the box is read on request", {}, async (page) => {
  await choose(page, "Tensor");
  await page.getByText("Paste or open data").click();
  await page.getByLabel("Text with stresses").fill("s33 = -4,200 MPa");
  await page.getByRole("button", { name: "Read the text" }).click();
  await howRead(page).getByLabel("Decimal mark").selectOption("point");
  await assertStress(page, [0, 0, -4.2, 0, 0, 0]);
});

/** A log whose pressure rises by `bars` a row, from 0. The hydrostatic start is 50,633 bar. */
function ramp(rows: number, bars: number) {
  const lines = Array.from(
    { length: rows },
    (_, i) => `${10 * i} ${`${bars * i} `.repeat(3)}0 0 0`,
  );
  const text = `units metal\nStep Pxx Pyy Pzz Pxy Pxz Pyz\n${lines.join("\n")}\n`;
  return { name: "log.lammps", mimeType: "text/plain", buffer: Buffer.from(text) };
}

pageTest(
  "many stresses: the first that transforms, picking, and CSV",
  { colorScheme: "dark" },
  async (page) => {
    await open(page, ramp(8, 10_000));
    const card = page.getByRole("region", { name: "Along the 8 stresses" });
    await card.getByText("α first transforms at row 7 (Step 60). In all, 2 of").waitFor();
    await assertStress(page, [-7, -7, -7, 0, 0, 0]);
    await assertAccessible(page);

    await card.getByRole("button", { name: "First that transforms" }).click();
    await assertStress(page, [-6, -6, -6, 0, 0, 0]);
    await card.getByLabel("Row in the calculator").fill("2");
    await assertStress(page, [-1, -1, -1, 0, 0, 0]);
    await page.mouse.click(...(await placeIn(card, 0.96, 0.5)));
    await assertStress(page, [-7, -7, -7, 0, 0, 0]);

    const csv = await download(page, () => card.getByText("Criteria of all rows").click());
    const rows = csvLines(csv.bytes).map((line) => line.split(","));
    const margin = rows[0].indexOf("margin (GPa)");
    assert.equal(rows.length, 9);
    assert.ok(Math.abs(Number(rows[7][margin]) - (6 - 0.08 / 0.0158)) < 1e-8);

    await unfold(page, "Material");
    await page
      .getByRole("textbox", { name: /Jump in thermal|Δψ/ })
      .first()
      .fill("0.13");
    await card
      .getByText("No row transforms. The closest is row 8 (Step 70), 3 GPa below")
      .waitFor();
  },
);

pageTest("a log at the limit is read while the page goes on drawing", {}, async (page) => {
  await page.getByText("Paste or open data").waitFor();
  const framesWhileReading = await page.evaluate(async () => {
    const rows = Array.from({ length: 500_000 }, (_, bars) => `${bars} ${bars} ${bars}\n`);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([`units metal\nPxx Pyy Pzz\n${rows.join("")}`], "log"));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    let frames = 0;
    while (!document.querySelector(".how-read")) await new Promise(requestAnimationFrame);
    do await new Promise(requestAnimationFrame);
    while (document.querySelector(".how-read")!.textContent.includes("being read") && ++frames);
    return frames;
  });
  assert.ok(framesWhileReading > 2);
  await page.getByText("α first transforms at row 50,634").waitFor();

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(50_000_001)], "OUTCAR"));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  });
  await howRead(page).getByText("limit of 50 MB").waitFor();
});

pageTest("a file read after a load direction says that the crystal is turned", {}, async (page) => {
  await field(page, "Load along crystal direction").fill("[11-20]");
  await open(page, sample("vasp.txt"));
  await assertText(
    howRead(page),
    /x, y and z are taken along \S+ \S+ \[11-20\] of the crystal, as set/,
  );
  await button(page, "Use the crystal's axes").click();
  await assertText(howRead(page), /along \[11-20\], \[-1100\], \[0001\] of the crystal\./);
  // (0.08 − S:e)/0.0158, with S = diag(0.1, 0.7, −0.8) on variant 1.
  await assertStart(page, "2.47 GPa");
});

pageTest("bare numbers in the text box take the chosen unit and sign", {}, async (page) => {
  await choose(page, "Tensor");
  await chooseUnits(page, "kbar", "Compression is +");
  await unfold(page, "Paste or open data");
  await page.getByLabel("Text with stresses").fill("42 36 51");
  await button(page, "Read the text").click();
  await assertStress(page, [42, 36, 51, 0, 0, 0]);
});

pageTest("a file that is still being read arrives after the user has left", {}, async (page) => {
  await choose(page, "Tensor");
  await unfold(page, "Paste or open data");
  const text = await readFile(sample("castep-block.txt"), "utf8");
  // One task does both, so the worker cannot answer in between.
  await page.locator(".import input[type=file]").evaluate((input: HTMLInputElement, text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text.repeat(20_000)], "zr.castep"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
    [...document.querySelectorAll("a")].find((link) => link.textContent === "Model")?.click();
  }, text);
  await page.locator(".import").waitFor({ state: "detached" });
  const before = page.url();
  await page.waitForURL((url) => url.href !== before);
  await page.getByRole("link", { name: "Calculator" }).first().click();
  await assertStress(page, STRESS);
});

pageTest("a program that has no unit of its own is asked for one", {}, async (page) => {
  await open(page, sample("calculix-strains-after.dat"));
  await assertText(howRead(page), /CalculiX has no units of its own/);
  await howRead(page).getByLabel("Unit").selectOption("MPa");
  await assertStress(page, STRESS);
});
