/** Frames for export, which are built on the page's own thread. */
import type { FieldFrame, Layout } from "omegalab";
import { colour, type Key, type Range } from "./colouring.ts";
import type { Display } from "./display.ts";
import type { Palette } from "./palette.ts";
import { solidBuilder, type Solid } from "./solid.ts";

/** Everything needed to paint one frame from any side. */
export interface Scene extends Solid {
  palette: Palette;
  key: Key;
}

export function sceneBuilder(
  layout: Layout,
  display: Display,
): (frame: FieldFrame, stressRange?: Range) => Scene {
  const build = solidBuilder(layout, display);
  return (frame, stressRange) => {
    const { palette, key, ...values } = colour(layout, frame, display, stressRange);
    return { ...build(values), palette, key };
  };
}
