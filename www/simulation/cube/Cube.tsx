import type { CaseSpec, FieldFrame, Layout } from "omegalab";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { theme } from "../../styles/theme.ts";
import { fixed } from "../../ui/index.ts";
import { display as units } from "../../ui/units.ts";
import { useSize } from "../useSize.ts";
import { drawAxes, drawKey, inkOf, KEY_HEIGHT } from "./annotations.ts";
import { HOME, type Pose } from "../../plot/camera.ts";
import { keyOf, paletteOf, type Key } from "./colouring.ts";
import { PLAIN_DISPLAY, type Display } from "./display.ts";
import { drawFaceMarks } from "./faceMarks.ts";
import { describeFaces, facesOf } from "./faces.ts";
import { Painter } from "./painter.ts";
import { Renderer } from "./renderer.ts";
import { useTurning } from "./useTurning.ts";
import type { Drawn } from "./renderWorker.ts";
import "./cube.css";

export interface CubeProps {
  layout: Layout;
  frame: FieldFrame;
  display?: Partial<Display>;
  /** The case with its set written out. Given it, the cube marks the load and the held faces. */
  expanded?: CaseSpec;
  /** Leaves out the axes and the key, as suits a thumbnail. */
  isBare?: boolean;
  /** Without these two, the cube keeps its own pose. */
  pose?: Pose;
  onPose?: (pose: Pose) => void;
}

/** Pixels rasterised while the picture moves, and once it has rested for a moment. */
const MOVING_PIXELS = 4e5;
const RESTING_PIXELS = 4e6;
const REST_MS = 200;
/** Leaves room for the arrows above and below the cube. */
const ZOOM_WITH_MARKS = 0.92;
const KEYS = "Arrow keys turn it, plus and minus zoom, Home resets.";

/** The sample in 3D, with its axes and colour key. Its height is the CSS property --cube-height. */
export function Cube({ layout, frame, expanded, isBare, ...props }: CubeProps): JSX.Element {
  const [ownPose, setOwnPose] = useState(HOME);
  const pose = props.pose ?? ownPose;
  const turning = useTurning(pose, props.onPose ?? setOwnPose);
  const shownIn = units.value;
  const setup = useMemo(() => {
    const display = { ...PLAIN_DISPLAY, ...props.display };
    return { layout, display, palette: paletteOf(display.field), sign: shownIn.sign };
  }, [layout, JSON.stringify(props.display), shownIn]);
  const { display } = setup;
  const faces = useMemo(
    () => (expanded && display.grain === null ? facesOf(expanded, display.mirror) : null),
    [expanded, display],
  );
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, unit } = useSize(canvas);
  const ink = useMemo(() => inkOf(theme.value), [theme.value]);
  const [shown, setShown] = useState({ description: "The sample.", note: "" });
  const painter = useMemo(() => new Painter(), []);
  const renderer = useMemo(
    () =>
      new Renderer(({ message }) =>
        setShown({ description: "", note: `The sample could not be drawn. ${message}` }),
      ),
    [],
  );
  useLayoutEffect(() => () => renderer.close(), [renderer]);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0 || height <= KEY_HEIGHT) return;
    const ratio = unit * devicePixelRatio;
    const size = [width, height - (isBare ? 0 : KEY_HEIGHT)] as const;
    const seen = faces ? { ...pose, zoom: ZOOM_WITH_MARKS * pose.zoom } : pose;
    const paint = (drawn: Drawn): void => {
      const key = keyOf(display.field, drawn.range);
      context.canvas.width = Math.round(width * ratio);
      context.canvas.height = Math.round(height * ratio);
      context.scale(ratio, ratio);
      painter.show(context, drawn, ink, size);
      if (faces) drawFaceMarks(context, faces, seen, ink, size);
      if (!isBare) {
        drawAxes(context, pose, ink, 42, height - 42);
        const keyWidth = Math.min(200, width - 104);
        drawKey(context, key, ink, width - keyWidth - 4, height - KEY_HEIGHT, keyWidth);
      }
      const next = {
        description: describe(key, display),
        note: drawn.isEmpty ? whyEmpty(display) : "",
      };
      setShown((last) =>
        last.description === next.description && last.note === next.note ? last : next,
      );
    };
    const draw = (wanted: number, pixels: number, then: () => void): void => {
      const density = Math.min(wanted, Math.sqrt(pixels / (size[0] * size[1])));
      const show = (drawn: Drawn): void => {
        paint(drawn);
        if (isLatest) then();
      };
      renderer.draw({ setup, frame, view: { pose: seen, size, density }, show });
    };
    const sharpen = (): void =>
      draw(Math.max(ratio, 2 * unit), RESTING_PIXELS, () => (context.canvas.ariaBusy = "false"));

    let isLatest = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    context.canvas.ariaBusy = "true";
    draw(Math.max(ratio, 1.25 * unit), MOVING_PIXELS, () => (timer = setTimeout(sharpen, REST_MS)));
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [painter, renderer, setup, frame, faces, isBare, pose, ink, width, height, unit]);

  const label = [shown.description, faces && describeFaces(faces), KEYS].filter(Boolean).join(" ");
  return (
    <div class="cube">
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        aria-roledescription="3D view"
        aria-label={label}
        {...turning}
      />
      {shown.note && <p class="cube-empty hint">{shown.note}</p>}
    </div>
  );
}

function describe(key: Key, { grain }: Display): string {
  const range =
    "range" in key ? `, from ${key.range.map((end) => fixed(end, 2)).join(" to ")}` : "";
  return `${grain === null ? "The sample" : `Grain ${grain + 1}`}. ${key.title}${range}.`;
}

function whyEmpty({ regions, level }: Display): string {
  return regions
    ? `No region in view has a fraction of ${level} or more.`
    : "No element of this grain is left in view.";
}
