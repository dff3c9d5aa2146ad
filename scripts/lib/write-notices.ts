// For scripts/notices: turns the JSON of cargo-bundle-licenses, on standard input, into text.
import { readFileSync, writeFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { formatNotices } from "./notices.ts";

interface Crate {
  package_name: string;
  package_version: string;
  licenses: { license: string; text: string }[];
}

const TITLE =
  "Third-party licences\n\n" +
  "omegalab's command, WebAssembly and Python module each contain some of these Rust crates.";

/** Its siblings ship a broken link to their repository's licence, which has this same text. */
const PLOTTERS_WITH_TEXT = "plotters-canvas";
/** rmpfit ships no licence file. Its manifest names the MIT licence and this author. */
const RMPFIT_LICENCE = readFileSync("LICENSE-MIT", "utf8").replace(
  /^Copyright.*$/m,
  "Copyright (c) Vadim Dyadkin",
);
/** Anything shorter is a placeholder. */
const SHORTEST_LICENCE = 400;

const [file, shipped] = process.argv.slice(2);
const bundle = (await json(process.stdin)) as { third_party_libraries: Crate[] };
const crates = bundle.third_party_libraries;

const notices = shipped.split("\n").flatMap((line) => {
  const [name, version] = line.split(" ");
  if (name === "rmpfit") return { name, version, text: RMPFIT_LICENCE };
  const crate = name.startsWith("plotters")
    ? crates.find((it) => it.package_name === PLOTTERS_WITH_TEXT)
    : crates.find((it) => it.package_name === name && it.package_version === version);
  if (!crate) throw new Error(`cargo-bundle-licenses did not list ${line}`);
  return crate.licenses.map(({ license, text }) => {
    if (text.length < SHORTEST_LICENCE) throw new Error(`${line} gives ${license} as: ${text}`);
    return { name, version, text };
  });
});
writeFileSync(file, formatNotices(TITLE, notices));
