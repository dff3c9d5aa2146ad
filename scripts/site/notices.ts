import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { formatNotices, type Notice } from "../lib/notices.ts";

export const NOTICES = "THIRD-PARTY-LICENSES.txt";
const VITE_REPORT = "licenses.json";

/** Adds the licences of the npm packages that Vite has bundled to those of the Rust crates. */
export function notices(): Plugin {
  return {
    name: "omegalab:notices",
    config: () => ({ build: { license: { fileName: VITE_REPORT } } }),
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const report = bundle[VITE_REPORT];
        if (report?.type !== "asset") this.error("Vite has not listed the licences");
        Reflect.deleteProperty(bundle, VITE_REPORT);
        const packages = JSON.parse(Buffer.from(report.source).toString()) as Notice[];
        for (const { name, text } of packages) if (!text) this.error(`${name} has no licence file`);
        const source = [
          readFileSync(new URL(`../../${NOTICES}`, import.meta.url), "utf8"),
          formatNotices("The page also contains these npm packages.", packages),
        ].join(`\n${"=".repeat(80)}\n`);
        this.emitFile({ type: "asset", fileName: NOTICES, source });
      },
    },
  };
}
