// Textures, measured runs and their fits, and files dropped on the calculator.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  assertNear,
  assertText,
  button,
  caseInAddress,
  field,
  routeTo,
} from "./calculator-page.ts";
import { assertAccessible, csvLines, download, pageTest } from "./harness.ts";
import { drop, estimate, fitSection, normalRun, paste, runBox } from "./sample-page.ts";

const ANVIL = [
  [-2.8, 0, 0],
  [0, -2.8, 0],
  [0, 0, -3.4],
];
const howRead = (page: Page) => page.getByRole("region", { name: "How the texture was read" });
const dropped = (page: Page) => page.getByRole("region", { name: "Dropped files" });

/** The pressure at half ω of the case in the link, which must settle at `expected`. */
async function assertHalfAt(page: Page, expected: number) {
  await howRead(page).getByText("was read as").waitFor();
  const { default: init, fractionCurve } = await import("omegalab");
  await init();
  assertNear(fractionCurve(await caseInAddress(page)).pressure_50!, expected, 0.015);
}

const CTF = [
  "Channel Text File",
  "Phases\t2",
  "3.2;3.2;5.1\t90;90;120\tZr alpha\t9\t194",
  "5;5;3.1\t90;90;120\tZr omega\t9\t191",
  "Phase\tX\tY\tEuler1\tEuler2\tEuler3",
  "1\t0\t0\t0\t0\t0",
  "2\t1\t0\t10\t80\t20",
  "0\t2\t0\t0\t0\t0",
].join("\n");

pageTest(
  "a dropped map asks for its phase, and says which axis is X",
  { route: routeTo({ stress: ANVIL, sample: { texture: "random" } }) },
  async (page) => {
    await drop(page, { "foil.txt": CTF });
    await assertText(dropped(page), /foil.txt could not be read as a texture as it stands/);
    await howRead(page).getByText("Several phases may be α").waitFor();
    assert.equal((await caseInAddress(page)).sample.texture, "random");

    // The start drops by 1.06 t under a load along c, 0.57 t along a*, and 1.69 t along a.
    await howRead(page).getByLabel("The α phase").selectOption("1: Zr alpha");
    await assertHalfAt(page, 5.063 - 1.06 * 0.6);
    assert.equal(await howRead(page).getByLabel("Crystal X axis (assumed)").inputValue(), "x||a*");
    await howRead(page).getByLabel("Load along").selectOption("x");
    await assertHalfAt(page, 5.063 - 0.57 * 0.6);
    await howRead(page).getByLabel("Crystal X").selectOption("x||a");
    await assertHalfAt(page, 5.063 - 1.69 * 0.6);
    await assertAccessible(page);

    await paste(
      page.getByLabel("Table of Euler angles", { exact: true }),
      "phi1 Phi phi2\n0 1.5708 0",
    );
    await howRead(page).getByText("may be degrees or radians").waitFor();
    await howRead(page).getByLabel("Angles in").selectOption("radians");
    await assertHalfAt(page, 5.063 - 0.57 * 0.6);
    await button(page, "Undo").click();
    await page.getByText("The sample holds 1 weighted orientation.").waitFor();
    const [[, tilt]] = (await caseInAddress(page)).sample.texture.orientations;
    assertNear(tilt, 90, 0.1);
  },
);

pageTest(
  "a million points are read in the background, and fit in a link",
  { route: routeTo({ stress: ANVIL }) },
  async (page) => {
    await page.locator(".answer").waitFor();
    const framesWhileReading = await page.evaluate(async () => {
      let seed = 1;
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      const rows = Array.from({ length: 1e6 }, () => {
        const angles = [
          2 * Math.PI * random(),
          Math.acos(2 * random() - 1),
          2 * Math.PI * random(),
        ];
        return `${angles.map((angle) => angle.toFixed(4)).join(" ")} 0 0 1 1 0\n`;
      });
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([`# Phase 1\n# MaterialName Zr\n# Symmetry 62\n${rows.join("")}`], "map.ang"),
      );
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
      const status = () =>
        document.querySelector("[data-takes=texture] [role=status]")?.textContent;
      let frames = 0;
      while (!status()?.includes(" was ")) {
        await new Promise(requestAnimationFrame);
        if (status()) frames++;
      }
      return frames;
    });
    assert.ok(framesWhileReading > 5);
    await assertText(howRead(page), /1,000,000 orientations/);
    await assertHalfAt(page, 4.34);
    const link = await page.evaluate(() => location.href);
    assert.ok(link.length < 16_000, `the link has ${link.length} characters`);

    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      const megabyte = new Blob([new Uint8Array(1e6)]);
      dataTransfer.items.add(new File([...Array(100).fill(megabyte), "x"], "huge.ang"));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    });
    await assertText(
      dropped(page),
      /huge.ang was not read. It has 101 MB, and the limit is 100 MB/,
    );
    assert.equal(await page.evaluate(() => location.href), link);
  },
);

pageTest(
  "each dropped file goes to its reader, or is asked about",
  { from: "file" },
  async (page) => {
    await drop(page, {
      "case.txt": JSON.stringify({ material: { preset: "ti" } }),
      "whole.csv": "2,0\n3,10\n4,50\n5,100\n1,90",
      "stress.txt": "s11 = -4 GPa, s22 = -4 GPa, s33 = -5 GPa",
      "three.txt": "1 0.1 0.2\n0.1 0.5 0.3\n0.2 0.3 0.9",
      "letter.txt": "Dear colleague",
    });
    await assertText(
      dropped(page),
      /case.txt was taken for a case. whole.csv was taken for a measured run. stress.txt was taken for a stress. three.txt does not say .* A stress A texture A measured run letter.txt is nothing/,
    );
    await page.getByText("holds one stress").waitFor();
    const aCase = await caseInAddress(page);
    assert.deepEqual([aCase.material, aCase.stress[2][2]], [{ preset: "ti" }, -5]);
    const loading = [
      [2, 0],
      [3, 0.1],
      [4, 0.5],
      [5, 1],
    ];
    assert.deepEqual(aCase.measurements, [{ name: "whole", loading, unloading: [[1, 0.9]] }]);

    await page.getByLabel("Pressure in (assumed)").selectOption("kbar");
    await page.getByLabel("Pressure in", { exact: true }).waitFor();
    await button(page, "A measured run").first().click();
    await field(page, "Name of run 2").waitFor();
    assert.deepEqual((await caseInAddress(page)).measurements[0].unloading, [[0.1, 0.9]]);
  },
);

const NAME = '<i>x</i>,=1+1;"&';
const plateau = [...normalRun(3, 0.4), [5, 1], [6, 1]].map(([p, c]) => [p, 0.8 * c, 0.01]);
const measurements = [
  { name: NAME, loading: plateau, unloading: [[0, 0.75, 0.02]] },
  { name: "Neon", loading: normalRun(6, 0.4) },
  { name: "Short", loading: normalRun(4, 0.4).slice(2, 4) },
];
const OWN = {
  stress: ANVIL,
  material: { threshold: 0.01 },
  sample: { scatter: 0.1 },
  measurements,
};

pageTest(
  "a fit follows its runs, and changes the sample only on request",
  { route: routeTo(OWN, { panel: "fraction" }) },
  async (page) => {
    await button(page, "Fit the runs").click();
    assertNear(await estimate(page, "t"), 3 / 1.0586, 0.01);
    assertNear(await estimate(page, "Final ω fraction"), 0.8, 0.002);
    await assertText(fitSection(page), /more than the strength of 0.69 GPa.* flow plastically/);
    assert.deepEqual(await caseInAddress(page), OWN);
    await assertAccessible(page);

    const residuals = page.getByRole("figure", { name: "Residuals" });
    await residuals.getByRole("button", { name: "export" }).click();
    const save = async (format: string) =>
      (
        await download(page, () => residuals.getByLabel(`Download ${format}`).click())
      ).bytes.toString();
    const csv = await save("CSV");
    assert.equal(csvLines(csv).length, 1 + 7 + 9);
    assert.match(csv, /^# Fit to “<i>x<\/i> \|=1\+1 \| &”: t = 2\.83/m);
    assert.match(await save("SVG"), /<desc>[^<]*Fit to “&lt;i&gt;x&lt;\/i&gt;,=1\+1;"&amp;”/);

    await button(page, "Use for the sample").click();
    const { material, sample, stress } = await caseInAddress(page);
    assert.deepEqual(
      [material, sample],
      [
        { threshold: 0.01, hydrostatic_start: 6 },
        { scatter: 0.4, final_fraction: 0.8 },
      ],
    );
    assertNear(stress[0][0] - stress[2][2], 3 / 1.0586, 0.01);
    assertNear(stress[0][0] + stress[1][1] + stress[2][2], -9, 1e-6);
    // A second fit's values must not take the place of the user's own.
    await page.getByLabel("Hydrostatic run").selectOption(NAME);
    await button(page, "Use for the sample").click();
    assert.equal((await caseInAddress(page)).material.hydrostatic_start, 3);
    await page.getByLabel("Hydrostatic run").selectOption("Neon");
    await button(page, "Put back my values").click();
    assert.deepEqual(await caseInAddress(page), OWN);

    await page.getByLabel("Run under stress").selectOption("Short");
    assert.doesNotMatch(await fitSection(page).innerText(), /2\.83|strength/);
    await assertText(fitSection(page), /not fitted. Too few points/);
    assert.deepEqual(await page.locator(".estimates dt").allInnerTexts(), [
      "Hydrostatic start",
      "Scatter",
    ]);

    await button(page, "Remove Neon").click();
    assert.equal(await page.locator(".estimates").count(), 0);
    await button(page, "Put it back").click();
    await estimate(page, "Scatter");
    assert.deepEqual(await caseInAddress(page), OWN);

    await paste(runBox(page), "P (GPa), ω\n1, 0\n2, many");
    await page.getByText("Line 3: the fraction “many” is not a number.").waitFor();
    assert.match(await runBox(page).inputValue(), /many/);
  },
);
