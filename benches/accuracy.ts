import type { HistoryRow, SimulationResult } from "omegalab";

/** `null` is the end of the run. */
const STAGES = [0.25, 0.5, 0.75, null];

/** The largest differences between two runs of a set, at c̄ = 0.25, 0.5 and 0.75 and at the end. */
export function errors(
  run: SimulationResult,
  reference: SimulationResult,
): { stressPercent: number; fraction: number; spread: number } {
  const largest = (quantity: (row: HistoryRow) => number, isRelative: boolean): number =>
    Math.max(
      ...STAGES.map((c) => {
        const [ours, exact] = [run, reference].map(({ history }) => at(history, c, quantity));
        return Math.abs((ours - exact) / (isRelative ? exact : 1));
      }),
    );
  const spread = ({ history }: SimulationResult): number =>
    Math.max(...history.map((row) => row.spread));
  const set = run.case.loading?.preset;
  const driven = ({ stress, pressure }: HistoryRow): number =>
    set === "set5" ? pressure : set === "set4" ? stress[2][2] : stress[0][0];
  return {
    stressPercent: 100 * largest(driven, true),
    fraction: Math.max(...[0, 1, 2].map((i) => largest((row) => row.fractions[i], false))),
    spread: Math.abs(spread(run) - spread(reference)),
  };
}

/** A quantity where the history first passes `c`. */
function at(
  history: HistoryRow[],
  c: number | null,
  quantity: (row: HistoryRow) => number,
): number {
  if (c === null) return quantity(history[history.length - 1]);
  const index = history.findIndex((row) => row.c >= c);
  const [before, after] = [history[index - 1], history[index]];
  const share = (c - before.c) / (after.c - before.c);
  return (1 - share) * quantity(before) + share * quantity(after);
}
