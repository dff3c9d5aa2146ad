/** Lays each element's tile on its deformed place, as two triangles. */
import type { SheetGrid } from "./grid.ts";
import type { Tiles } from "./tiles.ts";

/** `points` are the nodes' places in the pixels of `image`. */
export function rasterise(
  image: ImageData,
  grid: SheetGrid,
  points: Float32Array,
  tiles: Tiles,
): void {
  const { width, height } = image;
  const pixels = new Uint32Array(image.data.buffer).fill(0);
  const { side, texels } = tiles;
  const last = side - 1;

  /** The corner `o` is the tile's first or, if `isFar`, its last. `u` and `v` lie along its axes. */
  const triangle = (o: number, u: number, v: number, isFar: boolean, flat: number): void => {
    const x0 = points[2 * o];
    const y0 = points[2 * o + 1];
    const ux = points[2 * u] - x0;
    const uy = points[2 * u + 1] - y0;
    const vx = points[2 * v] - x0;
    const vy = points[2 * v + 1] - y0;
    // s and t run from 0 to 1 along the two sides, and are linear in the pixel's place.
    const area = ux * vy - uy * vx;
    const sx = vy / area;
    const tx = -uy / area;
    const top = Math.max(Math.ceil(y0 + Math.min(0, uy, vy) - 0.5), 0);
    const bottom = Math.min(y0 + Math.max(0, uy, vy) - 0.5, height - 1);
    for (let y = top; y <= bottom; y++) {
      // s and t at the row's first pixel. Inside the triangle s, t and 1 − s − t are positive.
      const s0 = sx * (0.5 - x0) - (vx / area) * (y + 0.5 - y0);
      const t0 = tx * (0.5 - x0) + (ux / area) * (y + 0.5 - y0);
      const left = Math.max(from(s0, sx), from(t0, tx), from(1 - s0 - t0, -sx - tx), 0);
      const right = -Math.max(from(s0, -sx), from(t0, -tx), from(1 - s0 - t0, sx + tx), 1 - width);
      for (let x = Math.ceil(left); x <= right; x++) {
        if (flat !== 0) {
          pixels[x + width * y] = flat;
        } else {
          const s = Math.min(((s0 + sx * x) * side) | 0, last);
          const at = s + side * Math.min(((t0 + tx * x) * side) | 0, last);
          pixels[x + width * y] = texels[isFar ? texels.length - 1 - at : at];
        }
      }
    }
  };

  for (let j = 0; j < grid.size; j++) {
    for (let i = 0; i < grid.size; i++) {
      const flat = tiles.paint(i, j);
      const below = grid.node(i, j);
      const above = grid.node(i, j + 1);
      triangle(below, below + 1, above, false, flat);
      triangle(above + 1, above, below + 1, true, flat);
    }
  }
}

/**
 * The least x from which `value + slope * x` is not negative, if it rises. There is a little
 * overlap, so that rounding leaves no pixel to neither of two triangles.
 */
function from(value: number, slope: number): number {
  return slope > 0 ? -(value + 1e-4) / slope : -Infinity;
}
