// The calls behind the calculator, which must keep up with a drag.
import type { CaseSpec } from "omegalab";
import type { Browser } from "playwright-core";
import { withPackage } from "./engines.ts";
import { against, printTable } from "./report.ts";

/** No symmetry to take advantage of. */
const GENERAL: CaseSpec = {
  orientation: { bunge_deg: [20, 35, 50] },
  stress: [
    [-4, 0.1, 0.05],
    [0.1, -4.2, -0.07],
    [0.05, -0.07, -4.4],
  ],
};

type Call = "criteria" | "curve" | "stressMap" | "poleFigure" | "powder";

const CALLS: [name: string, call: Call, aCase: CaseSpec, targetMs: number][] = [
  ["`criteria`", "criteria", GENERAL, 0.05],
  ["`curve`, Set 2, finite strain", "curve", { loading: { preset: "set2" } }, 5],
  ["`curve`, Set 3, finite strain, tilted crystal", "curve", GENERAL, 5],
  ["`stressMap`", "stressMap", GENERAL, 10],
  ["`poleFigure`", "poleFigure", GENERAL, 10],
  ["`powder`", "powder", GENERAL, 10],
];

export async function calls(browser: Browser): Promise<void> {
  const rows = [];
  for (const [name, call, aCase, target] of CALLS) {
    const milliseconds = await withPackage(browser, (loaded) =>
      loaded.evaluate(
        ({ omegalab }, [call, text]) => {
          const aCase = JSON.parse(text) as CaseSpec;
          const batches = Array.from({ length: 7 }, () => {
            const began = performance.now();
            let count = 0;
            for (; performance.now() - began < 150; count++) omegalab[call](aCase);
            return (performance.now() - began) / count;
          });
          return batches.sort((a, b) => a - b)[3];
        },
        [call, JSON.stringify(aCase)] as const,
      ),
    );
    rows.push([name, against(milliseconds, target)]);
  }
  printTable(["from JavaScript in Chromium, object to object", "ms"], rows);
}
