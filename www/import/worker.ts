/** Holds one text and its stresses, so that a large file never blocks the page. */
import { StressSeries, type CaseSpec, type ReadOptions } from "omegalab";
import { serve } from "../core/serve.ts";
import { envelope } from "./envelope.ts";

/** One byte past the reader's limit is enough for it to refuse. */
const MOST_BYTES = 50_000_001;

let bytes: Uint8Array | undefined;
let series: StressSeries | undefined;

function current(): StressSeries {
  if (!series) throw new Error("No stresses have been read.");
  return series;
}

const calls = {
  async read(content: Blob, options: ReadOptions) {
    bytes ??= new Uint8Array(await content.slice(0, MOST_BYTES).arrayBuffer());
    series?.free();
    series = undefined;
    series = new StressSeries(bytes, options);
    return series.summary();
  },
  row: (row: number) => ({ row, stress: current().stress(row), label: current().label(row) }),
  screen(aCase: CaseSpec) {
    const { margins, ...overview } = current().margins(aCase);
    const { first_transforming_row: first, largest_margin_row: largest } = overview;
    const points = envelope(margins, first ? [first] : []);
    return {
      ...overview,
      largestMargin: margins[largest - 1],
      points,
      labels: points.map(([row]) => current().label(row)),
    };
  },
  csv: (aCase: CaseSpec) => new Blob([current().csv(aCase)], { type: "text/csv" }),
};

export type ImportCalls = typeof calls;
serve(calls);
