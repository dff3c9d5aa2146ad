export { viridis } from "./colourMap.ts";
export type { Source } from "./parameters.ts";
export { Plot } from "./Plot.tsx";
export type { Axis, Heat, Layer, PlotSpec, Point, Range } from "./spec.ts";
