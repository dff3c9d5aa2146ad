import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";
import { integrity } from "./content-security-policy.ts";

const SOURCE = new URL("../../www/offline/worker/service-worker.ts", import.meta.url);

/** Writes the service worker once the rest of the site is on disk. */
export function serviceWorker(): Plugin {
  return {
    name: "omegalab:service-worker",
    writeBundle: ({ dir = "dist" }) => writeServiceWorker(dir),
  };
}

/** Writes `site`/service-worker.js, which lists the files of this release with their hashes. */
export async function writeServiceWorker(site: string): Promise<void> {
  const pages = (await readdir(site)).filter((name) => /\.(html|txt)$/.test(name));
  const assets = (await readdir(join(site, "assets"))).map((name) => `assets/${name}`);
  const files: Record<string, string> = {};
  for (const name of [...pages, ...assets].sort()) {
    // Some hosts redirect index.html to its folder, and a redirect cannot answer a navigation.
    files[name === "index.html" ? "./" : name] = integrity(await readFile(join(site, name)));
  }
  const release = { id: integrity(JSON.stringify(files)), files };
  const { code } = await transformWithOxc(await readFile(SOURCE, "utf8"), "service-worker.ts");
  await writeFile(
    join(site, "service-worker.js"),
    `const RELEASE = ${JSON.stringify(release, null, 2)};\n${code}`,
  );
}
