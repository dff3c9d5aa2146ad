/** The visible surface of the sample: flat caps where it is cut, and the isosurface between them. */
import { elementAt, imageAt, type Grid, type Vector } from "./grid.ts";
import {
  cornerOffsets,
  forEachCell,
  gradient,
  interpolate,
  latticeStrides,
  mix,
  sampleLattice,
} from "./lattice.ts";
import { CAPS, SHEETS, type Point } from "./marching.ts";
import { ambientLight } from "./occlusion.ts";

/** What colours the surface. */
export interface Paint {
  /** A value at each site. */
  values: Float32Array;
  /** The values at the two ends of a ramp. */
  range: [number, number];
  /** For each element, which ramp of the palette it takes; the first by default. */
  ramps?: ArrayLike<number>;
  /** The value's sign in each mirror image, as `mirrorSigns` gives it; positive by default. */
  signs?: Int8Array;
}

/** Keeps only the regions where a value at the sites reaches a level. */
export interface Threshold {
  values: Float32Array;
  level: number;
}

/** A vertex holds its position, its normal, its place on the ramp, and how much sky it sees. */
export const VERTEX = 8;

export class Surface {
  vertices: Float32Array;
  vertexCount = 0;
  /** The number of vertices of each polygon, and its ramp. */
  sides: number[] = [];
  ramps: number[] = [];

  /** `room` is the number of vertices that it holds before it has to grow. */
  constructor(room = 1 << 14) {
    this.vertices = new Float32Array(VERTEX * room);
  }

  /** Makes room for a polygon, and returns the offset of its first vertex. */
  addPolygon(sides: number, ramp: number): number {
    const offset = VERTEX * this.vertexCount;
    this.vertexCount += sides;
    if (VERTEX * this.vertexCount > this.vertices.length) {
      const larger = new Float32Array(2 * this.vertices.length);
      larger.set(this.vertices);
      this.vertices = larger;
    }
    this.sides.push(sides);
    this.ramps.push(ramp);
    return offset;
  }
}

const OUTWARD: Vector[] = [
  [-1, 0, 0],
  [1, 0, 0],
  [0, -1, 0],
  [0, 1, 0],
  [0, 0, -1],
  [0, 0, 1],
];

export function buildSurface(grid: Grid, paint: Paint, threshold: Threshold | null): Surface {
  const { size, planes, layout } = grid;
  const [, row, slab] = latticeStrides(grid);
  const offsets = cornerOffsets(grid);
  const level = threshold?.level ?? 0;
  const shape = threshold
    ? sampleLattice(grid, threshold.values)
    : new Float32Array(slab * (size[2] + 1));
  const slopes = threshold ? gradient(grid, shape) : shape;
  const sky = ambientLight(grid, shape, level);
  const [low, high] = paint.range;
  const surface = new Surface();
  // Fractions jump at a grain boundary, so there a region follows its own grain's, and is capped.
  const jumps = threshold && layout.grains.some((grain) => grain !== layout.grains[0]);
  /** How far the fraction is above the level, at each corner of the present cell. */
  const excess = new Float64Array(8);

  /** Adds a cap with the given normal, or a sheet of the isosurface. */
  function add(points: Point[], i: number, j: number, k: number, flat: Vector | null): void {
    const element = elementAt(grid, i, j, k);
    const node = i + row * j + slab * k;
    const sign = paint.signs?.[imageAt(grid, i, j, k)] ?? 1;
    let at = surface.addPolygon(points.length, paint.ramps?.[element] ?? 0);
    const out = surface.vertices;
    for (const point of points) {
      const a = point[0];
      const b = point[1];
      const p = node + offsets[a];
      const q = node + offsets[b];
      const t = a === b ? 0 : excess[a] / (excess[a] - excess[b]);
      const u = mix(a & 1, b & 1, t);
      const v = mix((a >> 1) & 1, (b >> 1) & 1, t);
      const w = mix(a >> 2, b >> 2, t);
      let nx = flat ? flat[0] : -mix(slopes[3 * p], slopes[3 * q], t);
      let ny = flat ? flat[1] : -mix(slopes[3 * p + 1], slopes[3 * q + 1], t);
      let nz = flat ? flat[2] : -mix(slopes[3 * p + 2], slopes[3 * q + 2], t);
      const length = Math.sqrt(nx * nx + ny * ny + nz * nz) || 1;
      out[at++] = mix(planes[0][i], planes[0][i + 1], u);
      out[at++] = mix(planes[1][j], planes[1][j + 1], v);
      out[at++] = mix(planes[2][k], planes[2][k + 1], w);
      out[at++] = nx /= length;
      out[at++] = ny /= length;
      out[at++] = nz /= length;
      const value = interpolate(grid, paint.values, i, j, k, u, v, w);
      out[at++] = Math.min(Math.max((sign * value - low) / (high - low), 0), 1);
      out[at++] = sky(i + u, j + v, k + w, nx, ny, nz);
    }
  }

  forEachCell(grid, (i, j, k, node) => {
    let pattern = 0;
    for (let corner = 0; corner < 8; corner++) {
      const fraction = jumps
        ? interpolate(grid, threshold.values, i, j, k, corner & 1, (corner >> 1) & 1, corner >> 2)
        : shape[node + offsets[corner]];
      excess[corner] = fraction - level;
      if (fraction >= level) pattern |= 1 << corner;
    }
    if (pattern === 0) return;
    for (const sheet of SHEETS[pattern]) add(sheet, i, j, k, null);
    for (let face = 0; face < 6; face++) {
      const normal = OUTWARD[face];
      const beyond = elementAt(grid, i + normal[0], j + normal[1], k + normal[2]);
      const open =
        beyond < 0 || (jumps && layout.grains[beyond] !== layout.grains[elementAt(grid, i, j, k)]);
      if (open && CAPS[pattern][face].length > 0) add(CAPS[pattern][face], i, j, k, normal);
    }
  });
  return surface;
}
