import type { FieldFrame, Layout } from "omegalab";
import { colour, type Key, type Range } from "./colouring.ts";
import type { Display } from "./display.ts";
import { findEdges, type Edges } from "./edges.ts";
import { buildGrid, type Grid } from "./grid.ts";
import type { Palette } from "./palette.ts";
import { buildSurface, type Surface } from "./surface.ts";

/** Everything needed to paint one frame from any side. */
export interface Scene {
  grid: Grid;
  edges: Edges;
  display: Display;
  surface: Surface;
  palette: Palette;
  key: Key;
}

/** Does the work that all frames of a run share, and returns the rest of it. */
export function sceneBuilder(
  layout: Layout,
  display: Display,
): (frame: FieldFrame, stressRange?: Range) => Scene {
  const grid = buildGrid(layout, display);
  const edges = findEdges(grid);
  return (frame, stressRange) => {
    const { palette, key, fraction, ...paint } = colour(layout, frame, display, stressRange);
    const threshold = display.regions ? { values: fraction, level: display.level } : null;
    return { grid, edges, display, surface: buildSurface(grid, paint, threshold), palette, key };
  };
}
