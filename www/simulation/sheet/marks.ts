/** What is drawn around the sheet: the kind of each edge, and arrows for the stress on it. */
import type { Components } from "omegalab";
import type { Point } from "../../plot/spec.ts";
import type { Ink } from "../cube/painter.ts";
import { supportName, type Support } from "./setting.ts";

/** The room that the marks need beyond an edge with arrows, and beyond one without. */
export const MARGINS = { loaded: 37, plain: 26 };
const LONGEST_ARROW = 27;
/** In GPa. Arrows grow with the stress, and level off above this one. */
const ARROW_STRESS = 2.5;
const [ARROWS, HATCHES] = [7, 44];

export interface Edge {
  axis: number;
  /** 0 for the lower or the left edge, 1 for the other. */
  side: number;
  /** Its nodes on the canvas. */
  points: Point[];
  support: Support;
  isSymmetryPlane: boolean;
}

export function drawEdge(
  context: CanvasRenderingContext2D,
  edge: Edge,
  stress: Components | undefined,
  ink: Ink,
): void {
  const { axis, support, isSymmetryPlane } = edge;
  context.save();
  context.strokeStyle = context.fillStyle = ink.colour;
  context.lineJoin = "round";
  const stroke = (gap: number, width: number, dashes: number[] = []): void => {
    context.beginPath();
    for (const point of edge.points) context.lineTo(...beside(edge, point, gap, 0));
    context.lineWidth = width;
    context.setLineDash(dashes);
    context.stroke();
    context.setLineDash([]);
  };
  context.globalAlpha = 0.75;
  stroke(0, 1);
  if (isSymmetryPlane) stroke(3.5, 1.25, [14, 4, 2, 4]);
  else if (support.kind === "periodic") stroke(3.5, 1.25, [5, 4]);
  else if (support.kind === "platen") stroke(2.5, 5);

  let gap = support.kind === "open" && !isSymmetryPlane ? 1 : 4;
  if (!isSymmetryPlane) {
    if (support.isHeld) {
      hatch(context, edge, gap);
      gap += 6;
    }
    const normal = support.isLoaded ? (stress?.[axis][axis] ?? 0) : 0;
    drawArrows(context, edge, gap + 3, normal, support.isSheared ? (stress?.[0][1] ?? 0) : 0);
  }
  drawName(context, edge, isSymmetryPlane ? "symmetry plane" : supportName(support), gap, ink);
  context.restore();
}

export function hasArrows({ isLoaded, isSheared }: Support): boolean {
  return isLoaded || isSheared;
}

/** A point `out` beyond the edge, and `along` further up the other axis. The canvas's y runs down. */
function beside({ axis, side }: Edge, [x, y]: Point, out: number, along: number): [number, number] {
  const outward = side === 0 ? -out : out;
  return axis === 0 ? [x + outward, y - along] : [x + along, y - outward];
}

/** Points spread evenly along an edge. */
function spread({ points }: Edge, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const place = ((index + 0.5) / count) * (points.length - 1);
    const [[ax, ay], [bx, by]] = [points[Math.floor(place)], points[Math.ceil(place)]];
    return [ax + (bx - ax) * (place % 1), ay + (by - ay) * (place % 1)];
  });
}

function hatch(context: CanvasRenderingContext2D, edge: Edge, gap: number): void {
  context.beginPath();
  for (const point of spread(edge, HATCHES)) {
    context.moveTo(...beside(edge, point, gap + 1, -3));
    context.lineTo(...beside(edge, point, gap + 7, 3));
  }
  context.lineWidth = 1;
  context.stroke();
}

/** Each arrow is the traction on the edge, from the sample's mean stress. */
function drawArrows(
  context: CanvasRenderingContext2D,
  edge: Edge,
  gap: number,
  normal: number,
  shear: number,
): void {
  const size = Math.hypot(normal, shear);
  const length = LONGEST_ARROW * Math.tanh(size / ARROW_STRESS) ** 0.75;
  if (length < 2) return;
  const [out, along] = [normal / size, ((edge.side === 0 ? -1 : 1) * shear) / size];
  const middle = gap + Math.max((Math.abs(out) * length) / 2, 3);
  const head = Math.min(9, length);
  context.beginPath();
  // The edge's name stands in place of the middle one.
  for (const point of spread(edge, ARROWS).filter((_, index) => index !== ARROWS >> 1)) {
    const half = [
      [-length / 2, 1],
      [length / 2 - head, 1],
      [length / 2 - head, 0.5 * head],
      [length / 2, 0],
    ];
    const outline = [...half, ...half.map(([ahead, aside]) => [ahead, -aside]).reverse()];
    outline.forEach(([ahead, aside], index) => {
      const offset = [middle + out * ahead - along * aside, along * ahead + out * aside] as const;
      context[index === 0 ? "moveTo" : "lineTo"](...beside(edge, point, ...offset));
    });
  }
  context.fill();
}

/** Written along the middle of the edge, clear of any kink there. */
function drawName(
  context: CanvasRenderingContext2D,
  edge: Edge,
  name: string,
  gap: number,
  ink: Ink,
): void {
  const { axis, side, points } = edge;
  const near = points.slice(Math.floor(0.38 * points.length), Math.ceil(0.62 * points.length));
  const outermost = (axis === side ? Math.min : Math.max)(...near.map((point) => point[axis]));
  const middle = (points[0][1 - axis] + points[points.length - 1][1 - axis]) / 2;
  const anchor: Point = axis === 0 ? [outermost, middle] : [middle, outermost];
  context.translate(...beside(edge, anchor, gap + 9, 0));
  if (axis === 0) context.rotate(side === 0 ? -Math.PI / 2 : Math.PI / 2);
  context.font = `12px ${ink.fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText(name, 0, 0);
}
