/** What a plot says about the place under the pointer. */
import type { FigureLayout } from "omegalab";
import { fixed } from "../ui/numbers.ts";
import { distance, isInFrame, toData, toPixels } from "./coordinates.ts";
import {
  dataPoints,
  isFinitePoint,
  layersOf,
  type Axis,
  type PlotSpec,
  type Point,
} from "./spec.ts";

export interface Reading {
  at: Point;
  lines: readonly string[];
}

/** The nearest place on any line or point, or else the pointer's own coordinates. */
export function nearestReading(spec: PlotSpec, layout: FigureLayout, pointer: Point): Reading {
  let nearest: { pixel: Point; gap: number; name?: string } = { pixel: pointer, gap: 48 };
  for (const layer of layersOf(spec)) {
    if (layer.kind === "area") continue;
    const pixels = dataPoints(layer).map((point) => toPixels(point, layout));
    // Marked points win over the lines that they sit on.
    const pull = layer.kind === "marker" ? 8 : 0;
    const name = layer.label ?? ("text" in layer ? layer.text : undefined);
    pixels.forEach((from, index) => {
      const to = layer.kind === "line" ? pixels[index + 1] : undefined;
      const pixel = to && isFinitePoint(to) ? onSegment(pointer, from, to) : from;
      const gap = distance(pixel, pointer) - pull;
      if (gap < nearest.gap && isInFrame(pixel, layout)) nearest = { pixel, gap, name };
    });
  }
  const at = toData(nearest.pixel, layout);
  const { left, right, top, bottom } = layout.window;
  const values = [valueLine(spec.x, at[0], right - left), valueLine(spec.y, at[1], top - bottom)];
  return { at, lines: nearest.name ? [nearest.name, ...values] : values };
}

function onSegment([x, y]: Point, from: Point, to: Point): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return [from[0] + share * dx, from[1] + share * dy];
}

/** To about a thousandth of the axis, which is what a pointer resolves. */
function valueLine({ label, unit = "" }: Axis, value: number, span: number): string {
  const decimals = Math.min(Math.max(Math.ceil(2.5 - Math.log10(span)), 0), 12);
  return `${label}: ${fixed(value, decimals)} ${unit}`.trim();
}
