// What the tests of the installed products share: folders outside the checkout, and commands.
import assert from "node:assert/strict";
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const PYTHON = process.env.OMEGALAB_PYTHON ?? "python3";

/** (Δψ + A)/v of the default material, in GPa. */
export const HYDROSTATIC_START = (0.052 + 0.028) / 0.0158;

const SCRATCH = mkdtempSync(join(tmpdir(), "omegalab-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A new folder outside the checkout, which goes when the tests end. */
export function scratchFolder() {
  return mkdtempSync(join(SCRATCH, "test-"));
}

/** The standard output of a command that must succeed. The CLI of `cargo test` is on its PATH. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const PATH = join(TARGET, "debug") + delimiter + process.env.PATH;
  const done = spawnSync(command, args, {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
    ...options,
    env: { ...process.env, PATH, ...options.env },
    encoding: "utf8",
  });
  const output = `${done.error ?? ""}${done.stderr}${done.stdout?.slice(-2000)}`;
  assert.equal(done.status, 0, `${command} ${args.join(" ")}\n${output}`);
  return done.stdout;
}

/** A new npm project that has installed the packed pkg/. */
export function projectWithPackage() {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  const tarball = run("npm", ["pack", "--silent", join(ROOT, "pkg")], { cwd: project }).trim();
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", tarball], { cwd: project });
  return project;
}
