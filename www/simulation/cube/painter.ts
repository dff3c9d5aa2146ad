/** Composes the picture of a sample: backdrop, surface and lines. */
import { PerspectiveCamera, type Pose } from "../../plot/camera.ts";
import { visiblePath } from "./edges.ts";
import type { Vector } from "./grid.ts";
import { Raster } from "./raster.ts";
import type { Scene } from "./scene.ts";

/** The colour and font of lines and labels. */
export interface Ink {
  colour: string;
  fontFamily: string;
}

export class Painter {
  private raster?: Raster;
  private readonly layer = document.createElement("canvas");

  /**
   * Draws into the rectangle from the origin to (width, height) of the context's coordinates.
   * The surface is rasterised with `density` pixels to each of their units.
   */
  paint(
    context: CanvasRenderingContext2D,
    scene: Scene,
    pose: Pose,
    ink: Ink,
    [width, height]: readonly [number, number],
    density: number,
  ): void {
    const raster = this.rasterOf(Math.ceil(width * density), Math.ceil(height * density));
    const camera = new PerspectiveCamera(pose, raster.width, raster.height);
    raster.draw(scene.surface, scene.palette, camera);
    this.layer.getContext("2d")?.putImageData(raster.image, 0, 0);

    context.save();
    context.scale(width / raster.width, height / raster.height);
    if (scene.grid.grain === null) drawWalls(context, camera, ink);
    context.drawImage(this.layer, 0, 0);
    context.lineCap = "round";
    const stroke = (segments: number[], colour: string, alpha: number, weight: number): void => {
      context.strokeStyle = colour;
      context.globalAlpha = alpha;
      context.lineWidth = weight * density;
      context.stroke(visiblePath(segments, camera, raster));
    };
    const { creases, boundaries, mesh } = scene.edges;
    if (scene.display.regions) {
      stroke(creases, ink.colour, 0.35, 1);
    } else {
      if (scene.display.mesh) stroke(mesh, "#000", 0.25, 0.6);
      stroke(boundaries, "#000", 0.6, 1);
      stroke(creases, "#000", 0.4, 1);
    }
    context.restore();
  }

  private rasterOf(width: number, height: number): Raster {
    if (this.raster?.width !== width || this.raster.height !== height) {
      this.raster = new Raster(width, height);
      [this.layer.width, this.layer.height] = [width, height];
    }
    return this.raster;
  }
}

/** The far faces of the box, faintly, so that an empty or cut sample still reads as a cube. */
function drawWalls(context: CanvasRenderingContext2D, camera: PerspectiveCamera, ink: Ink): void {
  const point = new Float32Array(3);
  context.fillStyle = ink.colour;
  for (let axis = 0; axis < 3; axis++) {
    context.globalAlpha = [0.04, 0.07, 0.11][axis];
    context.beginPath();
    for (const corner of [0, 1, 3, 2]) {
      const position: Vector = [0, 0, 0];
      position[axis] = camera.back[axis] > 0 ? -0.5 : 0.5;
      position[(axis + 1) % 3] = (corner & 1) - 0.5;
      position[(axis + 2) % 3] = (corner >> 1) - 0.5;
      camera.project(...position, point, 0);
      context.lineTo(point[0], point[1]);
    }
    context.fill();
  }
  context.globalAlpha = 1;
}
