import type { Plugin } from "vite";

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
    // Last of all, for Vite rewrites dynamic imports in this hook too.
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const take = (name: string): string => {
          const file = bundle[name] ?? this.error(`${name} is not in the bundle`);
          Reflect.deleteProperty(bundle, name);
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        };
        const source = take("index.html")
          .replace(
            /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g,
            (_tag, name: string) => `<style>${take(name)}</style>`,
          )
          .replace(
            /<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/g,
            (_tag, name: string) => `<script type="module">${escapeScript(take(name))}</script>`,
          );
        const left = Object.keys(bundle);
        if (left.length > 0) this.error(`omegalab.html would lack ${left.join(", ")}`);
        this.emitFile({ type: "asset", fileName: "omegalab.html", source });
      },
    },
  };
}

/** Hides from the HTML parser the sequences that end or derail a script element. */
function escapeScript(code: string): string {
  return code.replace(/<(\/script|!--)/gi, "\\x3C$1");
}
