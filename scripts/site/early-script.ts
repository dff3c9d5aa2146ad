import type { Plugin } from "vite";

const SCRIPT =
  'if (origin === "null") location.replace("omegalab.html" + location.search + location.hash); ' +
  "else (self.engineDownload = fetch(document.currentScript.dataset.engine)).catch(() => {});";

/**
 * Puts a script into index.html that runs before anything else is fetched.
 *
 * A sandboxed frame has no origin, so it may not load modules or workers from the site. It is sent
 * to the one-file page, which needs neither. Anywhere else the script starts the largest download,
 * which www/core/engine.ts takes over. WebKit would fetch a <link rel="preload"> twice.
 */
export function earlyScript(): Plugin {
  return {
    name: "omegalab:early-script",
    apply: "build",
    transformIndexHtml(html, { bundle }) {
      const engine = Object.keys(bundle ?? {}).find((file) => /\/page-[^/]*\.wasm$/.test(file));
      if (!engine) throw new Error("page.wasm is not in the bundle");
      // An inline script after a style sheet would wait for it.
      return html.replace(
        "</title>",
        `$&\n    <script data-engine="./${engine}">${SCRIPT}</script>`,
      );
    },
  };
}
