// The things that are timed: our native build, our WebAssembly in Chromium, and muGrid.
import { execFileSync } from "node:child_process";
import type * as Omegalab from "omegalab";
import type { Browser, JSHandle } from "playwright-core";
import { serveFolder } from "../scripts/lib/static-server.ts";

export interface TimedRun {
  milliseconds: number;
  /** The part of the time and of the sweeps before the first step. */
  setUp: { milliseconds: number; sweeps: number };
  /** Natively the heap's peak; in WebAssembly the module's whole memory. */
  bytes: number;
  result: Omegalab.SimulationResult;
}

/** The package in a page of its own, and its memory. */
type Package = JSHandle<{ omegalab: typeof Omegalab; memory: WebAssembly.Memory }>;

function runForJson(command: string, args: string[], env: Record<string, string>): unknown {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(command, args, options).toString());
}

/** M, in milliseconds. */
export function peerIteration(): number {
  const oneCore = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const python = process.env.OMEGALAB_PYTHON ?? "python3";
  return runForJson(python, ["benches/peer.py"], oneCore) as number;
}

export function runNatively(
  aCase: Omegalab.CaseSpec,
  { kernel = "simd", threads = 1 }: { kernel?: "simd" | "plain"; threads?: number } = {},
): TimedRun & { flops_per_element: number } {
  const args = ["bench", "--quiet", "--bench", "native", "--", kernel, JSON.stringify(aCase)];
  const timed = runForJson("cargo", args, { RAYON_NUM_THREADS: String(threads) });
  return completed(timed as ReturnType<typeof runNatively>);
}

/** Gives `body` a fresh instance of pkg/, so that no run inherits another's memory. */
export async function withPackage<T>(
  browser: Browser,
  body: (loaded: Package) => Promise<T>,
): Promise<T> {
  const server = await serveFolder("pkg");
  const page = await browser.newPage();
  try {
    await page.goto(`${server.url}package.json`);
    const loaded = await page.evaluateHandle(async (url) => {
      const omegalab = (await import(url)) as typeof Omegalab;
      return { omegalab, memory: (await omegalab.default()).memory };
    }, `${server.url}omegalab.js`);
    return await body(loaded);
  } finally {
    await page.close();
    server.close();
  }
}

export async function runInChromium(browser: Browser, aCase: Omegalab.CaseSpec): Promise<TimedRun> {
  const text = await withPackage(browser, (loaded) =>
    loaded.evaluate(({ omegalab, memory }, aCase) => {
      const began = performance.now();
      const run = new omegalab.Simulation(aCase);
      const setUp = { milliseconds: performance.now() - began, sweeps: run.result().work.sweeps };
      while (!run.advance(50));
      const milliseconds = performance.now() - began;
      const bytes = memory.buffer.byteLength;
      return JSON.stringify({ milliseconds, setUp, bytes, result: run.result() });
    }, JSON.stringify(aCase)),
  );
  return completed(JSON.parse(text) as TimedRun);
}

/** The time of a run that ended early would flatter us. */
function completed<T extends TimedRun>(run: T): T {
  const { status, case: aCase } = run.result;
  if (status !== "complete") throw new Error(`"${status}" from ${JSON.stringify(aCase)}`);
  return run;
}
