// Node module hooks that resolve and compile modules as Vite does for the page.
import { Buffer } from "node:buffer";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { transformWithOxc } from "vite";

const TYPESCRIPT = /\.tsx?$/;

export async function resolve(specifier, context, next) {
  if (specifier === "omegalab") return next(new URL("../../pkg/node.js", import.meta.url).href);
  if (specifier.startsWith(".") && TYPESCRIPT.test(context.parentURL ?? "")) {
    for (const ending of [".ts", ".tsx", "/index.ts"]) {
      const found = await next(specifier + ending, context).catch(() => undefined);
      if (found) return found;
    }
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const { code, map } = await transformWithOxc(await readFile(file, "utf8"), file);
  const sourceMap = Buffer.from(JSON.stringify(map)).toString("base64");
  const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${sourceMap}`;
  return { format: "module", source, shortCircuit: true };
}
