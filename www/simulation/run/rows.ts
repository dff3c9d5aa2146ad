/** History rows as the page keeps them. As objects, the grains' averages take several times the room. */
import type { GrainState, HistoryRow } from "omegalab";

export type Row = Omit<HistoryRow, "grains"> & { packedGrains?: Float64Array };

/** c, the pressure, three fractions and nine stresses. */
const PER_GRAIN = 14;

export function packRow({ grains, ...row }: HistoryRow): Row {
  if (!grains) return row;
  const packedGrains = new Float64Array(PER_GRAIN * grains.length);
  grains.forEach(({ c, pressure, fractions, stress: [x, y, z] }, grain) =>
    packedGrains.set([c, pressure, ...fractions, ...x, ...y, ...z], PER_GRAIN * grain),
  );
  return { ...row, packedGrains };
}

export function unpackRow(packed: Row): HistoryRow {
  const { packedGrains, ...row } = packed;
  if (!packedGrains) return row;
  const length = packedGrains.length / PER_GRAIN;
  return { ...row, grains: Array.from({ length }, (_, grain) => averagesOf(packed, grain)) };
}

/** The latest row up to this one that has the grains' averages. A run of many grains thins them. */
export function withGrains(history: readonly Row[], row: Row): Row {
  if (row.packedGrains) return row;
  return history.findLast(({ packedGrains, time }) => packedGrains && time <= row.time) ?? row;
}

/** The averages over one grain, in a row that has them; or, given none, over the whole sample. */
export function averagesOf(row: Row, grain: number | null | undefined): GrainState {
  const packed = row.packedGrains;
  if (!packed || grain == null) return row;
  const at = PER_GRAIN * grain;
  const triple = (first: number): [number, number, number] => [
    packed[at + first],
    packed[at + first + 1],
    packed[at + first + 2],
  ];
  return {
    c: packed[at],
    pressure: packed[at + 1],
    fractions: triple(2),
    stress: [triple(5), triple(8), triple(11)],
  };
}

/** The ω fraction of one grain, or of the whole sample, at this index of the history. */
export function fractionAt(history: readonly Row[], index: number, grain: number | null): number {
  const row = history[index];
  return averagesOf(grain === null ? row : withGrains(history, row), grain).c;
}
