/** Arrows for the load and walls for held faces. They stay outside the cube's outline. */
import { PerspectiveCamera, type Pose } from "../../plot/camera.ts";
import type { Face } from "./faces.ts";
import type { Ink } from "./painter.ts";
import type { Size } from "./picture.ts";

type Point = readonly [x: number, y: number];

/** An axis whose picture is shorter than this points at the eye, and gets no marks. */
const LEAST_LENGTH = 0.25;
const GAP = 5;

export function drawFaceMarks(
  context: CanvasRenderingContext2D,
  faces: readonly Face[],
  pose: Pose,
  ink: Ink,
  [width, height]: Size,
): void {
  const camera = new PerspectiveCamera(pose, width, height);
  const project = (x: number, y: number, z: number): Point => {
    const point = new Float32Array(3);
    camera.project(x, y, z, point, 0);
    return [point[0], point[1]];
  };
  const [x0, y0] = project(0, 0, 0);
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((k): Point => {
    const [x, y] = project((k & 1) - 0.5, ((k >> 1) & 1) - 0.5, (k >> 2) - 0.5);
    return [x - x0, y - y0];
  });
  const angleOf = (axis: number, sign: number): number | null =>
    sign === 0 || Math.hypot(camera.right[axis], camera.up[axis]) < LEAST_LENGTH
      ? null
      : Math.atan2(-sign * camera.up[axis], sign * camera.right[axis]);
  const length = Math.min(Math.max(0.07 * Math.min(width, height), 16), 34);

  context.save();
  context.fillStyle = context.strokeStyle = ink.colour;
  context.globalAlpha = 0.7;
  for (const { axis, side, load, isHeld } of faces) {
    const outward = angleOf(axis, side);
    if (outward === null) continue;
    let distance = reach(corners, outward) + GAP;
    const place = (room: number): Point => {
      const middle = (distance += room) - room / 2;
      return [x0 + middle * Math.cos(outward), y0 + middle * Math.sin(outward)];
    };
    // A leader from the middle of a face in view tells which face its marks belong to.
    if (side * camera.back[axis] > 0.15 && (isHeld || load.some(Boolean))) {
      const [x, y, z] = [0, 1, 2].map((other) => (other === axis ? side / 2 : 0));
      leader(context, project(x, y, z), place(0));
    }
    for (const along of [(axis + 1) % 3, (axis + 2) % 3, axis]) {
      const angle = angleOf(along, load[along]);
      if (angle !== null)
        arrow(context, place(along === axis ? length : 0.7 * length), angle, length);
    }
    if (isHeld) wall(context, place(0.6 * length), outward, length);
  }
  drawLegend(context, faces, ink);
  context.restore();
}

function leader(context: CanvasRenderingContext2D, from: Point, to: Point): void {
  context.save();
  // This grey shows on α, on ω and on the page in either theme.
  context.fillStyle = context.strokeStyle = "#999";
  context.globalAlpha = context.lineWidth = 1;
  context.setLineDash([3, 3]);
  trace(context, [0, 0], 0, 1, [[from, to]]);
  context.stroke();
  context.beginPath();
  context.arc(...from, 2.5, 0, 2 * Math.PI);
  context.fill();
  context.restore();
}

function drawLegend(context: CanvasRenderingContext2D, faces: readonly Face[], ink: Ink): void {
  const held = faces.filter(({ isHeld }) => isHeld);
  const hasHeld = held.length > 0;
  const planes = held.filter(({ isSymmetryPlane }) => isSymmetryPlane).length;
  const name =
    planes === 0
      ? "Held face"
      : planes < held.length
        ? "Held face or symmetry plane"
        : "Symmetry plane";
  arrow(context, [12, 10], 0, 16);
  if (hasHeld) wall(context, [12, 30], 0, 14);
  context.globalAlpha = 0.85;
  context.font = `12px ${ink.fontFamily}`;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText("Load", 26, 10);
  if (hasHeld) context.fillText(name, 26, 30);
}

/** How far a ray from the origin runs within the convex hull of the points. */
function reach(points: readonly Point[], angle: number): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
  const crossings = turned.flatMap(([x1, y1]) =>
    turned.flatMap(([x2, y2]) => (y1 <= 0 && y2 > 0 ? [x1 + ((x2 - x1) * y1) / (y1 - y2)] : [])),
  );
  return Math.max(...crossings);
}

/** Traces a mark in units of `size`, about `centre` and with x turned to `angle`. */
function trace(
  context: CanvasRenderingContext2D,
  centre: Point,
  angle: number,
  size: number,
  strokes: Point[][],
): void {
  context.save();
  context.translate(...centre);
  context.rotate(angle);
  context.scale(size, size);
  context.beginPath();
  for (const [first, ...rest] of strokes) {
    context.moveTo(...first);
    for (const point of rest) context.lineTo(...point);
  }
  context.restore();
}

function arrow(
  context: CanvasRenderingContext2D,
  centre: Point,
  angle: number,
  size: number,
): void {
  const half: Point[] = [
    [-0.5, 0.09],
    [0.05, 0.09],
    [0.05, 0.27],
  ];
  const otherHalf = half.map(([x, y]): Point => [x, -y]).reverse();
  trace(context, centre, angle, size, [[...half, [0.5, 0], ...otherHalf]]);
  context.fill();
}

/** The engineer's sign for a support: a line, hatched on its far side. */
function wall(context: CanvasRenderingContext2D, centre: Point, angle: number, size: number): void {
  const hatches = [-0.5, -0.25, 0, 0.25].map((y): Point[] => [
    [-0.1, y],
    [0.15, y + 0.25],
  ]);
  trace(context, centre, angle, size, [
    [
      [-0.1, -0.5],
      [-0.1, 0.5],
    ],
    ...hatches,
  ]);
  context.lineWidth = 1.5;
  context.stroke();
}
