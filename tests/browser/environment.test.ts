// The page in surroundings that are less than ideal.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { DIST, pageTest } from "./harness.ts";
import { seeAnswer } from "./journey.ts";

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
