// The entry point under Node, whose fetch() cannot read the WebAssembly file from disk.
import { readFile } from "node:fs/promises";
import initFrom from "./omegalab.js";

export * from "./omegalab.js";

export default function init(source) {
  const file = new URL("omegalab_bg.wasm", import.meta.url);
  return initFrom(source ?? { module_or_path: readFile(file) });
}
