// Writes page.wasm into the given folder: the part of the engine that the calculator needs. The
// first answer then need not wait for the rest.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";
import { LATER_VIEWS_ONLY, WORKERS_ONLY } from "./engine-parts.js";

/**
 * What only workers call through function pointers: each program's reader, and the solver's kernel.
 * Binaryen cannot tell who uses a pointer, so it would keep these and all that they call.
 */
const BEHIND_POINTERS = [/^omegalab::io::read::programs::\w+::read\b/, /::integrate_layer\b/];

const [folder] = process.argv.slice(2);
const bytes = readFileSync(`${folder}/omegalab_bg.wasm`);
const engine = binaryen.readBinary(bytes);

const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
for (const part of [...WORKERS_ONLY, ...LATER_VIEWS_ONLY]) {
  // The methods of a class are exported under its name in lower case.
  const isClass = /^[A-Z]/.test(part);
  const pattern = new RegExp(isClass ? `^(__wbg_)?${part.toLowerCase()}_` : `^${part}$`);
  for (const name of matching(exported, pattern)) engine.removeExport(name);
}

const functions = Array.from(
  { length: engine.getNumFunctions() },
  (_, index) => binaryen.getFunctionInfo(engine.getFunctionByIndex(index)).name,
);
// The package's types declare this on the module, where it does not exist.
const { Function: functionEditor } = binaryen as unknown as binaryen.Module;
for (const name of BEHIND_POINTERS.flatMap((pattern) => matching(functions, pattern))) {
  functionEditor.setBody(engine.getFunction(name), engine.unreachable());
}

engine.runPasses(["remove-unused-module-elements"]);
writeFileSync(`${folder}/page.wasm`, engine.emitBinary());

function matching(names: string[], pattern: RegExp): string[] {
  const found = names.filter((name) => pattern.test(name));
  if (found.length === 0) throw new Error(`The engine has nothing named ${pattern}`);
  return found;
}
