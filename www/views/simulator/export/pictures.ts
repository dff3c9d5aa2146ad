/** The sheet or the cube as pictures for a paper: one frame, or a strip of stages. Always on white. */
import type { FieldFrame, Layout } from "omegalab";
import { cssColour, rgbOf } from "../../../styles/theme.ts";
import { fixed } from "../../../ui/index.ts";
import { drawAxes, drawKey, inkOf, KEY_HEIGHT } from "../../../simulation/cube/annotations.ts";
import type { Pose } from "../../../plot/camera.ts";
import { colour, type Range } from "../../../simulation/cube/colouring.ts";
import { Painter, type Ink } from "../../../simulation/cube/painter.ts";
import { sceneBuilder } from "../../../simulation/cube/scene.ts";
import { drawLegend } from "../../../simulation/sheet/legend.ts";
import { SheetPainter, type SheetDisplay } from "../../../simulation/sheet/painter.ts";
import { settingOf } from "../../../simulation/sheet/setting.ts";
import { runName } from "../labels.ts";
import { loadText } from "../../../loading/quantities.ts";
import { unpack } from "../../../simulation/run/packedFrame.ts";
import type { Snapshot } from "../../../simulation/run/recorder.ts";
import { fractionAt } from "../../../simulation/run/rows.ts";
import type { Run } from "../../../simulation/run/Run.ts";

/** In units of the labels' pixels; the file has SCALE times as many. */
const HEADING = 44;
const CAPTION = 14;
const FOOT = 92;
const SCALE = 3;
const STAGES = [0.1, 0.3, 0.5, 0.7, 0.9];

/** The frames nearest to five equal shares of the way that c has travelled, there and back. */
export function stagesOf({ frameStore, history }: Run, grain: number | null): Snapshot[] {
  const snapshots = frameStore.snapshots.value;
  const cs = snapshots.map(({ row }) => fractionAt(history.value, row, grain));
  let travelled = 0;
  const ways = cs.map((c, index) => (travelled += Math.abs(c - (cs[index - 1] ?? c))));
  const indices = STAGES.map((share) => {
    const misses = ways.map((way) => Math.abs(way - share * travelled));
    return misses.lastIndexOf(Math.min(...misses));
  });
  return [...new Set(indices)].map((index) => snapshots[index]);
}

/** Frames side by side, under their fractions and loads, with one colour scale for all. */
export function picture(
  run: Run,
  layout: Layout,
  snapshots: readonly Snapshot[],
  display: SheetDisplay,
  pose: Pose,
): Promise<Blob> {
  const isSheet = layout.shape === "sheet";
  // A sheet needs room around it for its arrows.
  const side = (snapshots.length > 1 ? 240 : 440) + (isSheet ? 80 : 0);
  const [width, height] = [side * snapshots.length, HEADING + side + CAPTION + FOOT];
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [SCALE * width, SCALE * height];
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser gave no canvas to draw on.");
  context.scale(SCALE, SCALE);
  context.fillStyle = cssColour(rgbOf("paper", "light"));
  context.fillRect(0, 0, width, height);

  const frames = snapshots.map((snapshot) => unpack(snapshot));
  const ends = frames.flatMap((frame) => colour(layout, frame, display).range);
  const range: Range = [Math.min(...ends), Math.max(...ends)];
  const ink = inkOf("light");
  const series = { context, layout, frames, display, range, ink };
  const panels = isSheet ? sheetPanels(series, run) : cubePanels(series, pose);
  frames.forEach((frame, index) => {
    const row = run.history.value[frame.row];
    const c = fractionAt(run.history.value, frame.row, display.grain);
    context.save();
    context.translate(index * side, HEADING);
    panels.paint(index, side);
    context.fillStyle = ink.colour;
    context.textAlign = "center";
    context.font = `600 15px ${ink.fontFamily}`;
    context.fillText(`${fixed(100 * c, 0)}% ω`, side / 2, -22);
    context.font = `13px ${ink.fontFamily}`;
    context.fillText(loadText(run.case, row.load), side / 2, -4);
    context.restore();
  });
  panels.legend(width / 2, height - KEY_HEIGHT - 16);
  const parts = [
    runName(run),
    display.mirror && layout.mirrored && "mirrored",
    display.grain !== null && `grain ${display.grain + 1}`,
    display.regions && `where the fraction is ${display.level} or more`,
  ];
  context.fillStyle = ink.colour;
  context.textAlign = "center";
  context.font = `13px ${ink.fontFamily}`;
  context.fillText(parts.filter(Boolean).join(", "), width / 2, height - FOOT - 4);

  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The picture is too large.")),
    ),
  );
}

interface Series {
  context: CanvasRenderingContext2D;
  layout: Layout;
  frames: FieldFrame[];
  display: SheetDisplay;
  range: Range;
  ink: Ink;
}

interface Panels {
  /** Draws one frame in a square at the origin. */
  paint(index: number, side: number): void;
  legend(centre: number, top: number): void;
}

function cubePanels({ context, layout, frames, display, range, ink }: Series, pose: Pose): Panels {
  const [build, painter] = [sceneBuilder(layout, display), new Painter()];
  return {
    paint: (index, side) =>
      painter.paint(context, build(frames[index], range), pose, ink, [side, side], 2 * SCALE),
    legend(centre, top) {
      drawKey(context, colour(layout, frames[0], display, range).key, ink, centre - 90, top, 260);
      drawAxes(context, pose, ink, centre - 160, top + 24);
    },
  };
}

function sheetPanels({ context, layout, frames, display, range, ink }: Series, run: Run): Panels {
  const [painter, setting] = [new SheetPainter(layout, display), settingOf(run.expanded)];
  const scenes = frames.map((frame) => {
    const { stress } = run.history.value[frame.row];
    return { frame, colouring: colour(layout, frame, display, range), display, setting, stress };
  });
  // One scale for all, so that the stages can be compared.
  const reaches = scenes.map((scene) => painter.reach(scene));
  const [x, y] = [0, 1].map((axis) => Math.max(...reaches.map((reach) => reach[axis])));
  return {
    paint: (index, side) => painter.paint(context, scenes[index], ink, [side, side], SCALE, [x, y]),
    legend: (centre, top) => drawLegend(context, scenes[0], ink, centre - 205, top, 410),
  };
}
