// The build in surroundings other than ours.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { run, scratchFolder } from "./workspace.ts";

test("a checkout with autocrlf has the same bytes as any other", () => {
  const [plain, converted] = ["false", "true"].map((setting) => {
    const folder = scratchFolder();
    run("git", ["-c", `core.autocrlf=${setting}`, "checkout-index", "-a", `--prefix=${folder}/`]);
    return folder;
  });
  run("diff", ["-rq", plain, converted]);
  assert.match(readFileSync(join(plain, "tests/fixtures/stresses/spreadsheet.csv"), "utf8"), /\r/);
});

test("build.rs stops our own WebAssembly without SIMD, but not that of a dependent", () => {
  const stops = (asPackage: string | undefined, features: string) => {
    const program = join(scratchFolder(), "build");
    run("rustc", ["--edition=2024", "build.rs", "-o", program], {
      env: { CARGO_PRIMARY_PACKAGE: asPackage },
    });
    const env = { CARGO_CFG_TARGET_ARCH: "wasm32", CARGO_FEATURE_WEB: "1" };
    const output = run(program, [], { env: { ...env, CARGO_CFG_TARGET_FEATURE: features } });
    return /^cargo::error=.*RUSTFLAGS.*\+simd128/m.test(output);
  };
  assert.equal(stops("1", "bulk-memory,sign-ext"), true);
  assert.equal(stops("1", "bulk-memory,simd128"), false);
  assert.equal(stops(undefined, "bulk-memory,sign-ext"), false);
});

test("the scripts add SIMD to RUSTFLAGS, and build in CARGO_TARGET_DIR", () => {
  const folder = scratchFolder();
  // A crate without dependencies stands in for ours, which would have to be compiled anew.
  run("cargo", ["init", "--lib", "--vcs=none", "--name=empty", folder]);
  const script = 'source scripts/lib/setup.sh; need_rust; cd "$0"; wasm_cargo rustc -- --print cfg';
  for (const flags of ["RUSTFLAGS", "CARGO_ENCODED_RUSTFLAGS"]) {
    const env = { [flags]: "--cfg=mine", CARGO_TARGET_DIR: join(folder, flags) };
    const printed = run("bash", ["-c", script, folder], { env });
    assert.match(printed, /^mine$/m);
    assert.match(printed, /^target_feature="simd128"$/m);
    run("test", ["-d", join(folder, flags, "wasm")]);
  }
});
