import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { build, createServer } from "vite";
import { serveFolder } from "../../scripts/lib/static-server.ts";
import { withPage } from "../browser/harness.ts";
import { assertNear } from "../browser/calculator-page.ts";
import { projectWithPackage, ROOT, run } from "./workspace.ts";

const project = projectWithPackage();
cpSync(join(ROOT, "tests/package/vite-app"), project, { recursive: true });
const vite = { root: project, base: "./", configFile: false, logLevel: "error" } as const;

async function assertSimulates(page: Page) {
  assert.equal(await page.textContent("#page"), "5.06 complete");
  assert.equal(await page.textContent("#worker"), "5.06 complete");
}

test("the package carries its licences, its README and the schema", () => {
  const files = readdirSync(join(project, "node_modules/omegalab"));
  const licences = ["LICENSE-MIT", "LICENSE-APACHE", "THIRD-PARTY-LICENSES.txt"];
  for (const file of [...licences, "README.md", "case.schema.json"]) {
    assert.ok(files.includes(file), file);
  }
});

test("its types check an app, and need no unusual library", () => {
  const options =
    "--noEmit --strict --allowImportingTsExtensions --module nodenext --target es2022";
  run(join(ROOT, "node_modules/.bin/tsc"), [...options.split(" "), "main.ts"], { cwd: project });
});

test("a fresh Vite app simulates, on its page and in a worker, once built", async (t) => {
  await build(vite);
  const site = await serveFolder(join(project, "dist"));
  t.after(() => site.close());
  await withPage(site.url, {}, assertSimulates);
});

test("and under Vite's development server", async (t) => {
  const server = await createServer({ ...vite, server: { host: "127.0.0.1", port: 0 } });
  t.after(() => server.close());
  await server.listen();
  await withPage(server.resolvedUrls!.local[0], {}, assertSimulates);
});

test("a call that has no use for a texture repeats it, and one that has checks it", () => {
  const input = `
    import assert from "node:assert/strict";
    import init, { checkCase, criteria, fit, fractionCurve, texture } from "omegalab";
    await init();
    const { orientations } = texture("phi1,Phi,phi2\\n0,90,90");
    const measurements = [{ name: "He", loading: [[5, 0.023], [5.5, 0.159], [6, 0.5], [7, 0.977]] }];
    const aCase = { sample: { texture: { orientations }, scatter: 0.1 }, measurements };
    const before = structuredClone(aCase);
    assert.deepEqual(criteria(aCase).case, checkCase(aCase));
    assert.deepEqual(aCase, before);
    assert.throws(() => fractionCurve({ sample: { texture: { orientations: [[1]] } } }), /list of 4/);
    console.log(fit(measurements[0], aCase).start.value.toFixed(2));`;
  assert.equal(run("node", ["--input-type=module"], { input, cwd: project }).trim(), "6.00");
});

test("examples/sweep.mjs runs in Node", () => {
  cpSync(join(ROOT, "examples/sweep.mjs"), join(project, "sweep.mjs"));
  const rows = run("node", ["sweep.mjs"], { cwd: project }).trim().split("\n").slice(1);
  assert.equal(rows.length, 4);
  for (const row of rows) {
    const [interaction, hydrostatic, start, peak] = row.split(",").map(Number);
    assertNear(hydrostatic, (0.052 + interaction) / 0.0158, 1e-4);
    // Small strain gives σ11 = −(Δψ + A)/0.0318, and finite strain about 1% more.
    const smallStrain = -(0.052 + interaction) / 0.0318;
    for (const stress of [start, peak]) assertNear(stress / smallStrain, 1.01, 0.01);
    assert.match(row, /,complete$/);
  }
});
