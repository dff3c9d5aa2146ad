import type { Components, FieldFrame, Layout } from "omegalab";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Point } from "../../plot/spec.ts";
import { theme } from "../../styles/theme.ts";
import { fixed } from "../../ui/index.ts";
import { display as units } from "../../ui/units.ts";
import { inkOf, KEY_HEIGHT } from "../cube/annotations.ts";
import { colour } from "../cube/colouring.ts";
import { useSize } from "../useSize.ts";
import { deformationText, drawLegend } from "./legend.ts";
import { PLAIN_SHEET, SheetPainter } from "./painter.ts";
import type { SheetDisplay, SheetScene } from "./painter.ts";
import { supportName, type Setting } from "./setting.ts";
import "../cube/cube.css";
import "./sheet.css";

export interface SheetProps {
  layout: Layout;
  frame: FieldFrame;
  display?: Partial<SheetDisplay>;
  /** Without it the sheet has no marks and no key, as suits a thumbnail. */
  setting?: Setting;
  stress?: Components;
  /** Lets the user pick a place, which is given in the simulated unit square. */
  onPick?: (place: Point) => void;
  /** Lets the user pick a grain instead. */
  onPickGrain?: (grain: number) => void;
  /** What to say of the grain under the pointer. */
  grainText?: (grain: number) => string;
}

/** While the picture moves it has at most so many pixels. At rest it has those of the screen. */
const MOVING_PIXELS = 5e5;
const REST_MS = 150;
/** The arrow keys cross the sheet in so many steps. */
const KEY_STEPS = 16;
const ARROW_KEYS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** A thin sheet from above. Its height is the CSS property --cube-height. */
export function Sheet({
  layout,
  frame,
  setting,
  stress,
  onPick,
  onPickGrain,
  grainText,
  ...props
}: SheetProps): JSX.Element {
  const shown = JSON.stringify(props.display);
  const display = useMemo(() => ({ ...PLAIN_SHEET, ...props.display }), [shown]);
  const painter = useMemo(
    () => new SheetPainter(layout, display),
    [layout, display.mirror, display.mesh],
  );
  const scene = useMemo(
    (): SheetScene => ({
      frame,
      colouring: colour(layout, frame, display),
      display,
      setting,
      stress,
    }),
    [layout, frame, display, setting, stress, units.value],
  );
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, unit } = useSize(canvas);
  const ink = useMemo(() => inkOf(theme.value), [theme.value]);
  /** Where the keyboard points, in steps from the lower left corner. */
  const [aim, setAim] = useState<Point | null>(null);
  const aimedNode = (at: Point): number => {
    const [i, j] = at.map((steps) => Math.round((steps / KEY_STEPS) * painter.grid.size));
    return painter.grid.node(i, j);
  };

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    const size = [width, height - (setting ? KEY_HEIGHT + 4 : 0)] as const;
    if (!context || Math.min(...size) <= 0) return;
    const ratio = unit * devicePixelRatio;
    const draw = (density: number): void => {
      const pixels = [Math.round(width * ratio), Math.round(height * ratio)];
      if (context.canvas.width !== pixels[0] || context.canvas.height !== pixels[1])
        [context.canvas.width, context.canvas.height] = pixels;
      context.setTransform(ratio, 0, 0, ratio, 0, 0);
      context.clearRect(0, 0, width + 1, height + 1);
      painter.paint(context, scene, ink, size, density);
      if (setting) drawLegend(context, scene, ink, 0, height - KEY_HEIGHT, width);
      if (aim) drawAim(context, painter.at(aimedNode(aim)));
    };
    const moving = Math.sqrt(MOVING_PIXELS / (size[0] * size[1]));
    draw(Math.min(ratio, moving));
    if (ratio <= moving) return;
    const timer = setTimeout(() => draw(ratio), REST_MS);
    return () => clearTimeout(timer);
  }, [painter, scene, ink, aim, width, height, unit]);

  const [pointed, setPointed] = useState<number | null>(null);
  const pointOf = ({ offsetX, offsetY }: MouseEvent): Point => [offsetX / unit, offsetY / unit];
  const pointing = grainText && {
    onPointerMove: (event: PointerEvent) => setPointed(painter.grainAt(pointOf(event))),
    onPointerLeave: () => setPointed(null),
  };
  const pick = (point: Point, node: number | null): void => {
    const grain = onPickGrain ? painter.grainAt(point) : null;
    if (grain !== null) onPickGrain?.(grain);
    else if (node !== null && !onPickGrain) onPick?.(painter.grid.reference(node));
  };
  const click = (event: MouseEvent): void => pick(pointOf(event), painter.nodeAt(pointOf(event)));
  const press = (event: KeyboardEvent): void => {
    const [x, y] = aim ?? [KEY_STEPS / 2, KEY_STEPS / 2];
    const move = ARROW_KEYS[event.key];
    if (!move && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    const within = (steps: number): number => Math.min(Math.max(steps, 0), KEY_STEPS);
    setAim(move ? [within(x + move[0]), within(y + move[1])] : [x, y]);
    if (!move) pick(painter.at(aimedNode([x, y])), aimedNode([x, y]));
  };

  return (
    <div class="cube sheet">
      {onPick || onPickGrain ? (
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-roledescription="picture"
          aria-label={`${describe(scene)} Arrow keys aim, and Enter ${onPickGrain ? "picks a grain" : "plants a nucleus"}.`}
          {...pointing}
          onClick={click}
          onKeyDown={press}
          onBlur={() => setAim(null)}
        />
      ) : (
        <canvas ref={canvas} role="img" aria-label={describe(scene)} {...pointing} />
      )}
      {grainText && pointed !== null && <p class="sheet-pointed">{grainText(pointed)}</p>}
    </div>
  );
}

function drawAim(context: CanvasRenderingContext2D, [x, y]: Point): void {
  context.beginPath();
  context.arc(x, y, 9, 0, 2 * Math.PI);
  for (const [colour, width] of [
    ["#fff", 5],
    ["#000", 2],
  ] as const) {
    [context.strokeStyle, context.lineWidth] = [colour, width];
    context.stroke();
  }
}

function describe({ colouring: { key }, display, setting }: SheetScene): string {
  const range =
    "range" in key ? `, from ${key.range.map((end) => fixed(end, 2)).join(" to ")}` : "";
  const edges = setting?.supports.map(
    (support, axis) => ` Across axis ${axis + 1}: ${supportName(support)}.`,
  );
  return `The sheet. ${key.title}${range}. ${deformationText(display.magnification)}.${edges?.join("") ?? ""}`;
}
