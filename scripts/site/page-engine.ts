// Writes page.wasm into the given folder: the engine less what the page runs only in workers. That
// is about a third of it, which the first answer then need not wait for.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** `Simulation`, `StressSeries` and `read`. eslint.config.js keeps them out of the page's code. */
const WORKERS_ONLY = /^(__wbg_)?(simulation_|stressseries_|read$)/;

const [folder] = process.argv.slice(2);
const bytes = readFileSync(`${folder}/omegalab_bg.wasm`);
const engine = binaryen.readBinary(bytes);
for (const { name } of WebAssembly.Module.exports(new WebAssembly.Module(bytes))) {
  if (WORKERS_ONLY.test(name)) engine.removeExport(name);
}
engine.runPasses(["remove-unused-module-elements"]);
writeFileSync(`${folder}/page.wasm`, engine.emitBinary());
