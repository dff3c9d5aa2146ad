/** What stands under the sheet: its axes, how much it is deformed, and the key to its colours. */
import type { Pose } from "../../plot/camera.ts";
import { drawAxes, drawKey, KEY_HEIGHT } from "../cube/annotations.ts";
import type { Ink } from "../cube/painter.ts";
import { strokeAsBand, type SheetScene } from "./painter.ts";

/** Looking down axis 3, with axis 1 to the right. */
const FROM_ABOVE: Pose = { azimuth: -90, elevation: 90, zoom: 1 };
const AXES_WIDTH = 66;

export function deformationText(magnification: number): string {
  if (magnification === 0) return "Undeformed";
  return magnification === 1 ? "True deformation" : `Deformation × ${magnification}`;
}

/** In a strip of `KEY_HEIGHT`, with its top left corner at (x, y). */
export function drawLegend(
  context: CanvasRenderingContext2D,
  { colouring, display, setting }: SheetScene,
  ink: Ink,
  x: number,
  y: number,
  width: number,
): void {
  const keyWidth = Math.min(200, width - AXES_WIDTH - 134);
  drawAxes(context, FROM_ABOVE, ink, x + 8, y + KEY_HEIGHT - 8);
  drawKey(context, colouring.key, ink, x + width - keyWidth - 4, y, keyWidth);
  context.save();
  context.translate(x + AXES_WIDTH, y);
  context.fillStyle = ink.colour;
  context.font = `12px ${ink.fontFamily}`;
  context.textBaseline = "middle";
  context.fillText(deformationText(display.magnification), 0, 38, 120);
  if (display.bands && setting?.bands.length) {
    context.fillText("Predicted bands", 31, 20, 88);
    context.beginPath();
    context.moveTo(1, 20);
    context.lineTo(23, 20);
    strokeAsBand(context);
  }
  context.restore();
}
