import type { Plugin } from "vite";

/**
 * The page always hands the package a compiled module. Dropping the package's own address of the
 * WebAssembly file keeps a further copy out of each worker.
 */
export function withoutDefaultWasm(): Plugin {
  return {
    name: "omegalab:without-default-wasm",
    enforce: "pre",
    transform: {
      filter: { id: /pkg\/omegalab\.js$/ },
      handler: (code) => ({
        code: code.replace(/new URL\([^)]*import\.meta\.url\)/, "undefined"),
        map: null,
      }),
    },
  };
}
