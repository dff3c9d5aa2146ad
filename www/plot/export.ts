/** A plot as a file. Images are set for print, whatever the screen's size and theme. */
import { figureSvg } from "omegalab";
import { download } from "../ui/download.ts";
import { toCsv, type TableData } from "../ui/tableText.ts";
import { contextOf, drawPlot } from "./draw.ts";
import { figureOf, type Look } from "./figure.ts";
import { heatBitmaps, type Bitmap } from "./heat.ts";
import { withPngText } from "./pngText.ts";
import { csvComments, parametersOf, type Source } from "./parameters.ts";
import { layersOf, type PlotSpec } from "./spec.ts";

/** In a journal's column of 86 mm this gives 6 pt type, and the PNG 660 dots per inch. */
const PRINT: Look = {
  width: 560,
  height: 400,
  fontFamily: "Helvetica, Arial, sans-serif",
  fontSize: 14,
  theme: "light",
};
const PNG_PIXEL_RATIO = 4;

/** The parameters under a figure, in its units. */
const SMALL_PRINT = { size: 10, lineHeight: 13, margin: 8, colour: "#555555" };

export interface Export {
  spec: PlotSpec;
  source?: Source;
  table: () => TableData;
  /** Whether an image shows its parameters. It holds them as metadata either way. */
  printsParameters: boolean;
}

export type Format = "PNG" | "SVG" | "CSV";

export async function save(format: Format, plot: Export): Promise<void> {
  const { spec, source } = plot;
  const { summary, details } = source ? parametersOf(source) : { summary: [], details: [] };
  const own = [...summary, ...layersOf(spec).flatMap((layer) => layer.parameters ?? [])];
  const [printed, all] = [plot.printsParameters ? wrapped(own) : [], [...own, ...details]];
  const name = fileName(spec, format.toLowerCase());
  if (format === "CSV") download(name, toCsv(plot.table()) + csvComments(all), "text/csv");
  else if (format === "SVG") download(name, plotSvg(spec, printed, all), "image/svg+xml");
  else download(name, await withPngText(await plotPng(spec, printed), all.join("\n")));
}

/** Runs the parameters together, and breaks them into lines as wide as the figure. */
function wrapped(parameters: readonly string[]): string[] {
  const ruler = contextOf(document.createElement("canvas"));
  ruler.font = `${SMALL_PRINT.size}px ${PRINT.fontFamily}`;
  const fits = (line: string): boolean =>
    ruler.measureText(line).width < PRINT.width - 3 * SMALL_PRINT.margin;
  const lines: string[] = [];
  for (const word of parameters.flatMap((line) => `${line}.`.split(/\s+/))) {
    const last = lines.at(-1);
    if (last && fits(`${last} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The baseline of a line of small print under a plot of this height. */
function baseline(plotHeight: number, line: number): number {
  return plotHeight + (line + 1) * SMALL_PRINT.lineHeight;
}

function fullHeight(plotHeight: number, printed: readonly string[]): number {
  return printed.length
    ? baseline(plotHeight, printed.length - 1) + SMALL_PRINT.margin
    : plotHeight;
}

function plotPng(spec: PlotSpec, printed: readonly string[]): Promise<Blob> {
  const plot = document.createElement("canvas");
  const { height } = drawPlot(plot, spec, PRINT, PNG_PIXEL_RATIO);
  const size = { width: plot.width, height: PNG_PIXEL_RATIO * fullHeight(height, printed) };
  const sheet = Object.assign(document.createElement("canvas"), size);
  const context = contextOf(sheet);
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(plot, 0, 0);
  context.scale(PNG_PIXEL_RATIO, PNG_PIXEL_RATIO);
  context.font = `${SMALL_PRINT.size}px ${PRINT.fontFamily}`;
  context.fillStyle = SMALL_PRINT.colour;
  printed.forEach((text, line) =>
    context.fillText(text, SMALL_PRINT.margin, baseline(height, line)),
  );
  return new Promise((resolve, reject) => {
    sheet.toBlob((png) => (png ? resolve(png) : reject(new Error("the browser made no image"))));
  });
}

function fileName({ title }: PlotSpec, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["plot"];
  return `${words.join("-")}.${extension}`;
}

function plotSvg(spec: PlotSpec, printed: readonly string[], all: readonly string[]): string {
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
    element("desc", {}, all.join("\n")),
    element("rect", { width: "100%", height: "100%", fill: "#fff" }),
    element("g", { transform: `scale(${unitsPerPixel})` }, ...images),
  );
  const style = {
    id: "parameters",
    transform: `scale(${unitsPerPixel})`,
    fill: SMALL_PRINT.colour,
    "font-family": PRINT.fontFamily,
    "font-size": SMALL_PRINT.size,
  };
  const lines = printed.map((text, line) =>
    element("text", { x: SMALL_PRINT.margin, y: baseline(layout.height, line) }, text),
  );
  if (lines.length) svg.append(element("g", style, ...lines));
  const height = fullHeight(layout.height, printed);
  svg.setAttribute("viewBox", `0 0 ${unitsPerPixel * PRINT.width} ${unitsPerPixel * height}`);
  svg.setAttribute("width", String(PRINT.width));
  svg.setAttribute("height", String(height));
  svg.setAttribute("stroke-linejoin", "round");
  return new XMLSerializer().serializeToString(svg);
}
