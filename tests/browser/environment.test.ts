// The page in surroundings that are less than ideal.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { DIST, download, pageTest } from "./harness.ts";
import { SANDBOXED_SIMULATOR, seeAnswer } from "./journey.ts";

async function assertToldOfSimd(page: Page) {
  assert.match(await page.getByRole("alert").innerText(), /needs WebAssembly with SIMD/);
}

pageTest(
  "a browser without SIMD is told so",
  { prepare: (page) => page.addInitScript("WebAssembly.validate = () => false") },
  assertToldOfSimd,
);

pageTest(
  "so is one with WebAssembly turned off",
  { from: "file", prepare: (page) => page.addInitScript("delete globalThis.WebAssembly") },
  assertToldOfSimd,
);

pageTest(
  "a browser with SIMD but without :has() is told which versions will do",
  { prepare: (page) => page.addInitScript("CSS.supports = (test) => !test.includes(':has')") },
  async (page) => {
    await seeAnswer(page);
    assert.match(await page.getByRole("alert").innerText(), /too old.*Edge 111, Firefox 121/);
  },
);

pageTest(
  "the simulator runs in a sandboxed frame, from a host that sends no CORS headers",
  {
    route: "course.html",
    // index.html has asked for its module and its styles by the time it leaves for the one file.
    expectedErrors: /blocked by CORS|ERR_FAILED/,
    prepare: (page) =>
      page.route("**/course.html", (route) =>
        route.fulfill({ body: SANDBOXED_SIMULATOR, contentType: "text/html" }),
      ),
  },
  async (page) => {
    const frame = page.frameLocator("iframe");
    await frame.getByRole("slider", { name: "Elements along an edge" }).fill("3");
    await frame.getByRole("button", { name: "Start", exact: true }).click();
    await frame.getByText("3 × 3").first().waitFor();
    await frame.locator(".simulator-status", { hasText: "Complete" }).waitFor();
    assert.equal(await frame.getByRole("navigation").count(), 0);
  },
);

pageTest(
  "a failed download of the engine gives a message",
  {
    expectedErrors: /503/,
    prepare: (page) => page.route("**/*.wasm", (route) => route.fulfill({ status: 503 })),
  },
  async (page) => assert.match(await page.getByRole("alert").innerText(), /could not load.*503/),
);

pageTest(
  "a host that does not know the media type of WebAssembly will do",
  {
    prepare: (page) =>
      page.route("**/*.wasm", (route) => {
        const body = readFileSync(`${DIST}assets/${route.request().url().split("/").at(-1)}`);
        return route.fulfill({ body, contentType: "application/octet-stream" });
      }),
  },
  seeAnswer,
);

for (const from of ["site", "file"] as const) {
  // A text file names no icon, so the browser asks for one.
  const options = { from, expectedErrors: /status of 404/ };
  pageTest(`the ${from} links to the licences of crates and packages`, options, async (page) => {
    const follow = () => page.getByRole("link", { name: "Third-party licences" }).click();
    const text =
      from === "file"
        ? (await download(page, follow)).bytes.toString()
        : await follow().then(() => page.locator("pre").textContent());
    assert.equal(text, readFileSync(`${DIST}THIRD-PARTY-LICENSES.txt`, "utf8"));
    for (const library of ["nalgebra", "plotters", "preact", "@preact/signals-core", "fflate"]) {
      assert.ok(text.includes(`Used by: ${library} `), library);
    }
    assert.match(text, /Copyright.*Jason Miller/);
  });

  pageTest(
    `the ${from}'s content security policy is in force, and names no other origin`,
    { from, expectedErrors: /Content Security Policy/ },
    async (page) => {
      await seeAnswer(page);
      const meta = page.locator("meta[http-equiv=Content-Security-Policy]");
      const directives = (await meta.getAttribute("content"))!.split("; ");
      assert.ok(directives.includes("default-src 'none'"));
      for (const source of directives.flatMap((directive) => directive.split(" ").slice(1))) {
        assert.match(source, /^('(none|self|wasm-unsafe-eval|sha256-.*)'|data:|blob:)$/);
      }

      const inlineScriptRan = await page.evaluate(() => {
        const script = document.createElement("script");
        script.textContent = "document.body.dataset.ran = 'yes'";
        document.head.append(script);
        return "ran" in document.body.dataset;
      });
      assert.equal(inlineScriptRan, false);
    },
  );
}
