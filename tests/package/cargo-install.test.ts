import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertNear } from "../browser/calculator-page.ts";
import { HYDROSTATIC_START, ROOT, run, scratchFolder, TARGET } from "./workspace.ts";

// Kept between runs, so that only omegalab itself is compiled again.
const BUILDS = join(TARGET, "install-test");

function installAndRun(source: string[]) {
  const root = scratchFolder();
  // Unoptimised: the question is whether it builds from what is shipped.
  run("cargo", ["install", ...source, "--locked", "--debug", "--root", root], {
    cwd: root,
    env: { CARGO_TARGET_DIR: BUILDS, CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_INCREMENTAL: "0" },
  });
  const result = JSON.parse(run(join(root, "bin/omegalab"), ["criteria", "-"], { input: "{}" }));
  assertNear(result.start_pressure, HYDROSTATIC_START, 1e-9);
}

test("cargo installs the packaged crate", () => {
  const folder = scratchFolder();
  run("cargo", ["package", "--no-verify", "--allow-dirty", "--target-dir", folder]);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"))!;
  run("tar", ["-xzf", join("package", crate)], { cwd: folder });
  installAndRun(["--path", join(folder, crate.replace(".crate", ""))]);
});

test("cargo installs from a git URL", () => {
  // A repository of the files as they are now, committed or not. Cargo keeps a copy for each URL,
  // so the place is a fixed one.
  const cwd = join(BUILDS, "repository");
  rmSync(cwd, { recursive: true, force: true });
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(cwd, file));
  }
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
  run("git", ["init"], { cwd });
  run("git", ["add", "."], { cwd });
  run("git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Test"], { cwd });
  installAndRun(["--git", pathToFileURL(cwd).href]);
});
