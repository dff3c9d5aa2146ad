/** Values at the corners of the grid's cells, x fastest. */
import { nodeMeans } from "omegalab";
import { elementAt, type Grid, type Vector } from "./grid.ts";

export function latticeStrides({ size }: Grid): Vector {
  return [1, size[0] + 1, (size[0] + 1) * (size[1] + 1)];
}

/** The lattice indices of a cell's corners, counted from its first. */
export function cornerOffsets(grid: Grid): number[] {
  const [, row, slab] = latticeStrides(grid);
  return [0, 1, row, row + 1, slab, slab + 1, slab + row, slab + row + 1];
}

export function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}

/** Site values, interpolated trilinearly to the point (x, y, z), each 0 to 1, of cell (i, j, k). */
export function interpolate(
  grid: Grid,
  values: Float32Array,
  i: number,
  j: number,
  k: number,
  x: number,
  y: number,
  z: number,
): number {
  const {
    layout: { corners },
    intervals,
  } = grid;
  const at = 8 * elementAt(grid, i, j, k);
  const u = mix(intervals[0][i].from, intervals[0][i].to, x);
  const v = mix(intervals[1][j].from, intervals[1][j].to, y);
  const w = mix(intervals[2][k].from, intervals[2][k].to, z);
  const a = mix(values[corners[at]], values[corners[at + 1]], u);
  const b = mix(values[corners[at + 2]], values[corners[at + 3]], u);
  const c = mix(values[corners[at + 4]], values[corners[at + 5]], u);
  const d = mix(values[corners[at + 6]], values[corners[at + 7]], u);
  return mix(mix(a, b, v), mix(c, d, v), w);
}

/** Site values on the lattice. Grains that meet at a node are averaged. */
export function sampleLattice(grid: Grid, values: Float32Array): Float32Array {
  const side = grid.layout.elements + 1;
  let lattice = nodeMeans(grid.layout, values, grid.grain);
  const strides = latticeStrides(grid);
  for (let axis = 0; axis < 3; axis++) {
    const intervals = grid.intervals[axis];
    const last = intervals[intervals.length - 1];
    const stops = [...intervals, { layer: last.layer, from: last.to }];
    const [stride, rows] = [strides[axis], side ** (2 - axis)];
    const finer = new Float32Array(stride * stops.length * rows);
    let target = 0;
    for (let row = 0; row < rows; row++) {
      for (const { layer, from } of stops) {
        const start = stride * (layer + side * row);
        for (let source = start; source < start + stride; source++) {
          finer[target++] = mix(lattice[source], lattice[source + stride], from);
        }
      }
    }
    lattice = finer;
  }
  return lattice;
}

/** Visits each cell that the cut keeps, with the lattice index of its first corner. */
export function forEachCell(
  grid: Grid,
  visit: (i: number, j: number, k: number, node: number) => void,
): void {
  const [, row, slab] = latticeStrides(grid);
  let cell = 0;
  for (let k = 0; k < grid.size[2]; k++) {
    for (let j = 0; j < grid.size[1]; j++) {
      for (let i = 0; i < grid.size[0]; i++) {
        if (grid.elements[cell++] >= 0) visit(i, j, k, i + row * j + slab * k);
      }
    }
  }
}

/** Differences across about one element, so that the shading does not show the elements' facets. */
export function gradient(grid: Grid, shape: Float32Array): Float32Array {
  const slopes = new Float32Array(3 * shape.length);
  const halfWidth = Math.ceil(0.75 * grid.refinement);
  latticeStrides(grid).forEach((stride, axis) => {
    const planes = grid.planes[axis];
    for (let block = 0; block < shape.length; block += stride * planes.length) {
      for (let i = 0; i < planes.length; i++) {
        const isReflected = grid.isOctant && i < halfWidth;
        const before = isReflected ? halfWidth - i : Math.max(i - halfWidth, 0);
        const after = Math.min(i + halfWidth, planes.length - 1);
        const width = planes[after] - (isReflected ? -planes[before] : planes[before]);
        for (let start = block; start < block + stride; start++) {
          const rise = shape[start + after * stride] - shape[start + before * stride];
          slopes[3 * (start + i * stride) + axis] = rise / width;
        }
      }
    }
  });
  return slopes;
}
