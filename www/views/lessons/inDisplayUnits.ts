import type { Axis, Layer, PlotSpec, Point } from "../../plot/index.ts";
import { layersOf } from "../../plot/spec.ts";
import { display } from "../../ui/units.ts";

/**
 * Takes a plot whose axes are in GPa to the page's unit. `xSign` is the page's sign where x is a
 * stress component.
 */
export function inDisplayUnits(spec: PlotSpec, xSign = 1): PlotSpec {
  const { unit, perGpa } = display.value;
  const factorOf = (axis: Axis): number => (axis.unit === "GPa" ? perGpa : 1);
  const [perX, perY] = [xSign * factorOf(spec.x), factorOf(spec.y)];
  const place = ([x, y]: Point): Point => [x * perX, y * perY];
  const convertAxis = (axis: Axis, factor: number): Axis => {
    if (axis.unit !== "GPa") return axis;
    const ends = axis.range?.map((end) => end * factor);
    const include = axis.include?.map((value) => value * factor);
    return { ...axis, unit, include, range: ends && [Math.min(...ends), Math.max(...ends)] };
  };
  const convertLayer = (layer: Layer): Layer => {
    if (layer.kind === "marker") return { ...layer, at: place(layer.at) };
    if (layer.kind !== "rule") return { ...layer, points: layer.points.map(place) };
    return { ...layer, x: layer.x && layer.x * perX, y: layer.y && layer.y * perY };
  };
  return {
    ...spec,
    x: convertAxis(spec.x, perX),
    y: convertAxis(spec.y, perY),
    layers: layersOf(spec).map(convertLayer),
  };
}
