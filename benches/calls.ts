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

/** 2,000 orientations that are spread over all angles, under a t that grows. */
const TEXTURED: CaseSpec = {
  ...GENERAL,
  sample: {
    texture: {
      orientations: Array.from({ length: 2000 }, (_, n) => [
        ((n * 2718) % 3600) / 10,
        ((n * 557) % 900) / 10,
        ((n * 373) % 600) / 10,
        100 + (n % 200),
      ]),
    },
    differential_slope: 0.05,
    scatter: 0.3,
  },
};
const FIBRE: CaseSpec = { ...GENERAL, sample: { texture: { tilt_deg: 30, spread_deg: 15 } } };

type Call = "criteria" | "curve" | "stressMap" | "poleFigure" | "fractionCurve";

const CALLS: [name: string, call: Call, aCase: CaseSpec, targetMs: number][] = [
  ["`criteria`", "criteria", GENERAL, 0.05],
  ["`curve`, Set 2, finite strain", "curve", { loading: { preset: "set2" } }, 5],
  ["`curve`, Set 3, finite strain, tilted crystal", "curve", GENERAL, 5],
  ["`stressMap`", "stressMap", GENERAL, 10],
  ["`poleFigure`", "poleFigure", GENERAL, 10],
  ["`fractionCurve`, 2,000 orientations", "fractionCurve", TEXTURED, 5],
  ["`fractionCurve`, a fibre", "fractionCurve", FIBRE, 5],
  ["`criteria`, with those 2,000 in the case", "criteria", TEXTURED, 0.05],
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
