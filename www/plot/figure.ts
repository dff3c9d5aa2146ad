/** Turns a spec into the figure that the core draws: ranges fitted, colours and sizes decided. */
import type { Figure, FigureAxis, FigureLayer } from "omegalab";
import { rgbOf, type Colour, type Theme } from "../styles/theme.ts";
import { dataPoints, layersOf, titleWithUnit } from "./spec.ts";
import type { Axis, Heat, Layer, Limits, PlotSpec, Point, Range, Side } from "./spec.ts";

/** How a plot is set, in CSS pixels. */
export interface Look {
  width: number;
  height: number;
  fontFamily: string;
  fontSize: number;
  theme: Theme;
}

/** Lines and points have their nominal sizes at this font size, and grow with it. */
const NOMINAL_FONT_SIZE = 13;

const DIRECTIONS: Record<Side, Point> = {
  above: [0, -1],
  below: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  centre: [0, 0],
};

export function figureOf(spec: PlotSpec, look: Look): Figure {
  const layers = layersOf(spec).flatMap(withErrorBars);
  const points = layers.flatMap(dataPoints);
  const axis = (name: "x" | "y", index: 0 | 1): FigureAxis => {
    const values = [...points.map((point) => point[index]), ...(spec.heat?.[name] ?? [])];
    return figureAxis(spec[name], limited(fitted(spec[name], values), spec[name].limits));
  };
  return {
    width: look.width,
    height: look.height,
    font_family: look.fontFamily,
    font_size: look.fontSize,
    x: axis("x", 0),
    y: axis("y", 1),
    colour_bar: spec.heat && figureAxis(spec.heat, heatRange(spec.heat)),
    show_axes: !spec.hideAxes,
    equal_aspect: spec.equalAspect ?? false,
    ink: packed("ink", look),
    muted: packed("muted", look),
    grid: packed("grid", look),
    paper: packed("paper", look),
    layers: layers.map((layer) => figureLayer(layer, look)),
  };
}

export function heatRange(heat: Heat): Range {
  return extent(heat.range ?? Array.from(heat.values));
}

function figureAxis(axis: Axis, [min, max]: Range): FigureAxis {
  return { title: titleWithUnit(axis), min, max };
}

function withErrorBars(layer: Layer): Layer[] {
  if (layer.kind !== "points" || !layer.errors) return [layer];
  const { errors, colour } = layer;
  const points = layer.points.flatMap(([x, y], index): Point[] => [
    [x, y - errors[index]],
    [x, y + errors[index]],
    [NaN, NaN],
  ]);
  return [{ kind: "line", points, colour, width: 1 }, layer];
}

/** An end that is left free gives way if the other is set beyond it. */
function limited([min, max]: Range, [from, to]: Limits = [null, null]): Range {
  if (from === null && to === null) return [min, max];
  const low = from ?? (to !== null && to <= min ? to - (max - min) : min);
  return extent([low, to ?? (low >= max ? low + (max - min) : max)]);
}

function fitted(axis: Axis, values: number[]): Range {
  if (axis.range) return extent(axis.range);
  const include = axis.include ?? [];
  const [min, max] = extent([...values, ...include]);
  const margin = (end: number): number => (include.includes(end) ? 0 : 0.05 * (max - min));
  return [min - margin(min), max + margin(max)];
}

/** The range of the finite values, opened up if it is a point or nothing. */
function extent(values: readonly number[]): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  if (min > max) return [0, 1];
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min > 1e-9 * Math.max(size, 1)) return [min, max];
  const half = size > 1e-6 ? 0.1 * size : 1;
  return [min - half, max + half];
}

function packed(colour: Colour, look: Look, opacity = 1): number {
  const [red, green, blue] = rgbOf(colour, look.theme);
  return ((red << 24) | (green << 16) | (blue << 8) | Math.round(255 * opacity)) >>> 0;
}

function figureLayer(layer: Layer, look: Look): FigureLayer {
  const { mark, points, size, side = "above" } = shapeOf(layer);
  const flat = new Float64Array(2 * points.length);
  points.forEach(([x, y], index) => {
    flat[2 * index] = x;
    flat[2 * index + 1] = y;
  });
  const colour = layer.colour ?? (layer.kind === "rule" ? "muted" : "accent");
  return {
    mark,
    points: flat,
    colour: packed(colour, look, layer.opacity ?? (layer.kind === "area" ? 0.16 : 1)),
    size: (size * look.fontSize) / NOMINAL_FONT_SIZE,
    dashed: "dashed" in layer && Boolean(layer.dashed),
    arrow: "arrow" in layer && Boolean(layer.arrow),
    legend: legendOf(layer),
    text: ("text" in layer && layer.text) || "",
    text_dx: DIRECTIONS[side][0],
    text_dy: DIRECTIONS[side][1],
  };
}

function legendOf({ legend = true, label = "" }: Layer): string {
  return legend === true ? label : legend || "";
}

interface Shape {
  mark: FigureLayer["mark"];
  points: readonly Point[];
  size: number;
  side?: Side;
}

function shapeOf(layer: Layer): Shape {
  switch (layer.kind) {
    case "line":
      return { mark: "line", points: layer.points, size: layer.width ?? 2 };
    case "area":
      return { mark: "area", points: layer.points, size: 0 };
    case "points":
      return { mark: layer.hollow ? "ring" : "dot", points: layer.points, size: layer.radius ?? 3 };
    case "rule":
      return layer.x === undefined
        ? { mark: "horizontal_rule", points: [[0, layer.y ?? NaN]], size: 1 }
        : { mark: "vertical_rule", points: [[layer.x, 0]], size: 1, side: "right" };
    case "marker": {
      const { shape = "dot", at, side = shape === "none" ? "centre" : "above" } = layer;
      const size = { dot: 4.5, ring: 5, handle: 12, none: 0 }[shape];
      return { mark: shape === "none" ? "text" : shape, points: [at], size, side };
    }
  }
}
