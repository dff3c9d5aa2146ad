// The tables about the simulation.
import { availableParallelism } from "node:os";
import type { CaseSpec, LoadingSet, SimulationSpec } from "omegalab";
import type { Browser } from "playwright-core";
import { errors } from "./accuracy.ts";
import { peerIteration, runInChromium, runNatively, type TimedRun } from "./engines.ts";
import { against, figure, median, printTable, progress } from "./report.ts";
import { simdPeak } from "./simd-peak.ts";

const CORES = availableParallelism();

function setCase(preset: LoadingSet, simulation: SimulationSpec = {}): CaseSpec {
  return { loading: { preset }, simulation: { elements: 16, ...simulation } };
}

const sheet = (elements: number): CaseSpec => setCase("set1", { shape: "sheet", elements });

/** Each with its targets: the time in M, and the memory in MB. */
const RUNS: [name: string, aCase: CaseSpec, time: number, memory: number][] = [
  ["Set 1, 16³", setCase("set1"), 550, 32],
  ["Set 2, 16³", setCase("set2"), 550, 32],
  ["Set 3, 16³", setCase("set3"), 450, 32],
  ["Set 4, 16³", setCase("set4"), 550, 32],
  ["Set 5, 16³", setCase("set5"), 550, 32],
  ["Set 6, 16³", setCase("set6"), 1100, 32],
  ["Set 3, 16³, rate 1e-9", setCase("set3", { rate: 1e-9 }), 5000, 32],
  ["Set 3, 32³", setCase("set3", { elements: 32 }), 4200, 48],
  ["Set 1, 64 × 64", sheet(64), 700, 32],
  ["Set 1, 128 × 128", sheet(128), 5000, 48],
];

/** The set-up is left out, as the sweeps of its search for the first load are not in `work`. */
const perIteration = ({ milliseconds, setUp, result }: TimedRun): number =>
  (milliseconds - setUp.milliseconds) / (result.work.sweeps - setUp.sweeps);

/** The same case with far smaller steps and a tighter equilibrium. */
function refined({ case: filled }: TimedRun["result"]): CaseSpec {
  const { step_tolerance = 0, residual_tolerance = 0 } = filled.simulation ?? {};
  const tighter = {
    step_tolerance: step_tolerance / 10,
    residual_tolerance: residual_tolerance / 10,
  };
  return { ...filled, simulation: { ...filled.simulation, ...tighter } };
}

/** In turn, so that a drift in the machine's speed meets all three alike. */
function sideBySide(browser: Browser, aCase: CaseSpec) {
  const turn = async () => {
    const before = peerIteration();
    const wasm = await runInChromium(browser, aCase);
    return { m: (before + peerIteration()) / 2, wasm, native: runNatively(aCase) };
  };
  return median(3, turn, ({ m, wasm }) => wasm.milliseconds / m);
}

export async function runs(browser: Browser): Promise<void> {
  const rows = [];
  for (const [name, aCase, time, memory] of RUNS) {
    progress(name);
    const { m, wasm, native } = await sideBySide(browser, aCase);
    const reference = runNatively(refined(wasm.result), { threads: CORES }).result;
    const { stressPercent, fraction, spread } = errors(wasm.result, reference);
    const { steps, sweeps } = wasm.result.work;
    rows.push([
      name,
      figure(wasm.milliseconds / 1000, " s"),
      figure(m, " ms"),
      against(wasm.milliseconds / m, time),
      figure(perIteration(wasm) / m),
      against(wasm.milliseconds / native.milliseconds, 2),
      against(wasm.bytes / 1e6, memory),
      against(stressPercent, 1.5),
      against(Number(fraction.toFixed(4)), 0.02),
      against(Number(spread.toFixed(4)), 0.05),
      `${steps}, ${sweeps}`,
    ]);
  }
  printTable(
    [
      ...["in Chromium", "time", "M", "time / M", "iteration / M", "time / native"],
      ...["memory, MB", "stress error, %", "fraction error", "spread error"],
      "steps, iterations",
    ],
    rows,
  );
}

export async function kernels(browser: Browser): Promise<void> {
  const aCase = setCase("set3");
  const { m, wasm, native } = await sideBySide(browser, aCase);
  const plain = runNatively(aCase, { kernel: "plain" });
  const times: [string, number][] = [
    ["WebAssembly, f32 SIMD", perIteration(wasm)],
    ["native, f32 SIMD", perIteration(native)],
    ["native, plain f64", perIteration(plain)],
    ["muGrid, f64, linear elasticity", m],
  ];
  printTable(
    ["one iteration at 16³", "ms", "in M"],
    times.map(([name, time], row) => [
      name,
      figure(time),
      row === 0 ? against(time / m, 0.65) : figure(time / m),
    ]),
  );

  const reached = (native.flops_per_element * 16 ** 3) / perIteration(wasm) / 1e6;
  const peak = await simdPeak(browser);
  console.log(
    `At ${native.flops_per_element} operations an element, WebAssembly reaches ${figure(reached)} ` +
      `GFLOP/s over whole iterations: ${Math.round((100 * reached) / peak)}% of the ` +
      `${figure(peak)} GFLOP/s that simd128 peaks at here.\n`,
  );
}

/** Set 3 on finer meshes, each beside 16³. The targets are those for 32³. */
export async function scaling(meshes: number[]): Promise<void> {
  const costs = (run: TimedRun, elements: number): number[] => [
    (1e6 * perIteration(run)) / elements ** 3,
    run.bytes / elements ** 3,
    run.result.work.sweeps / run.result.work.steps,
  ];
  const coarse = (): number[] => costs(runNatively(setCase("set3")), 16);
  const rows = [];
  for (const elements of [16, ...meshes]) {
    progress(`${elements}³`);
    const aCase = setCase("set3", { elements });
    // Between two runs at 16³, so that a drift in the machine's speed meets both meshes alike.
    const turn = () => {
      const [before, alone, after] = [coarse(), runNatively(aCase), coarse()];
      const measured = costs(alone, elements);
      const ratios = measured.map((cost, i) => (2 * cost) / (before[i] + after[i]));
      return { alone, measured, ratios };
    };
    const turns = elements > 32 ? 1 : 3;
    const { alone, measured, ratios } = await median(turns, turn, ({ ratios }) => ratios[0]);
    const before = peerIteration();
    const together = runNatively(aCase, { threads: CORES });
    const inM = (2 * together.milliseconds) / (before + peerIteration());
    const isSame = JSON.stringify(alone.result) === JSON.stringify(together.result);
    const growth = (i: number): string =>
      elements === 32 ? against(ratios[i], 1.5) : figure(ratios[i]);
    rows.push([
      `${elements}³`,
      figure(alone.milliseconds / 1000, " s"),
      figure(together.milliseconds / 1000, isSame ? " s, same result" : " s, **another result**"),
      elements === 64 ? against(inM, 16000) : figure(inM),
      String(alone.result.work.steps),
      ...measured.map((cost, i) => `${figure(cost)}; ×${growth(i)}`),
    ]);
  }
  printTable(
    [
      ...["Set 3, native", "one core", `${CORES} cores`, "the same, in M", "steps"],
      ...["iteration, ns an element", "bytes an element", "iterations a step"],
    ],
    rows,
  );
}
