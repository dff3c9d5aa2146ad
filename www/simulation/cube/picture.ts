/** A solid as seen from one side: its pixels and its visible lines. A worker can make one. */
import { PerspectiveCamera, type Pose } from "../../plot/camera.ts";
import type { Display } from "./display.ts";
import { visibleParts, type Edges } from "./edges.ts";
import type { Palette } from "./palette.ts";
import { Raster } from "./raster.ts";
import type { Solid } from "./solid.ts";

export type Size = readonly [width: number, height: number];

export interface Picture {
  image: ImageData;
  /** Segments as four coordinates, in the image's pixels. */
  lines: Record<keyof Edges, Float32Array>;
  pose: Pose;
  display: Display;
}

const raster = new Raster();

/** The image has `density` pixels to each unit of `size`. */
export function takePicture(
  { surface, edges, display }: Solid,
  palette: Palette,
  pose: Pose,
  [width, height]: Size,
  density: number,
): Picture {
  const camera = new PerspectiveCamera(
    pose,
    Math.ceil(width * density),
    Math.ceil(height * density),
  );
  const image = raster.draw(surface, palette, camera);
  const visible = (segments: number[], isDrawn: boolean): Float32Array =>
    visibleParts(isDrawn ? segments : [], camera, raster);
  const lines = {
    creases: visible(edges.creases, true),
    boundaries: visible(edges.boundaries, !display.regions),
    mesh: visible(edges.mesh, !display.regions && display.mesh),
  };
  return { image, lines, pose, display };
}
