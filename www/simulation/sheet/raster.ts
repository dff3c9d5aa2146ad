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
    const left = Math.max(Math.ceil(x0 + Math.min(0, ux, vx) - 0.5), 0);
    const right = Math.min(x0 + Math.max(0, ux, vx) - 0.5, width - 1);
    for (let y = top; y <= bottom; y++) {
      let s = sx * (left + 0.5 - x0) - (vx / area) * (y + 0.5 - y0);
      let t = tx * (left + 0.5 - x0) + (ux / area) * (y + 0.5 - y0);
      for (let x = left; x <= right; x++, s += sx, t += tx) {
        // A little overlap, so that rounding leaves no pixel to neither triangle.
        if (s < -1e-4 || t < -1e-4 || s + t > 1.0001) continue;
        if (flat !== 0) {
          pixels[x + width * y] = flat;
        } else {
          const at = Math.min((s * side) | 0, last) + side * Math.min((t * side) | 0, last);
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
