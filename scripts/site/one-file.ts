import type { Plugin } from "vite";
import { withInlinePolicy } from "./content-security-policy.ts";
import { NOTICES } from "./notices.ts";

/** Builds the whole page into omegalab.html, which runs from file://. */
export function oneFile(): Plugin[] {
  return [inlineEverything(), joinIntoHtml()];
}

function inlineEverything(): Plugin {
  return {
    name: "omegalab:inline-everything",
    enforce: "pre",
    config: () => ({
      publicDir: false,
      build: {
        assetsInlineLimit: () => true,
        chunkSizeWarningLimit: Infinity,
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    }),
    // From file://, a worker can only start from a Blob.
    resolveId: {
      filter: { id: /\?worker$/ },
      handler(id, importer) {
        return this.resolve(`${id}&inline`, importer);
      },
    },
  };
}

function joinIntoHtml(): Plugin {
  return {
    name: "omegalab:join-into-html",
    enforce: "post",
    generateBundle: {
      // Last of all, for Vite rewrites dynamic imports in this hook too.
      order: "post",
      handler(_options, bundle) {
        const source = join((name) => {
          const file = bundle[name] ?? this.error(`${name} is not in the bundle`);
          Reflect.deleteProperty(bundle, name);
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        });
        const left = Object.keys(bundle);
        if (left.length > 0) this.error(`omegalab.html would lack ${left.join(", ")}`);
        this.emitFile({ type: "asset", fileName: "omegalab.html", source });
      },
    },
  };
}

/** index.html, with each file that it refers to put in its place. */
function join(take: (name: string) => string): string {
  const scripts: string[] = [];
  const styles: string[] = [];
  const notices = take(NOTICES).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const html = take("index.html")
    .replace(
      /href="\.\/([^"]+\.svg)"/g,
      (_attribute, name: string) => `href="data:image/svg+xml,${encodeURIComponent(take(name))}"`,
    )
    .replace(/<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g, (_tag, name: string) => {
      styles.push(take(name));
      return `<style>${styles.at(-1)}</style>`;
    })
    .replace(/<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/g, (_tag, name: string) => {
      scripts.push(escapeScript(take(name)));
      return `<script type="module">${scripts.at(-1)}</script>`;
    });
  const end = html.lastIndexOf("</body>");
  const whole = `${html.slice(0, end)}<template id="notices">${notices}</template>${html.slice(end)}`;
  return withInlinePolicy(whole, scripts, styles);
}

/** Hides from the HTML parser the sequences that end or derail a script element, or that it replaces. */
function escapeScript(code: string): string {
  return code.replace(/<(\/script|!--)/gi, "\\x3C$1").replaceAll("\0", "\\x00");
}
