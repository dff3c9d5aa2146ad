/** Composes the picture of a sample: backdrop, surface and lines. */
import { PerspectiveCamera, type Pose } from "../../plot/camera.ts";
import type { Vector } from "./grid.ts";
import { takePicture, type Picture, type Size } from "./picture.ts";
import type { Scene } from "./scene.ts";

/** The colour and font of lines and labels. */
export interface Ink {
  colour: string;
  fontFamily: string;
}

export class Painter {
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
    size: Size,
    density: number,
  ): void {
    this.show(context, takePicture(scene, scene.palette, pose, size, density), ink, size);
  }

  /** The same for a picture that has been taken already. */
  show(context: CanvasRenderingContext2D, picture: Picture, ink: Ink, [width, height]: Size): void {
    const { image, lines, pose, display } = picture;
    const { layer } = this;
    if (layer.width !== image.width || layer.height !== image.height) {
      [layer.width, layer.height] = [image.width, image.height];
    }
    layer.getContext("2d")?.putImageData(image, 0, 0);

    context.save();
    context.scale(width / image.width, height / image.height);
    const camera = new PerspectiveCamera(pose, image.width, image.height);
    if (display.grain === null) drawWalls(context, camera, ink);
    context.drawImage(layer, 0, 0);
    context.lineCap = "round";
    const stroke = (ends: Float32Array, colour: string, alpha: number, weight: number): void => {
      context.strokeStyle = colour;
      context.globalAlpha = alpha;
      context.lineWidth = (weight * image.width) / width;
      context.beginPath();
      for (let at = 0; at < ends.length; at += 4) {
        context.moveTo(ends[at], ends[at + 1]);
        context.lineTo(ends[at + 2], ends[at + 3]);
      }
      context.stroke();
    };
    stroke(lines.mesh, "#000", 0.25, 0.6);
    stroke(lines.boundaries, "#000", 0.6, 1);
    if (display.regions) stroke(lines.creases, ink.colour, 0.35, 1);
    else stroke(lines.creases, "#000", 0.4, 1);
    context.restore();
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
