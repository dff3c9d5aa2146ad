import type { TableData } from "../ui/tableText.ts";
import { dataPoints, isFinitePoint, layersOf, titleWithUnit } from "./spec.ts";
import type { Heat, PlotSpec } from "./spec.ts";

/** Every data point of a plot, one to a row. */
export function plotTable(spec: PlotSpec): TableData {
  const axes = [titleWithUnit(spec.x), titleWithUnit(spec.y)];
  if (spec.heat) return { columns: [...axes, titleWithUnit(spec.heat)], rows: heatRows(spec.heat) };
  const hasErrors = layersOf(spec).some((layer) => "errors" in layer && layer.errors);
  const rows = layersOf(spec).flatMap((layer) => {
    const name = layer.label ?? ("text" in layer && layer.text ? layer.text : spec.y.label);
    const error = (index: number): number | null =>
      (layer.kind === "points" ? layer.errors?.[index] : null) ?? null;
    return dataPoints(layer).flatMap((point, index) =>
      isFinitePoint(point) ? [[name, ...point, ...(hasErrors ? [error(index)] : [])]] : [],
    );
  });
  return { columns: ["Series", ...axes, ...(hasErrors ? ["Error"] : [])], rows };
}

function heatRows({ x, y, columns, values }: Heat): number[][] {
  const rows = values.length / columns;
  return Array.from(values, (value, index) => [
    x[0] + (((index % columns) + 0.5) / columns) * (x[1] - x[0]),
    y[0] + ((Math.floor(index / columns) + 0.5) / rows) * (y[1] - y[0]),
    value,
  ]).filter((row) => row.every(Number.isFinite));
}
