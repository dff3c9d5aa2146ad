/** Flat polygons as a camera sees them. */
import type { Camera, Vector } from "./camera.ts";
import type { Point } from "./spec.ts";

/** Twice the area of a triangle, positive when it runs anticlockwise. */
export function signedArea(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The point of a flat convex polygon that is seen at a place, if any is. */
export function pointOn(polygon: readonly Vector[], camera: Camera, at: Point): Vector | null {
  for (let last = 2; last < polygon.length; last++) {
    const corners = [polygon[0], polygon[last - 1], polygon[last]];
    const [a, b, c] = corners.map((corner) => camera.flatten(corner));
    const parts = [signedArea(at, b, c), signedArea(a, at, c), signedArea(a, b, at)];
    const shares = parts.map((part) => part / signedArea(a, b, c));
    if (shares.every((share) => share >= 0 && share <= 1)) {
      return [0, 1, 2].map((axis) => shares.reduce((sum, s, i) => sum + s * corners[i][axis], 0));
    }
  }
  return null;
}
