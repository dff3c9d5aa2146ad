import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { contentSecurityPolicy } from "./scripts/site/content-security-policy.ts";
import { earlyScript } from "./scripts/site/early-script.ts";
import { notices } from "./scripts/site/notices.ts";
import { oneFile } from "./scripts/site/one-file.ts";
import { serviceWorker } from "./scripts/site/service-worker.ts";
import { adaptBindings } from "./scripts/site/wasm.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// scripts/build runs this twice: first in the mode "one-file", then for the site, which offers
// that file as a download.
export default defineConfig(({ mode }) => ({
  root: here("www"),
  base: "./",
  cacheDir: here("node_modules/.vite"),
  resolve: {
    alias: [
      { find: /^omegalab$/, replacement: here("pkg/omegalab.js") },
      // The one file holds the whole engine anyway, and should not hold it twice.
      ...(mode === "one-file"
        ? [{ find: /^omegalab\/page\.wasm/, replacement: here("pkg/omegalab_bg.wasm") }]
        : []),
      { find: /^omegalab\//, replacement: here("pkg/") },
    ],
  },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { plugins: () => [adaptBindings()] },
  // A service worker belongs to the port, and every other Vite project previews on the default one.
  preview: { port: 5063 },
  build: {
    outDir: here("dist"),
    assetsInlineLimit: 0,
    emptyOutDir: mode === "one-file",
    modulePreload: { polyfill: false },
  },
  plugins: [
    adaptBindings(),
    notices(),
    mode === "one-file" ? oneFile() : [earlyScript(), contentSecurityPolicy(), serviceWorker()],
  ],
}));
