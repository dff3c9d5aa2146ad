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

/** In pixels: how near a line or point must be to be read in preference to a curve at this x. */
const REACH = 16;

/** Always a place on the data: what is under the pointer, or a curve at its x, or the nearest. */
export function nearestReading(
  spec: PlotSpec,
  layout: FigureLayout,
  pointer: Point,
): Reading | null {
  const found: Partial<Record<"near" | "atX", { pixel: Point; gap: number; name?: string }>> = {};
  for (const layer of layersOf(spec)) {
    if (layer.kind === "area") continue;
    const continuation = layer.kind === "line" && layer.continues ? layer : undefined;
    const pixels = (continuation?.points ?? dataPoints(layer)).map((point) =>
      toPixels(point, layout),
    );
    // Marked points win over the lines that they sit on.
    const pull = layer.kind === "marker" ? 8 : 0;
    const name =
      continuation?.continues ?? layer.label ?? ("text" in layer ? layer.text : undefined);
    const offer = (way: keyof typeof found, pixel: Point): void => {
      const gap = distance(pixel, pointer) - pull;
      // Of two lines that coincide, the later is drawn on top.
      if (gap < (found[way]?.gap ?? Infinity) + 1e-6 && isInFrame(pixel, layout))
        found[way] = { pixel, gap, name };
    };
    pixels.forEach((from, index) => {
      const to = layer.kind === "line" ? pixels.at(index + 1) : undefined;
      if (!to || !isFinitePoint(to)) return offer("near", from);
      offer("near", onSegment(pointer, from, to));
      const share = (pointer[0] - from[0]) / (to[0] - from[0]);
      if (share >= 0 && share <= 1) offer("atX", [pointer[0], from[1] + share * (to[1] - from[1])]);
    });
  }
  const nearest = found.near && found.near.gap < REACH ? found.near : (found.atX ?? found.near);
  if (!nearest) return null;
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
