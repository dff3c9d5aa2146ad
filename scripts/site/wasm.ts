import type { Plugin } from "vite";

const EDITS: [from: RegExp, to: string][] = [
  // The page always hands the package a compiled module. Dropping the package's own address of the
  // WebAssembly file keeps a further copy out of each worker.
  [/new URL\([^)]*import\.meta\.url\)/, "undefined"],
  // `init` ignores a second call, but the page replaces its first engine by the whole one.
  [/__wbg_init as default/, "__wbg_init_once as default"],
];

/** Adapts what wasm-bindgen has written to the way in which www/core/engine.ts loads it. */
export function adaptBindings(): Plugin {
  return {
    name: "omegalab:adapt-bindings",
    enforce: "pre",
    transform: {
      filter: { id: /pkg\/omegalab\.js$/ },
      handler(code) {
        for (const [from, to] of EDITS) {
          if (!from.test(code)) this.error(`wasm-bindgen no longer writes ${from}`);
          code = code.replace(from, to);
        }
        return { code, map: null };
      },
    },
  };
}
