/** Composes the picture of a sheet: its deformed field, the lines on it, and the marks around it. */
import type { Components, FieldFrame, Layout } from "omegalab";
import type { Point } from "../../plot/spec.ts";
import type { Colouring } from "../cube/colouring.ts";
import { PLAIN_DISPLAY, type Display } from "../cube/display.ts";
import type { Ink } from "../cube/painter.ts";
import { SheetGrid } from "./grid.ts";
import { drawEdge, hasArrows, MARGINS } from "./marks.ts";
import { rasterise } from "./raster.ts";
import type { Setting } from "./setting.ts";
import { Tiles } from "./tiles.ts";

export interface SheetDisplay extends Display {
  /** The factor on the displacements; 0 draws the sheet undeformed. */
  magnification: number;
  /** Draws the predicted directions of the bands. */
  bands: boolean;
}

export const PLAIN_SHEET: SheetDisplay = { ...PLAIN_DISPLAY, magnification: 3, bands: false };

export interface SheetScene {
  frame: FieldFrame;
  colouring: Colouring;
  display: SheetDisplay;
  setting?: Setting;
  /** The sample's mean stress, for the arrows. */
  stress?: Components;
}

/** Room is left for this much stretch, so that the scale seldom changes during a run. */
const USUAL_STRAIN = 0.03;

export class SheetPainter {
  readonly grid: SheetGrid;
  /** x and y of each node in the last picture. */
  points: Float32Array = new Float32Array(0);
  private readonly layer = document.createElement("canvas");
  private image?: ImageData;

  constructor(layout: Layout, { mirror, mesh }: Display) {
    this.grid = new SheetGrid(layout, mirror && layout.mirrored, mesh);
  }

  /**
   * Draws into the rectangle from the origin to `size`, with `density` pixels to each of the
   * context's units. The sheet is scaled as if it reached at least `reach` from its centre.
   */
  paint(
    context: CanvasRenderingContext2D,
    scene: SheetScene,
    ink: Ink,
    size: Point,
    density: number,
    reach: Point = [0, 0],
  ): void {
    const { display, setting } = scene;
    const places = this.grid.positions(scene.frame.displacement, display.magnification);
    const own = this.reach(scene, places);
    const scale = Math.min(
      ...size.map((length, axis) => {
        const support = setting?.supports[axis];
        const margin = !support ? 2 : hasArrows(support) ? MARGINS.loaded : MARGINS.plain;
        return Math.max(length / 2 - margin, 1) / Math.max(own[axis], reach[axis]);
      }),
    );
    for (let at = 0; at < places.length; at += 2) {
      places[at] = size[0] / 2 + scale * places[at];
      places[at + 1] = size[1] / 2 - scale * places[at + 1];
    }
    this.points = places;
    this.drawField(context, scene, size, density, scale);

    context.save();
    context.lineJoin = context.lineCap = "round";
    if (display.mesh) this.strokePairs(context, this.meshLines(), "#0003", 0.5);
    this.strokePairs(context, this.grid.boundaries, "#000a", 1);
    if (display.bands && setting) this.drawBands(context, setting.bands, size);
    context.restore();
    setting?.supports.forEach((support, axis) => {
      for (const side of [0, 1]) {
        const points = this.grid.edge(axis, side).map((node) => this.at(node));
        const isSymmetryPlane = support.isSymmetric && side === 0 && !this.grid.isMirrored;
        drawEdge(context, { axis, side, points, support, isSymmetryPlane }, scene.stress, ink);
      }
    });
  }

  /** How far a scene's sheet needs room from its centre along each axis, in undeformed edges. */
  reach(
    { frame, display, setting }: SheetScene,
    places = this.grid.positions(frame.displacement, display.magnification),
  ): Point {
    const most = [0, 1].map((axis) => {
      const { isHeld = false, isLoaded = false } = setting?.supports[axis] ?? {};
      return 0.5 + (isHeld || isLoaded ? 0 : 0.5 * USUAL_STRAIN * display.magnification);
    });
    for (let at = 0; at < places.length; at++)
      most[at & 1] = Math.max(most[at & 1], Math.abs(places[at]));
    return [most[0], most[1]];
  }

  at(node: number): [number, number] {
    return [this.points[2 * node], this.points[2 * node + 1]];
  }

  /** The node under a point of the last picture, or null beside the sheet. */
  nodeAt([x, y]: Point): number | null {
    const distances = Array.from({ length: this.points.length / 2 }, (_, node) =>
      Math.hypot(this.points[2 * node] - x, this.points[2 * node + 1] - y),
    );
    const nearest = distances.reduce((least, next) => Math.min(least, next), Infinity);
    const [[left, bottom], [right, top]] = [this.at(0), this.at(this.grid.node(1, 1))];
    return nearest <= Math.hypot(right - left, top - bottom) ? distances.indexOf(nearest) : null;
  }

  /** The grain that is drawn at a point of the canvas, or null beside the sheet. */
  grainAt(point: Point): number | null {
    const node = this.nodeAt(point);
    if (node === null) return null;
    const { size } = this.grid;
    const [x, y] = this.at(node);
    // Of the four elements at this node, the one on the pointer's side. The canvas's y points down.
    const [i, j] = [
      (node % (size + 1)) - Number(point[0] < x),
      Math.floor(node / (size + 1)) - Number(point[1] > y),
    ].map((index) => Math.min(Math.max(index, 0), size - 1));
    return this.grid.grainAt(i, j);
  }

  private drawField(
    context: CanvasRenderingContext2D,
    { colouring, display, frame }: SheetScene,
    size: Point,
    density: number,
    scale: number,
  ): void {
    const [width, height] = size.map((length) => Math.ceil(length * density));
    if (this.image?.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      [this.layer.width, this.layer.height] = [width, height];
    }
    const side = Math.ceil((scale * density) / this.grid.size);
    const variants = display.field === "dominant" ? frame : null;
    const tiles = new Tiles(side, this.grid, colouring, display.grain, variants);
    const pixels = this.points.map((value) => value * density);
    rasterise(this.image, this.grid, pixels, tiles);
    this.layer.getContext("2d")?.putImageData(this.image, 0, 0);
    context.drawImage(this.layer, 0, 0, width / density, height / density);
  }

  private meshLines(): number[] {
    const row = this.grid.size + 1;
    return Array.from({ length: row * row }, (_, node) => [
      ...(node % row > 0 ? [node - 1, node] : []),
      ...(node >= row ? [node - row, node] : []),
    ]).flat();
  }

  private strokePairs(
    context: CanvasRenderingContext2D,
    nodes: number[],
    colour: string,
    width: number,
  ): void {
    context.beginPath();
    nodes.forEach((node, at) => context[at % 2 === 0 ? "moveTo" : "lineTo"](...this.at(node)));
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke();
  }

  /** Lines through the centre. They follow the mean deformation, as a band that fits does. */
  private drawBands(context: CanvasRenderingContext2D, bands: Point[], size: Point): void {
    const [across, up] = [0, 1].map((axis) => {
      const [from, to] = [0, 1].map((side) => this.grid.edge(axis, side));
      return [0, 1].map((k) =>
        from.reduce((sum, node, i) => sum + (this.at(to[i])[k] - this.at(node)[k]) / to.length, 0),
      );
    });
    context.beginPath();
    for (const [x, y] of bands) {
      const half = 0.44 / Math.max(Math.abs(x), Math.abs(y));
      const [dx, dy] = [0, 1].map((k) => half * (x * across[k] + y * up[k]));
      context.moveTo(size[0] / 2 - dx, size[1] / 2 - dy);
      context.lineTo(size[0] / 2 + dx, size[1] / 2 + dy);
    }
    strokeAsBand(context);
  }
}

/** Amber on a dark rim, which shows on α and on ω alike. */
export function strokeAsBand(context: CanvasRenderingContext2D): void {
  context.save();
  context.lineCap = "round";
  context.setLineDash([7, 8]);
  for (const [colour, width] of [
    ["#1b1b2599", 3.25],
    ["#ffd257", 1.75],
  ] as const) {
    [context.strokeStyle, context.lineWidth] = [colour, width];
    context.stroke();
  }
  context.restore();
}
