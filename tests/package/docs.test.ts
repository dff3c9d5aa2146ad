// Runs the examples in README.md and docs/. By the language of its fence, a block is:
//   sh, js, python   run, and must succeed
//   console          run at each "$ ", and must print the lines below it, where … is any text
//   json             a case, which must be valid
// The blocks of a page share a folder, which holds examples/ and tests/fixtures/. A fence marked
// "setup", as in "sh setup", is not run: it installs, serves or takes minutes.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { projectWithPackage, PYTHON, ROOT, run, scratchFolder } from "./workspace.ts";

const modules = join(projectWithPackage(), "node_modules");
const shell = (code: string, cwd: string) => run("bash", ["-eo", "pipefail", "-c", code], { cwd });

function transcript(code: string, cwd: string) {
  for (const entry of code.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = entry.trimEnd().split("\n");
    const pattern = lines
      .join("\n")
      .split(/\s*…\s*/)
      .map((part) => part.replace(/[^\w\s]/g, (sign) => (sign < "\x7f" ? `\\${sign}` : sign)))
      .join("[^]*");
    assert.match(shell(`(${command}) 2>&1 || true`, cwd).trimEnd(), new RegExp(`^${pattern}$`));
  }
}

const RUNNERS: Record<string, (code: string, cwd: string) => unknown> = {
  sh: shell,
  console: transcript,
  js: (input, cwd) => run("node", ["--input-type=module"], { input, cwd }),
  python: (input, cwd) => run(PYTHON, ["-"], { input, cwd }),
  json: (input) => run("omegalab", ["check", "-"], { input }),
};

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const text = readFileSync(join(ROOT, page), "utf8");
  const cwd = scratchFolder();
  symlinkSync(modules, join(cwd, "node_modules"));
  for (const folder of ["examples", "tests/fixtures"]) {
    cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  }

  for (const { 1: fence, 2: code, index } of text.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
    const line = text.slice(0, index).split("\n").length;
    if (fence in RUNNERS) test(`${page}:${line} (${fence})`, () => void RUNNERS[fence](code, cwd));
  }

  test(`${page} links only to files that exist`, () => {
    const targets = [...text.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map((link) => link[1]);
    const missing = targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)));
    assert.deepEqual(missing, []);
  });
}

test("README.md lists every page of docs/", () => {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const unlisted = pages.slice(1).filter((page) => page.endsWith(".md") && !readme.includes(page));
  assert.deepEqual(unlisted, []);
});

test("docs/cli-and-api.md names every command", () => {
  const manual = readFileSync(join(ROOT, "docs/cli-and-api.md"), "utf8");
  const commands = run("omegalab", ["--help"]).match(/(?<=^ {2})(?!help)[a-z-]+(?= {2})/gm)!;
  assert.ok(commands.includes("simulate"));
  const isNamed = (name: string) => new RegExp(`\`(omegalab )?${name}[ \`]`).test(manual);
  assert.deepEqual(
    commands.filter((name) => !isNamed(name)),
    [],
  );
});
