// The geometry that the cube draws, against volumes and areas known in closed form.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { mirrorSigns, nodeMeans, siteMeans } from "omegalab";
import { PLAIN_DISPLAY } from "../../www/simulation/cube/display.ts";
import { findEdges } from "../../www/simulation/cube/edges.ts";
import { buildGrid, type Section } from "../../www/simulation/cube/grid.ts";
import { solidBuilder } from "../../www/simulation/cube/solid.ts";
import { buildSurface, VERTEX, type Surface } from "../../www/simulation/cube/surface.ts";

await init();

type At = (x: number, y: number, z: number) => number;

/** A cube of n³ elements with one site a node, and a value at each. */
function sample(n: number, valueAt: At, grainAt: At = () => 0, mirrored = false) {
  const place = (index: number, side: number) =>
    [index % side, Math.floor(index / side) % side, Math.floor(index / side ** 2)] as const;
  const corners = Uint32Array.from({ length: 8 * n ** 3 }, (_, index) => {
    const [[x, y, z], [i, j, k]] = [place(index >> 3, n), place(index & 7, 2)];
    return x + i + (n + 1) * (y + j + (n + 1) * (z + k));
  });
  const grains = Uint16Array.from({ length: n ** 3 }, (_, index) => grainAt(...place(index, n)));
  const values = Float32Array.from({ length: (n + 1) ** 3 }, (_, index) => {
    const [x, y, z] = place(index, n + 1);
    return valueAt(x / n, y / n, z / n);
  });
  return { layout: { elements: n, mirrored, corners, grains }, values };
}

function draw(
  { layout, values }: ReturnType<typeof sample>,
  section: Partial<Section>,
  level?: number,
) {
  const grid = buildGrid(layout, { ...PLAIN_DISPLAY, ...section });
  return buildSurface(grid, { values, range: [0, 1] }, level ? { values, level } : null);
}

function polygons({ sides, vertices }: Surface) {
  let vertex = 0;
  return sides.map((count) =>
    Array.from({ length: count }, () => [...vertices.subarray(VERTEX * vertex, VERTEX * ++vertex)]),
  );
}

/** By the divergence theorem, so it is negative for a surface that is inside out. */
function volume(surface: Surface) {
  let sum = 0;
  for (const [a, ...rest] of polygons(surface)) {
    for (let i = 1; i < rest.length; i++) {
      const [b, c] = [rest[i - 1], rest[i]];
      for (let k = 0; k < 3; k++) {
        sum += a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]);
      }
    }
  }
  return sum / 6;
}

function assertNear(found: number, expected: number, tolerance = 1e-5) {
  assert.ok(Math.abs(found - expected) <= tolerance, `${found} is not ${expected}`);
}

test("cuts leave the right volume, on odd meshes too", () => {
  for (const n of [2, 7, 11, 16]) {
    const cube = sample(n, () => 0);
    assertNear(volume(draw(cube, {})), 1);
    assertNear(volume(draw(cube, { cut: "half", axis: 2 })), 1 / 2);
    assertNear(volume(draw(cube, { cut: "eighth" })), 7 / 8);
    assertNear(volume(draw(cube, { cut: "slice", axis: 1, position: 0.37 })), 0.37);
    assertNear(volume(draw(cube, { cut: "slice", position: 1 })), 1);
  }
});

test("a region is bounded where the fraction passes the level", () => {
  const corner = sample(5, (x, y, z) => 1 - (x + y + z) / 3);
  assertNear(volume(draw(corner, {}, 0.7)), 0.9 ** 3 / 6);
  const ball = draw(
    sample(16, (x, y, z) => 1 - Math.hypot(x - 0.5, y - 0.5, z - 0.5)),
    {},
    0.6,
  );
  assertNear(volume(ball) / ((4 / 3) * Math.PI * 0.4 ** 3), 1, 0.02);
  for (const [x, y, z, nx, ny, nz] of polygons(ball).flat()) {
    assertNear((x * nx + y * ny + z * nz) / Math.hypot(x, y, z), 1, 0.002);
  }
});

test("a region stops at its grain's boundary", () => {
  const { layout } = sample(
    4,
    () => 0,
    (x) => Number(x >= 1),
  );
  // All nodes of the first grain share one site, which holds ω; the second grain's holds none.
  const corners = layout.corners.map((_, index) => layout.grains[index >> 3]);
  const laminate = { layout: { ...layout, corners }, values: Float32Array.of(1, 0) };
  for (const level of [0.1, 0.9]) {
    const surface = draw(laminate, {}, level);
    assertNear(volume(surface), 1 / 4);
    assert.ok(
      polygons(surface)
        .flat()
        .every(([, , , , , , value]) => value === 1),
    );
  }
});

test("the surface of a random field has no holes", () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // Mirrored at 9³ the cells are the elements, so every pattern of corners occurs.
  const noise = sample(9, random, () => 0, true);
  for (const section of [{ mirror: true }, { mirror: true, cut: "eighth" as const }]) {
    const balance = new Map<string, number>();
    for (const polygon of polygons(draw(noise, section, 0.5))) {
      const names = polygon.map((vertex) => vertex.slice(0, 3).join());
      names.forEach((from, index) => {
        const to = names[(index + 1) % names.length];
        const edge = [from, to].sort().join(" ");
        balance.set(edge, (balance.get(edge) ?? 0) + (from < to ? 1 : -1));
      });
    }
    assert.ok(balance.size > 10_000);
    assert.deepEqual(
      [...balance].filter(([, count]) => count !== 0),
      [],
    );
  }
});

test("each point takes the colour of its own place, mirrored about the faces at zero", () => {
  const field: At = (x, y, z) => 0.5 * x + 0.3 * y + 0.2 * z;
  const cube = sample(3, field, () => 0, true);
  assert.ok(draw(cube, { cut: "half", mirror: true }).vertexCount > 0);
  for (const [x, y, z, , , , value] of polygons(draw(cube, { cut: "eighth" })).flat()) {
    assertNear(value, field(x + 0.5, y + 0.5, z + 0.5));
  }
  for (const [x, y, z, , , , value] of polygons(draw(cube, { cut: "half", mirror: true })).flat()) {
    assertNear(value, field(2 * Math.abs(x), 2 * Math.abs(y), 2 * Math.abs(z)));
  }
});

test("a shear stress changes sign in each mirror image across its axes", () => {
  // The tensor r ⊗ r is its own mirror image. Only its shears are trilinear, and so exact here.
  const shears: At[] = [(x, y) => x * y, (_, y, z) => y * z, (x, _, z) => x * z];
  shears.forEach((shear, index) => {
    const { layout, values } = sample(3, shear, () => 0, true);
    const grid = buildGrid(layout, { ...PLAIN_DISPLAY, mirror: true });
    const signs = mirrorSigns(3 + index);
    const vertices = polygons(buildSurface(grid, { values, range: [-1, 1], signs }, null)).flat();
    assert.ok(vertices.length > 0);
    for (const [x, y, z, , , , share] of vertices) assertNear(2 * share - 1, 4 * shear(x, y, z));
    assert.deepEqual([...mirrorSigns(index)], [1, 1, 1, 1, 1, 1, 1, 1]);
  });
  assert.throws(() => mirrorSigns(6), { field: "component" });
});

test("reflecting one eighth gives the surface that the whole mirrored grid does", () => {
  const { layout, values } = sample(
    9,
    (x, y, z) => 0.5 + 0.4 * Math.sin(1 + 5 * x + 3 * y * y - 4 * z),
    () => 0,
    true,
  );
  const paint = { values, range: [-1, 1] as [number, number], signs: mirrorSigns(3) };
  /** Sums over the vertices: of each quantity's square, and of its product with xy. */
  const moments = (surface: Surface, count: number) =>
    Array.from({ length: count }, (_, k) =>
      polygons(surface)
        .flat()
        .reduce((sum, v) => sum + v[k] * (v[k] + v[0] * v[1]), 0),
    );
  for (const cut of ["none", "half", "eighth"] as const) {
    const display = { ...PLAIN_DISPLAY, mirror: true, regions: true, cut };
    const reflected = solidBuilder(layout, display)({ ...paint, fraction: values }).surface;
    const plain = buildSurface(buildGrid(layout, display), paint, { values, level: 0.5 });
    assert.equal(reflected.vertexCount, plain.vertexCount);
    assertNear(volume(reflected), volume(plain));
    // The light comes last. A reflected surface is lit as if nothing were cut away.
    const count = cut === "none" ? VERTEX : VERTEX - 1;
    const expected = moments(plain, count);
    moments(reflected, count).forEach((sum, k) => assertNear(sum / expected[k], 1, 1e-4));
  }
});

test("averages at the sites keep grains apart, and those at the nodes join them", () => {
  const { layout: shared } = sample(
    2,
    () => 0,
    (x) => x,
  );
  const layout = { ...shared, corners: shared.corners.map((_, at) => shared.grains[at >> 3]) };
  const values = siteMeans(layout, Float32Array.of(1, 10, 2, 20, 3, 30, 6, 60));
  assertNear(values[0], 3);
  assertNear(values[1], 30);
  const firstRow = (grain?: number) => [
    ...nodeMeans(layout, Float32Array.of(3, 30), grain).slice(0, 3),
  ];
  assert.deepEqual(
    [firstRow(), firstRow(1)],
    [
      [3, 16.5, 30],
      [0, 30, 30],
    ],
  );
  assert.throws(() => siteMeans(layout, values), { field: "values" });
  assert.throws(() => nodeMeans(layout, values.slice(1)), { field: "values" });
});

test("a grain that crosses a periodic face is drawn in one piece, filling the view", () => {
  const inGrain: At = (x, y, z) => Number((x < 1 || x > 4) && y < 2 && z === 3);
  const cube = sample(8, () => 0, inGrain);
  assertNear(volume(draw(cube, { grain: 1 })), 1 * (2 / 4) * (1 / 4));
  const { creases } = findEdges(buildGrid(cube.layout, { ...PLAIN_DISPLAY, grain: 1 }));
  assert.equal(creases.length / 6, 12);
});
