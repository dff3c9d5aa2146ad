import type { Plugin } from "vite";

const SCRIPT = `
  if (origin === "null") {
    location.replace("omegalab.html" + location.search + location.hash);
  } else {
    const { first, whole } = document.currentScript.dataset;
    const isWhole = /^#\\/*(?!calculator)\\w/.test(location.hash);
    self.engineDownload = { isWhole, response: fetch(isWhole ? whole : first) };
    self.engineDownload.response.catch(() => {});
  }`.replace(/\s+/g, " ");

/**
 * Puts a script into index.html that runs before anything else is fetched.
 *
 * A sandboxed frame has no origin, so it may not load modules or workers from the site. It is sent
 * to the one-file page, which needs neither. Anywhere else the script starts to download the engine
 * that the view needs, for www/core/engine.ts. WebKit would fetch a <link rel="preload"> twice.
 */
export function earlyScript(): Plugin {
  return {
    name: "omegalab:early-script",
    apply: "build",
    transformIndexHtml(html, { bundle }) {
      const [first, whole] = ["page", "omegalab_bg"].map((name) => {
        const pattern = new RegExp(`/${name}-[^/]*\\.wasm$`);
        const file = Object.keys(bundle ?? {}).find((it) => pattern.test(it));
        if (!file) throw new Error(`${name}.wasm is not in the bundle`);
        return `./${file}`;
      });
      const script = `<script data-first="${first}" data-whole="${whole}">${SCRIPT}</script>`;
      // An inline script after a style sheet would wait for it.
      return html.replace("</title>", `$&\n    ${script}`);
    },
  };
}
