// The sheet's picture, pixel by pixel, from fields whose picture is known.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Simulation, type CaseSpec } from "omegalab";
import type { Colouring } from "../../www/simulation/cube/colouring.ts";
import { SheetGrid } from "../../www/simulation/sheet/grid.ts";
import { rasterise } from "../../www/simulation/sheet/raster.ts";
import { Tiles } from "../../www/simulation/sheet/tiles.ts";

await init();

const [ELEMENTS, PIXELS] = [8, 160];
/** A pixel's red is its step in the ramp. */
const RED = Uint32Array.from({ length: 256 }, (_, step) => step);

function layoutOf(simulation: CaseSpec["simulation"] = {}) {
  const sheet = { shape: "sheet", elements: ELEMENTS, ...simulation } as const;
  return new Simulation({ loading: { preset: "set3" }, simulation: sheet }).layout();
}

/** Draws a field undeformed, and returns its value, 0 to 1, at a place in the drawn unit square. */
function draw(
  grid: SheetGrid,
  field: (x: number, y: number, grain: number) => number,
  signs?: Int8Array,
) {
  const { corners, grains } = grid.layout;
  const values = new Float32Array(Math.max(...corners) + 1);
  corners.forEach((site, at) => {
    const [i, j] = [(at >> 3) % ELEMENTS, Math.floor((at >> 3) / ELEMENTS)];
    values[site] = field(
      (i + (at & 1)) / ELEMENTS,
      (j + ((at >> 1) & 1)) / ELEMENTS,
      grains[at >> 3],
    );
  });
  const kind = signs ? { range: [-1, 1], signs } : { range: [0, 1], fraction: values };
  const colouring = { values, palette: [RED], ...kind } as Colouring;
  const data = new Uint8ClampedArray(4 * PIXELS ** 2);
  const points = grid.positions(undefined, 0).map((value) => PIXELS * (value + 0.5));
  const tiles = new Tiles(PIXELS / grid.size, grid, colouring, null, null);
  rasterise({ data, width: PIXELS, height: PIXELS } as ImageData, grid, points, tiles);
  assert.ok(
    data.every((opacity, at) => at % 4 < 3 || opacity === 255),
    "no pixel is left out",
  );
  return (x: number, y: number) =>
    data[4 * (Math.floor(PIXELS * x) + PIXELS * Math.floor(PIXELS * y))] / 255;
}

const PLACES = [0.2, 0.33, 0.48, 0.61, 0.79].flatMap((x, _, all) => all.map((y) => [x, y]));

test("a curved field is drawn where it lies, between the nodes too", () => {
  const field = (x: number, y: number) => 0.7 * x * x + 0.3 * y;
  const drawn = draw(new SheetGrid(layoutOf(), false, false), field);
  for (const [x, y] of PLACES) assert.ok(Math.abs(drawn(x, y) - field(x, y)) < 0.01, `${x}, ${y}`);
});

test("a jump from α to ω is drawn in its place, and under an element wide", () => {
  const drawn = draw(new SheetGrid(layoutOf(), false, false), (x) => Number(x > 0.5));
  const at = (elements: number) => drawn(0.5 + elements / ELEMENTS, 0.5);
  assert.ok(at(0) < 0.1 && at(1) > 0.9 && Math.abs(at(0.5) - 0.5) < 0.05);
});

test("mirror images reverse a shear stress, and the displacement across each plane", () => {
  const grid = new SheetGrid(layoutOf(), true, false);
  const drawn = draw(grid, (x, y) => x * y, Int8Array.of(1, -1, -1, 1));
  for (const [x, y] of PLACES) {
    const expected = 0.5 + 2 * (x - 0.5) * (y - 0.5);
    assert.ok(Math.abs(drawn(x, y) - expected) < 0.015, `${x}, ${y}`);
  }
  // 1% shorter along axis 1 and 2% longer along axis 2, magnified five times.
  const displacement = Float32Array.from({ length: 2 * (ELEMENTS + 1) ** 2 }, (_, at) => {
    const [i, j] = [(at >> 1) % (ELEMENTS + 1), Math.floor((at >> 1) / (ELEMENTS + 1))];
    return (at & 1 ? 0.02 * j : -0.01 * i) / ELEMENTS;
  });
  const [x, y] = grid.positions(displacement, 5);
  assert.ok(Math.hypot(x + 0.5 * 0.95, y + 0.5 * 1.1) < 1e-6);
  assert.deepEqual(grid.reference(grid.node(2, 12)), [0.75, 0.5]);
});

test("no colour crosses a grain boundary, which is smoothed by under half an element", () => {
  const layout = layoutOf({ grains: 4 });
  const shade = (grain: number) => grain / 3;
  const stepped = draw(new SheetGrid(layout, false, true), (_, __, grain) => shade(grain));
  for (const [x, y] of PLACES) {
    const grain = layout.grains[Math.floor(ELEMENTS * x) + ELEMENTS * Math.floor(ELEMENTS * y)];
    assert.equal(stepped(x, y), shade(grain));
  }
  const smooth = new SheetGrid(layout, false, false).positions(undefined, 0);
  const square = new SheetGrid(layout, false, true).positions(undefined, 0);
  const shifts = smooth.map((value, at) => ELEMENTS * Math.abs(value - square[at]));
  assert.ok(Math.max(...shifts) > 0.1 && Math.max(...shifts) < 0.5);
});
