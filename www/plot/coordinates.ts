/** Between data and CSS pixels on a drawn plot. */
import type { FigureLayout, Rect } from "omegalab";
import type { Point } from "./spec.ts";

function mapped([x, y]: Point, from: Rect, to: Rect): Point {
  return [
    to.left + ((x - from.left) / (from.right - from.left)) * (to.right - to.left),
    to.top + ((y - from.top) / (from.bottom - from.top)) * (to.bottom - to.top),
  ];
}

export function toPixels(point: Point, layout: FigureLayout): Point {
  return mapped(point, layout.window, layout.frame);
}

export function toData(pixel: Point, layout: FigureLayout): Point {
  return mapped(pixel, layout.frame, layout.window);
}

/** The nearest pixel within the frame. */
export function clamped([x, y]: Point, { frame }: FigureLayout): Point {
  return [
    Math.min(Math.max(x, frame.left), frame.right),
    Math.min(Math.max(y, frame.top), frame.bottom),
  ];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function isInFrame(pixel: Point, layout: FigureLayout, grace = 1): boolean {
  return distance(pixel, clamped(pixel, layout)) <= grace;
}
