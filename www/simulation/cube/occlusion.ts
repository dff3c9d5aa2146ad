/** Ambient occlusion: hollows are darker, which is what lets the eye tell plates apart in depth. */
import type { Grid } from "./grid.ts";
import { cornerOffsets, forEachCell, latticeStrides, mix } from "./lattice.ts";

/** The share of the sky seen from a point (in cells) of a surface with the given normal. */
type Sky = (x: number, y: number, z: number, nx: number, ny: number, nz: number) => number;

/** In cells: the radius of the region probed, whose centre lies just further off the surface. */
const RADIUS = 3;
const OFFSET = RADIUS + 1;

export function ambientLight(grid: Grid, shape: Float32Array, level: number): Sky {
  const offsets = cornerOffsets(grid);
  const solid = new Float32Array(shape.length);
  forEachCell(grid, (_i, _j, _k, node) => {
    for (let corner = 0; corner < 8; corner++) {
      const at = node + offsets[corner];
      if (shape[at] >= level) solid[at] += 1 / 8;
    }
  });
  const crowd = blur(grid, solid, RADIUS);
  const [, row, slab] = latticeStrides(grid);
  const [width, depth, height] = grid.size.map((cells) => cells - 1e-3);

  // An octant's probe may pass into a mirror image, except from a cap on the symmetry plane.
  const probe = (from: number, normal: number, cells: number): number => {
    const least = grid.isOctant && (from > 0 || normal > -1) ? -cells : 0;
    return Math.min(Math.max(from + OFFSET * normal, least), cells);
  };

  return (px, py, pz, nx, ny, nz) => {
    let x = probe(px, nx, width);
    let y = probe(py, ny, depth);
    let z = probe(pz, nz, height);
    // A probe that was pulled back into the grid stands for open air in the same measure.
    const within = ((x - px) * nx + (y - py) * ny + (z - pz) * nz) / OFFSET;
    if (within < 0.01) return 1;
    x = Math.abs(x);
    y = Math.abs(y);
    z = Math.abs(z);
    const at = (x | 0) + row * (y | 0) + slab * (z | 0);
    const u = x - (x | 0);
    const v = y - (y | 0);
    const a = mix(crowd[at], crowd[at + 1], u);
    const b = mix(crowd[at + row], crowd[at + row + 1], u);
    const c = mix(crowd[at + slab], crowd[at + slab + 1], u);
    const d = mix(crowd[at + slab + row], crowd[at + slab + row + 1], u);
    return 1 - within * mix(mix(a, b, v), mix(c, d, v), z - (z | 0));
  };
}

/** A copy of the lattice, each value averaged with those within `radius` along each axis. */
function blur(grid: Grid, lattice: Float32Array, radius: number): Float32Array {
  const strides = latticeStrides(grid);
  for (let axis = 0; axis < 3; axis++) {
    const [stride, count] = [strides[axis], grid.size[axis] + 1];
    const blurred = new Float32Array(lattice.length);
    for (let block = 0; block < lattice.length; block += stride * count) {
      for (let start = block; start < block + stride; start++) {
        let sum = 0;
        for (let i = -radius; i < count; i++) {
          if (i + radius < count) sum += lattice[start + (i + radius) * stride];
          if (i > radius) sum -= lattice[start + (i - radius - 1) * stride];
          if (i < 0) continue;
          // Each node on the plane holds only this side's half, so it too is counted again.
          let image = 0;
          for (let j = 0; grid.isOctant && j <= radius - i; j++)
            image += lattice[start + j * stride];
          blurred[start + i * stride] = (sum + image) / (2 * radius + 1);
        }
      }
    }
    lattice = blurred;
  }
  return lattice;
}
