/** Views of 3D things in a flat plot: an orthographic camera with the third axis up. */
import type { Point } from "./spec.ts";

export type Vector = readonly number[];

/** In degrees: the eye's bearing from axis 1 towards axis 2, and its height above their plane. */
export type Camera = readonly [azimuth: number, elevation: number];

const DEGREES_PER_PIXEL = 0.5;

/** Right, up, and towards the eye. */
export function seenFrom([azimuth, elevation]: Camera, [x, y, z]: Vector): [...Point, number] {
  const [a, e] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  const forward = x * Math.cos(a) + y * Math.sin(a);
  return [
    y * Math.cos(a) - x * Math.sin(a),
    z * Math.cos(e) - forward * Math.sin(e),
    forward * Math.cos(e) + z * Math.sin(e),
  ];
}

export function project(camera: Camera, vector: Vector): Point {
  const [right, up] = seenFrom(camera, vector);
  return [right, up];
}

/** The camera after a drag of the scene, y down. */
export function turned([azimuth, elevation]: Camera, dx: number, dy: number): Camera {
  const tenths = (degrees: number): number => Math.round(10 * degrees) / 10;
  return [
    tenths((azimuth - DEGREES_PER_PIXEL * dx) % 360),
    tenths(Math.min(Math.max(elevation + DEGREES_PER_PIXEL * dy, -90), 90)),
  ];
}

/** Twice the area of a triangle, positive when it runs anticlockwise. */
export function signedArea(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The point of a flat convex polygon that is seen at a place, if any is. */
export function pointOn(polygon: readonly Vector[], camera: Camera, at: Point): Vector | null {
  for (let last = 2; last < polygon.length; last++) {
    const corners = [polygon[0], polygon[last - 1], polygon[last]];
    const [a, b, c] = corners.map((corner) => project(camera, corner));
    const parts = [signedArea(at, b, c), signedArea(a, at, c), signedArea(a, b, at)];
    const shares = parts.map((part) => part / signedArea(a, b, c));
    if (shares.every((share) => share >= 0 && share <= 1)) {
      return [0, 1, 2].map((axis) => shares.reduce((sum, s, i) => sum + s * corners[i][axis], 0));
    }
  }
  return null;
}
