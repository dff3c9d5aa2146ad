/** The bitmaps of a heat plot: the field and its colour bar. */
import type { FigureLayout } from "omegalab";
import { viridis } from "./colourMap.ts";
import { toPixels } from "./coordinates.ts";
import { heatRange } from "./figure.ts";
import type { Heat, Point } from "./spec.ts";

/** A small image to stretch smoothly over a box and cut to a polygon, in CSS pixels. */
export interface Bitmap {
  image: HTMLCanvasElement;
  box: readonly [x: number, y: number, width: number, height: number];
  clip: readonly Point[];
}

const SHADES = Array.from({ length: 256 }, (_, step) => [...viridis(step / 255), 255]);

export function heatBitmaps(heat: Heat, layout: FigureLayout): Bitmap[] {
  const [min, max] = heatRange(heat);
  const shares = Array.from(heat.values, (value) => (value - min) / (max - min));
  const [left, bottom] = toPixels([heat.x[0], heat.y[0]], layout);
  const [right, top] = toPixels([heat.x[1], heat.y[1]], layout);
  const ramp = Array.from({ length: 64 }, (_, row) => (row + 0.5) / 64);
  const field = bitmap(shares, heat.columns, { left, top, right, bottom });
  const clip = heat.outline?.map((point) => toPixels(point, layout)) ?? field.clip;
  return [{ ...field, clip }, bitmap(ramp, 1, layout.colour_bar)];
}

function bitmap(shares: number[], columns: number, place: FigureLayout["frame"]): Bitmap {
  const rows = shares.length / columns;
  const pixels = new ImageData(columns, rows);
  shares.forEach((share, index) => {
    if (Number.isNaN(share)) return;
    const fromTop = rows - 1 - Math.floor(index / columns);
    const offset = 4 * (fromTop * columns + (index % columns));
    pixels.data.set(SHADES[Math.round(255 * Math.min(Math.max(share, 0), 1))], offset);
  });
  const image = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  const { left, top, right, bottom } = place;
  return {
    image,
    box: [left, top, right - left, bottom - top],
    clip: [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
  };
}
