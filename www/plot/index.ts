export { viridis } from "./colourMap.ts";
export { Plot } from "./Plot.tsx";
export type { Axis, Heat, Layer, PlotSpec, Point, Range } from "./spec.ts";
