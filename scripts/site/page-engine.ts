// Writes page.wasm into the given folder: the part of the engine that the calculator needs. The
// first answer then need not wait for the rest.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";
import { LATER_VIEWS_ONLY, WORKERS_ONLY } from "./engine-parts.js";

/**
 * What workers reach through function pointers: the programs' readers, and the solver's kernel.
 * Binaryen cannot tell who uses a pointer, so it would keep these and all that they call.
 */
const BEHIND_POINTERS = [
  /^omegalab::io::read::programs::/,
  /^<?omegalab::io::read::(component|header|number|token)::/,
  /::integrate_layer\b/,
];

const [folder] = process.argv.slice(2);
const bytes = readFileSync(`${folder}/omegalab_bg.wasm`);

// Whatever the page calls by name must stay, even if it is listed above.
const withoutPointers = withPageExports();
while (withoutPointers.getNumElementSegments() > 0) {
  const segment = binaryen.getElementSegmentInfo(withoutPointers.getElementSegmentByIndex(0));
  withoutPointers.removeElementSegment(segment.name);
}
withoutPointers.runPasses(["remove-unused-module-elements"]);
const calledByName = new Set(functionNames(withoutPointers));

const engine = withPageExports();
// The package's types declare this on the module, where it does not exist.
const { Function: functionEditor } = binaryen as unknown as binaryen.Module;
for (const name of BEHIND_POINTERS.flatMap((pattern) => matching(functionNames(engine), pattern))) {
  if (!calledByName.has(name))
    functionEditor.setBody(engine.getFunction(name), engine.unreachable());
}
engine.runPasses(["remove-unused-module-elements"]);
writeFileSync(`${folder}/page.wasm`, engine.emitBinary());

function withPageExports(): binaryen.Module {
  const module = binaryen.readBinary(bytes);
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(
    ({ name }) => name,
  );
  for (const part of [...WORKERS_ONLY, ...LATER_VIEWS_ONLY]) {
    // The methods of a class are exported under its name in lower case.
    const isClass = /^[A-Z]/.test(part);
    const pattern = new RegExp(isClass ? `^(__wbg_)?${part.toLowerCase()}_` : `^${part}$`);
    for (const name of matching(exported, pattern)) module.removeExport(name);
  }
  return module;
}

function functionNames(module: binaryen.Module): string[] {
  return Array.from(
    { length: module.getNumFunctions() },
    (_, index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)).name,
  );
}

function matching(names: string[], pattern: RegExp): string[] {
  const found = names.filter((name) => pattern.test(name));
  if (found.length === 0) throw new Error(`The engine has nothing named ${pattern}`);
  return found;
}
