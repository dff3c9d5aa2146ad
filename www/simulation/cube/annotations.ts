/** The axes and the key to the colours, drawn alike on the page and in exported pictures. */
import { cssColour, rgbOf, type Theme } from "../../styles/theme.ts";
import { PerspectiveCamera, type Pose } from "../../plot/camera.ts";
import type { Key } from "./colouring.ts";
import type { Ink } from "./painter.ts";
import { colourAt } from "./palette.ts";

export function inkOf(theme: Theme): Ink {
  const { fontFamily } = getComputedStyle(document.body);
  return { colour: cssColour(rgbOf("ink", theme)), fontFamily };
}

/** The sample's axes as arrows from (x, y). One that points at the eye is left out. */
export function drawAxes(
  context: CanvasRenderingContext2D,
  pose: Pose,
  ink: Ink,
  x: number,
  y: number,
): void {
  const LENGTH = 26;
  const { right, up } = new PerspectiveCamera(pose, 1, 1);
  context.save();
  context.fillStyle = context.strokeStyle = ink.colour;
  context.font = `600 13px ${ink.fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineWidth = 1.5;
  context.lineCap = context.lineJoin = "round";
  for (let axis = 0; axis < 3; axis++) {
    const length = LENGTH * Math.hypot(right[axis], up[axis]);
    const angle = Math.atan2(-up[axis], right[axis]);
    const at = (along: number, across: number): [number, number] => [
      x + along * Math.cos(angle) - across * Math.sin(angle),
      y + along * Math.sin(angle) + across * Math.cos(angle),
    ];
    if (length < 1e-6) continue;
    context.fillText(String(axis + 1), ...at(length + 9, 0));
    if (length < 5) continue;
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(...at(length, 0));
    context.moveTo(...at(length - 5, 3));
    context.lineTo(...at(length, 0));
    context.lineTo(...at(length - 5, -3));
    context.stroke();
  }
  context.restore();
}

/** The height of the key, which is at most `width` wide and has its top left corner at (x, y). */
export const KEY_HEIGHT = 46;

export function drawKey(
  context: CanvasRenderingContext2D,
  key: Key,
  ink: Ink,
  x: number,
  y: number,
  width: number,
): void {
  context.save();
  context.translate(x, y);
  context.font = `13px ${ink.fontFamily}`;
  context.textBaseline = "top";
  context.fillStyle = ink.colour;
  context.fillText(key.title, 0, 0, width);
  if ("swatches" in key) {
    const step = width / key.swatches.length;
    key.swatches.forEach(({ label, colour }, index) => {
      context.textAlign = "center";
      context.fillStyle = ink.colour;
      context.fillText(label, (index + 0.5) * step, 32, step);
      context.fillStyle = cssColour(colour);
      context.fillRect(index * step, 18, step - 2, 10);
    });
  } else {
    (["left", "center", "right"] as const).forEach((align, index) => {
      context.textAlign = align;
      context.fillText(key.ticks[index], (index / 2) * width, 32);
    });
    const gradient = context.createLinearGradient(0, 0, width, 0);
    for (let stop = 0; stop <= 32; stop++) {
      gradient.addColorStop(stop / 32, cssColour(colourAt(key.ramp, stop / 32)));
    }
    context.fillStyle = gradient;
    context.fillRect(0, 18, width, 10);
  }
  context.restore();
}
