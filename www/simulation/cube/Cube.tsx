import type { FieldFrame, Layout } from "omegalab";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { theme } from "../../styles/theme.ts";
import { fixed } from "../../ui/index.ts";
import { display as units } from "../../ui/units.ts";
import { drawAxes, drawKey, inkOf, KEY_HEIGHT } from "./annotations.ts";
import { HOME, type Pose } from "../../plot/camera.ts";
import { PLAIN_DISPLAY, type Display } from "./display.ts";
import { Painter } from "./painter.ts";
import { sceneBuilder, type Scene } from "./scene.ts";
import { useTurning } from "./useTurning.ts";
import "./cube.css";

export interface CubeProps {
  layout: Layout;
  frame: FieldFrame;
  display?: Partial<Display>;
  /** Without these two, the cube keeps its own pose. */
  pose?: Pose;
  onPose?: (pose: Pose) => void;
}

/** Pixels rasterised while the picture moves, and once it has rested for a moment. */
const MOVING_PIXELS = 4e5;
const RESTING_PIXELS = 4e6;
const REST_MS = 200;

/** The sample in 3D, with its axes and colour key. Its height is the CSS property --cube-height. */
export function Cube({ layout, frame, ...props }: CubeProps): JSX.Element {
  const [ownPose, setOwnPose] = useState(HOME);
  const pose = props.pose ?? ownPose;
  const turning = useTurning(pose, props.onPose ?? setOwnPose);
  const display = { ...PLAIN_DISPLAY, ...props.display };
  const build = useMemo(() => sceneBuilder(layout, display), [layout, JSON.stringify(display)]);
  const scene = useMemo(() => build(frame), [build, frame, units.value]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useMemo(() => new Painter(), []);
  const { width, height, unit } = useSize(canvas);
  const ink = useMemo(() => inkOf(theme.value), [theme.value]);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0 || height <= KEY_HEIGHT) return;
    const ratio = unit * devicePixelRatio;
    const draw = (wanted: number, pixels: number): void => {
      const size = [width, height - KEY_HEIGHT] as const;
      context.canvas.width = Math.round(width * ratio);
      context.canvas.height = Math.round(height * ratio);
      context.scale(ratio, ratio);
      const density = Math.min(wanted, Math.sqrt(pixels / (size[0] * size[1])));
      painter.paint(context, scene, pose, ink, size, density);
      drawAxes(context, pose, ink, 42, height - 42);
      const keyWidth = Math.min(200, width - 104);
      drawKey(context, scene.key, ink, width - keyWidth - 4, height - KEY_HEIGHT, keyWidth);
    };
    draw(Math.max(ratio, 1.25 * unit), MOVING_PIXELS);
    const timer = setTimeout(() => draw(Math.max(ratio, 2 * unit), RESTING_PIXELS), REST_MS);
    return () => clearTimeout(timer);
  }, [painter, scene, pose, ink, width, height, unit]);

  return (
    <div class="cube">
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        aria-roledescription="3D view"
        aria-label={`${describe(scene)} Arrow keys turn it, plus and minus zoom, Home resets.`}
        {...turning}
      />
      {scene.surface.vertexCount === 0 && (
        <p class="cube-empty hint">
          {display.regions
            ? `No region in view has a fraction of ${display.level} or more.`
            : "No element of this grain is left in view."}
        </p>
      )}
    </div>
  );
}

function describe({ key, display }: Scene): string {
  const range =
    "range" in key ? `, from ${key.range.map((end) => fixed(end, 2)).join(" to ")}` : "";
  const part = display.grain === null ? "The sample" : `Grain ${display.grain + 1}`;
  return `${part}. ${key.title}${range}.`;
}

/** In units of `unit` CSS pixels, which grow with the page's type, as on a projector. */
interface Size {
  width: number;
  height: number;
  unit: number;
}

function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, unit: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => {
      const type = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const unit = Math.max(Math.min(type, target.clientWidth / 300), 1);
      setSize({ width: target.clientWidth / unit, height: target.clientHeight / unit, unit });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
