/** The lines drawn over the surface, and their removal where the surface hides them. */
import type { PerspectiveCamera } from "../../plot/camera.ts";
import { elementAt, type Grid, type Vector } from "./grid.ts";
import type { Raster } from "./raster.ts";

/** Each list holds segments as six coordinates. */
export interface Edges {
  /** Where the cut sample's faces meet. */
  creases: number[];
  /** Where grains meet on its faces. */
  boundaries: number[];
  /** Where elements meet on its faces. */
  mesh: number[];
}

/** How far behind the surface a line may lie and still be drawn, in nearness. */
const DEPTH_SLACK = 0.0007;

export function findEdges(grid: Grid): Edges {
  const edges: Edges = { creases: [], boundaries: [], mesh: [] };
  const { size, planes } = grid;
  for (let axis = 0; axis < 3; axis++) {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const at: Vector = [0, 0, 0];
    const cell = (along: number, i: number, j: number): number => {
      at[axis] = along;
      at[u] = i;
      at[v] = j;
      return elementAt(grid, at[0], at[1], at[2]);
    };
    const point = (along: number, i: number, j: number): number[] => {
      const position = [0, 0, 0];
      [position[axis], position[u], position[v]] = [
        planes[axis][along],
        planes[u][i],
        planes[v][j],
      ];
      return position;
    };
    for (let i = 0; i <= size[u]; i++) {
      for (let j = 0; j <= size[v]; j++) {
        let [start, running]: [number, keyof Edges | null] = [0, null];
        for (let k = 0; k <= size[axis]; k++) {
          const kind = classify(
            grid,
            cell(k, i - 1, j - 1),
            cell(k, i, j - 1),
            cell(k, i, j),
            cell(k, i - 1, j),
          );
          if (kind === running) continue;
          if (running) edges[running].push(...point(start, i, j), ...point(k, i, j));
          [start, running] = [k, kind];
        }
      }
    }
  }
  return edges;
}

/** The kind of line between four cells, given in order round it by their elements. */
function classify(grid: Grid, a: number, b: number, c: number, d: number): keyof Edges | null {
  if (a < 0 === b < 0 && b < 0 === c < 0 && c < 0 === d < 0) return null;
  const kept = [a, b, c, d].filter((element) => element >= 0);
  if (kept.length !== 2 || a < 0 === c < 0) return "creases";
  if (grid.layout.grains[kept[0]] !== grid.layout.grains[kept[1]]) return "boundaries";
  return kept[0] === kept[1] ? null : "mesh";
}

/** The parts of the segments that the raster's surface does not hide, in its pixels. */
export function visibleParts(
  segments: number[],
  camera: PerspectiveCamera,
  raster: Raster,
): Float32Array {
  const parts: number[] = [];
  const ends = new Float32Array(6);
  for (let at = 0; at < segments.length; at += 6) {
    camera.project(segments[at], segments[at + 1], segments[at + 2], ends, 0);
    camera.project(segments[at + 3], segments[at + 4], segments[at + 5], ends, 3);
    const steps = Math.ceil(Math.hypot(ends[3] - ends[0], ends[4] - ends[1]) / 2) || 1;
    const along = (k: number, step: number): number =>
      ends[k] + ((ends[k + 3] - ends[k]) * step) / steps;
    let drawing = false;
    for (let step = 0; step <= steps; step++) {
      const middle = step + 0.5;
      const visible =
        step < steps && isVisible(raster, along(0, middle), along(1, middle), along(2, middle));
      if (visible !== drawing) parts.push(along(0, step), along(1, step));
      drawing = visible;
    }
  }
  return Float32Array.from(parts);
}

/** Tests against the furthest of the four nearest pixels, as a line on a steep face needs. */
function isVisible(
  { width, height, nearness }: Raster,
  x: number,
  y: number,
  near: number,
): boolean {
  if (x < 1 || y < 1 || x >= width - 1 || y >= height - 1) return false;
  const at = ((y - 0.5) | 0) * width + ((x - 0.5) | 0);
  const furthest = Math.min(
    nearness[at],
    nearness[at + 1],
    nearness[at + width],
    nearness[at + width + 1],
  );
  return near + DEPTH_SLACK >= furthest;
}
