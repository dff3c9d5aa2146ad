/** More rows than this cannot be told apart in a plot. */
const MOST_POINTS = 2000;

/**
 * The points [row, value] to draw, rows counting from 1. A long series keeps the lowest and the
 * highest value of each stretch of rows, so that no peak is lost, and the rows in `kept`.
 */
export function envelope(values: ArrayLike<number>, kept: readonly number[]): [number, number][] {
  const stretch = values.length > MOST_POINTS ? Math.ceil((2 * values.length) / MOST_POINTS) : 1;
  const rows = new Set([1, values.length, ...kept]);
  for (let start = 0; start < values.length; start += stretch) {
    const end = Math.min(start + stretch, values.length);
    let [lowest, highest] = [start, end - 1];
    for (let index = start; index < end; index++) {
      if (values[index] < values[lowest]) lowest = index;
      if (values[index] > values[highest]) highest = index;
    }
    rows.add(lowest + 1).add(highest + 1);
  }
  return [...rows].sort((a, b) => a - b).map((row) => [row, values[row - 1]]);
}
