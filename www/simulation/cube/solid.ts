import type { Layout } from "omegalab";
import type { Display } from "./display.ts";
import { findEdges, type Edges } from "./edges.ts";
import type { FieldValues } from "./fieldValues.ts";
import { buildGrid } from "./grid.ts";
import { octantOf, reflect } from "./mirror.ts";
import { buildSurface, type Surface } from "./surface.ts";

/** The geometry of one frame, which can be seen from any side. */
export interface Solid {
  edges: Edges;
  display: Display;
  surface: Surface;
}

/** Does the work that all frames of a run share, and returns the rest of it. */
export function solidBuilder(layout: Layout, display: Display): (values: FieldValues) => Solid {
  const grid = buildGrid(layout, display);
  const edges = findEdges(grid);
  const isSymmetric =
    layout.mirrored && display.mirror && display.grain === null && display.cut !== "slice";
  const octant = isSymmetric ? octantOf(grid) : null;
  return ({ fraction, ...paint }) => {
    const threshold = display.regions ? { values: fraction, level: display.level } : null;
    const surface = buildSurface(octant ?? grid, paint, threshold);
    return { edges, display, surface: octant ? reflect(surface, grid, paint.signs) : surface };
  };
}
