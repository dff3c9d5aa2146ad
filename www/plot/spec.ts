/** What a plot shows. Views describe; `Plot` draws, reads out and exports. */
import type { Colour } from "../styles/theme.ts";

export type Point = readonly [x: number, y: number];
export type Range = readonly [min: number, max: number];

export type Limits = readonly [min: number | null, max: number | null];

export interface Axis {
  /** Plain text with Unicode subscripts, such as "Stress σ₁₁". */
  label: string;
  unit?: string;
  /** Fitted to the data when absent. */
  range?: Range;
  /** Values that a fitted range must hold, such as zero. */
  include?: readonly number[];
  /** The ends that the user has set, which overrule the rest. */
  limits?: Limits;
}

interface Marks {
  /** A point that is not finite breaks a line in two. */
  points: readonly Point[];
  colour?: Colour;
  opacity?: number;
  /** The name in the legend, read-out and table. Layers that share one are listed once. */
  label?: string;
  /** False keeps a labelled layer out of the legend, and a text names it there in another way. */
  legend?: boolean | string;
  /** A guide is left out of fitted ranges, the read-out and the table. */
  guide?: boolean;
  /** Names a checkbox among the plot's options that leaves out the layers that share it. */
  optional?: string;
  /** Lines for exports, where the layer has parameters that are not the plot's. */
  parameters?: readonly string[];
}

export interface LineLayer extends Marks {
  kind: "line";
  /** In CSS pixels; 2 by default. */
  width?: number;
  dashed?: boolean;
  /** Draws an arrowhead half-way along each unbroken part, to show the direction of travel. */
  arrow?: boolean;
  /** For a guide that continues a curve: the name under which the read-out still reads it. */
  continues?: string;
}

export interface PointsLayer extends Marks {
  kind: "points";
  radius?: number;
  hollow?: boolean;
  /** The error of each point's y, drawn as a bar to both sides. */
  errors?: readonly number[];
}

/** A filled polygon, at opacity 0.16 by default. */
export interface AreaLayer extends Marks {
  kind: "area";
}

export type Side = "above" | "below" | "left" | "right" | "centre";

export interface MarkerLayer extends Omit<Marks, "points"> {
  kind: "marker";
  at: Point;
  text?: string;
  /** Where the text goes by preference. It moves aside to stay in view and clear of other text. */
  side?: Side;
  /** "handle" is a point the user can drag; "none" leaves only the text. */
  shape?: "dot" | "ring" | "handle" | "none";
}

/** A line across the whole plot at one value of x or of y. */
export interface RuleLayer extends Omit<Marks, "points" | "guide"> {
  kind: "rule";
  x?: number;
  y?: number;
  dashed?: boolean;
  text?: string;
}

export type Layer = LineLayer | PointsLayer | AreaLayer | MarkerLayer | RuleLayer;

/** A scalar on a regular grid, drawn beneath the layers with a colour bar. */
export interface Heat {
  label: string;
  unit?: string;
  /** The outer edges of the grid; the values are those at the centres of its cells. */
  x: Range;
  y: Range;
  columns: number;
  /** Row by row from the lowest y. NaN where there is no value. */
  values: ArrayLike<number>;
  /** The values at the ends of the colour bar; those of the data when absent. */
  range?: Range;
  /** The image is cut to this polygon. */
  outline?: readonly Point[];
}

export interface PlotSpec {
  /** The accessible name, and the stem of exported files' names. */
  title: string;
  /** The title under which links keep the axis limits, if an earlier release had another. */
  titleInLinks?: string;
  x: Axis;
  y: Axis;
  /** Drawn in order. False, null and undefined are skipped, so `shown && layer` works. */
  layers: readonly (Layer | false | null | undefined)[];
  heat?: Heat;
  /** One unit is as long in x as in y; a range widens to make it so. */
  equalAspect?: boolean;
  hideAxes?: boolean;
}

export function layersOf(spec: PlotSpec): Layer[] {
  return spec.layers.filter((layer): layer is Layer => Boolean(layer));
}

/** The points of a layer that count as data. */
export function dataPoints(layer: Layer): readonly Point[] {
  if (layer.kind === "rule" || layer.guide) return [];
  if (layer.kind === "marker") return layer.shape === "none" ? [] : [layer.at];
  return layer.points;
}

export function isFinitePoint([x, y]: Point): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

export function titleWithUnit({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label;
}
