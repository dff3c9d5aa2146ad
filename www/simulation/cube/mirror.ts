/** Builds a mirrored sample's surface once, for the simulated eighth, and reflects it. */
import { elementAt, type Grid, type Vector } from "./grid.ts";
import { Surface, VERTEX } from "./surface.ts";

/** The positive eighth of a mirrored grid that no slice cuts. */
export function octantOf(whole: Grid): Grid {
  const size = whole.size.map((cells) => cells / 2) as Vector;
  const intervals = whole.intervals.map((along, axis) => along.slice(size[axis]));
  const planes = whole.planes.map((along, axis) => [0, ...along.slice(size[axis] + 1)]);
  const n = whole.layout.elements;
  const elements = Int32Array.from(
    intervals[2].flatMap((z) =>
      intervals[1].flatMap((y) => intervals[0].map((x) => x.layer + n * (y.layer + n * z.layer))),
    ),
  );
  return { ...whole, size, intervals, planes, elements, isOctant: true };
}

/**
 * The octant's surface in each mirror image that the cut of `whole` keeps. Where `signs` is
 * negative the colours are reversed, so their range must be symmetric about zero.
 */
export function reflect(octant: Surface, whole: Grid, signs?: Int8Array): Surface {
  const isKept = (image: number): boolean => {
    const [i, j, k] = whole.size.map((cells, axis) => ((image >> axis) & 1 ? 0 : cells - 1));
    return elementAt(whole, i, j, k) >= 0;
  };
  const surface = new Surface(8 * octant.vertexCount);
  const [source, out] = [octant.vertices, surface.vertices];
  for (const image of [0, 1, 2, 3, 4, 5, 6, 7].filter(isKept)) {
    const [sx, sy, sz] = [1, 2, 4].map((bit) => (image & bit ? -1 : 1));
    const [joinsX, joinsY, joinsZ] = [1, 2, 4].map((bit) => isKept(image ^ bit));
    const isReversed = (signs?.[image] ?? 1) < 0;
    const isCapAcross = (at: number): boolean => source[at] === 0 && source[at + 3] === -1;
    let next = 0;
    octant.sides.forEach((sides, polygon) => {
      const first = next;
      next += VERTEX * sides;
      // A cap on a symmetry plane is inside the sample, unless the image beyond it is cut away.
      if (joinsX && isCapAcross(first)) return;
      if ((joinsY && isCapAcross(first + 1)) || (joinsZ && isCapAcross(first + 2))) return;
      let to = surface.addPolygon(sides, octant.ramps[polygon]);
      for (let corner = 0; corner < sides; corner++) {
        // An odd number of reflections would turn the polygon inside out.
        const from = first + VERTEX * (sx * sy * sz < 0 ? sides - 1 - corner : corner);
        for (let vector = from; vector < from + 6; vector += 3) {
          out[to++] = sx * source[vector];
          out[to++] = sy * source[vector + 1];
          out[to++] = sz * source[vector + 2];
        }
        out[to++] = isReversed ? 1 - source[from + 6] : source[from + 6];
        out[to++] = source[from + 7];
      }
    });
  }
  return surface;
}
