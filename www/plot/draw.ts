import { drawFigure, type FigureLayout } from "omegalab";
import { cssColour, rgbOf } from "../styles/theme.ts";
import { figureOf, type Look } from "./figure.ts";
import { heatBitmaps } from "./heat.ts";
import type { PlotSpec } from "./spec.ts";

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser gives no canvas to draw on.");
  return context;
}

/** Sizes the canvas and draws on it. The core draws the marks; images and paper go beneath. */
export function drawPlot(
  canvas: HTMLCanvasElement,
  spec: PlotSpec,
  look: Look,
  pixelRatio: number,
): FigureLayout {
  const context = contextOf(canvas);
  const layout = drawFigure(figureOf(spec, look), context, pixelRatio);
  context.save();
  context.globalCompositeOperation = "destination-over";
  for (const { image, box, clip } of spec.heat ? heatBitmaps(spec.heat, layout) : []) {
    context.save();
    context.scale(pixelRatio, pixelRatio);
    context.beginPath();
    for (const [x, y] of clip) context.lineTo(x, y);
    context.clip();
    context.drawImage(image, ...box);
    context.restore();
  }
  context.fillStyle = cssColour(rgbOf("paper", look.theme));
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.restore();
  return layout;
}
