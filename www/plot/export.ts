/** A plot as a file. Images are set for print, whatever the screen's size and theme. */
import { figureSvg } from "omegalab";
import { download } from "../ui/download.ts";
import { toCsv, type TableData } from "../ui/tableText.ts";
import { contextOf, drawPlot } from "./draw.ts";
import { figureOf, type Look } from "./figure.ts";
import { heatBitmaps, type Bitmap } from "./heat.ts";
import { dataPoints, isFinitePoint, layersOf, titleWithUnit } from "./spec.ts";
import type { Heat, PlotSpec } from "./spec.ts";

/** In a journal's column of 86 mm this gives 7 pt type, and the PNG 660 dots per inch. */
const PRINT: Look = {
  width: 560,
  height: 400,
  fontFamily: "Helvetica, Arial, sans-serif",
  fontSize: 16,
  theme: "light",
};
const PNG_PIXEL_RATIO = 4;

export function savePng(spec: PlotSpec): void {
  const canvas = document.createElement("canvas");
  drawPlot(canvas, spec, PRINT, PNG_PIXEL_RATIO);
  canvas.toBlob((png) => {
    if (png) download(fileName(spec, "png"), png);
  });
}

export function saveSvg(spec: PlotSpec): void {
  download(fileName(spec, "svg"), plotSvg(spec), "image/svg+xml");
}

export function saveCsv(spec: PlotSpec, table: TableData): void {
  download(fileName(spec, "csv"), toCsv(table), "text/csv");
}

function fileName({ title }: PlotSpec, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["plot"];
  return `${words.join("-")}.${extension}`;
}

function plotSvg(spec: PlotSpec): string {
  const canvas = document.createElement("canvas");
  const layout = drawPlot(canvas, spec, PRINT, 1);
  const marks = figureSvg(figureOf(spec, PRINT), contextOf(canvas));
  const svg = new DOMParser().parseFromString(marks, "image/svg+xml").documentElement;
  const element = (name: string, attributes: object, ...children: (Node | string)[]): Element => {
    const made = svg.ownerDocument.createElementNS(svg.namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
    made.append(...children);
    return made;
  };
  const imageElements = ({ image, box: [x, y, width, height], clip }: Bitmap, index: number) => {
    const id = `outline${index}`;
    const place = { x, y, width, height, preserveAspectRatio: "none", "clip-path": `url(#${id})` };
    const picture = element("image", place);
    // Older drawing programs know only the XLink form.
    picture.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", image.toDataURL());
    return [element("clipPath", { id }, element("polygon", { points: clip.join(" ") })), picture];
  };
  const images = spec.heat ? heatBitmaps(spec.heat, layout).flatMap(imageElements) : [];
  const unitsPerPixel = Number(svg.getAttribute("width")) / PRINT.width;
  svg.prepend(
    element("title", {}, spec.title),
    element("rect", { width: "100%", height: "100%", fill: "#fff" }),
    element("g", { transform: `scale(${unitsPerPixel})` }, ...images),
  );
  svg.setAttribute("width", String(PRINT.width));
  svg.setAttribute("height", String(layout.height));
  svg.setAttribute("stroke-linejoin", "round");
  return new XMLSerializer().serializeToString(svg);
}

/** Every data point of a plot, one to a row. */
export function plotTable(spec: PlotSpec): TableData {
  const axes = [titleWithUnit(spec.x), titleWithUnit(spec.y)];
  if (spec.heat) return { columns: [...axes, titleWithUnit(spec.heat)], rows: heatRows(spec.heat) };
  const rows = layersOf(spec).flatMap((layer) => {
    const name = layer.label ?? ("text" in layer && layer.text ? layer.text : spec.y.label);
    return dataPoints(layer)
      .filter(isFinitePoint)
      .map((point) => [name, ...point]);
  });
  return { columns: ["Series", ...axes], rows };
}

function heatRows({ x, y, columns, values }: Heat): number[][] {
  const rows = values.length / columns;
  return Array.from(values, (value, index) => [
    x[0] + (((index % columns) + 0.5) / columns) * (x[1] - x[0]),
    y[0] + ((Math.floor(index / columns) + 0.5) / rows) * (y[1] - y[0]),
    value,
  ]).filter((row) => row.every(Number.isFinite));
}
