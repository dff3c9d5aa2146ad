// The store of a run's frames.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Film, FILM_BYTES } from "../../www/simulation/run/film.ts";

/** The largest frame that the page can meet: 16³ with a grain of its own round every node. */
const LARGEST = {
  fractions: new Float32Array(24 * 16 ** 3),
  stress: new Float32Array(6 * 16 ** 3),
};

test("a long run stays within its memory, with its frames evenly spread", () => {
  const film = new Film();
  for (let row = 0; row <= 5000; row++) {
    film.add([{ ...LARGEST, row, progress: row / 5000, c: row / 5000 }]);
    if (row === 17) film.seek(17);
  }
  const rows = film.stills.value.map(({ row }) => row);
  assert.ok(rows.length * (LARGEST.fractions.byteLength + LARGEST.stress.byteLength) <= FILM_BYTES);
  assert.deepEqual([rows[0], rows.at(-1)], [0, 5000]);
  assert.ok(rows.slice(1).every((row, index) => row - rows[index] < (2.5 * 5000) / rows.length));
  assert.equal(film.still?.row, 17, "the frame being looked at stays");
});

test("playing blends frames, and stopping lands on a stored one", () => {
  const still = (row: number, value: number) => {
    const values = Float32Array.of(value);
    return { row, progress: value, c: value, fractions: values, stress: values };
  };
  const film = new Film();
  film.add([still(0, 0), still(8, 1)]);
  film.position.value = 0.75;
  assert.deepEqual([film.row, film.frame?.fractions[0]], [6, 0.75]);
  film.seek(film.position.value);
  assert.equal(film.frame, film.stills.value[1]);
  film.replay();
  assert.equal(film.row, 0);
  film.advance(60);
  assert.equal(film.row, 8);
});
