import type { FigureLayout } from "omegalab";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { theme } from "../styles/theme.ts";
import { drawPlot } from "./draw.ts";
import type { PlotSpec } from "./spec.ts";

/** A plot out of sight waits this long for changes to stop, leaving the frame to those in sight. */
const OFFSCREEN_DELAY_MS = 150;

interface Space {
  width: number;
  fontFamily: string;
  fontSize: number;
  pixelRatio: number;
}

/** Keeps a canvas drawn as the spec, theme, width, font size and screen change. */
export function useDrawing(
  canvas: RefObject<HTMLCanvasElement | null>,
  spec: PlotSpec,
  heightInEms: number,
): FigureLayout | null {
  const [space, setSpace] = useState<Space | null>(null);
  const [layout, setLayout] = useState<FigureLayout | null>(null);
  const isOffscreen = useRef(false);
  const shownTheme = theme.value;

  useLayoutEffect(() => {
    const holder = canvas.current?.parentElement;
    if (!holder) return;
    const measure = (): void => {
      const style = getComputedStyle(holder);
      const next: Space = {
        width: holder.clientWidth,
        fontFamily: style.fontFamily,
        fontSize: parseFloat(style.fontSize),
        pixelRatio: devicePixelRatio,
      };
      setSpace((previous) => keptIfEqual(previous, next));
    };
    measure();
    const sizes = new ResizeObserver(measure);
    sizes.observe(holder);
    const sight = new IntersectionObserver((entries) => {
      isOffscreen.current = !entries.at(-1)?.isIntersecting;
    });
    sight.observe(holder);
    const screen = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    screen.addEventListener("change", measure);
    return () => {
      sizes.disconnect();
      sight.disconnect();
      screen.removeEventListener("change", measure);
    };
  }, [canvas, space?.pixelRatio]);

  useLayoutEffect(() => {
    const target = canvas.current;
    if (!target || !space?.width) return;
    const draw = (): void => {
      // Large type gives way on a narrow screen.
      const fontSize = Math.min(space.fontSize, space.width / 20);
      const height = Math.round(Math.min(heightInEms * space.fontSize, 1.1 * space.width));
      const look = { ...space, fontSize, height, theme: shownTheme };
      const next = drawPlot(target, spec, look, space.pixelRatio);
      target.style.width = `${space.width}px`;
      target.style.height = `${next.height}px`;
      setLayout((previous) => keptIfEqual(previous, next));
    };
    if (!isOffscreen.current) {
      draw();
      return;
    }
    const timer = setTimeout(draw, OFFSCREEN_DELAY_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [canvas, spec, space, heightInEms, shownTheme]);

  return layout;
}

function keptIfEqual<T>(previous: T | null, next: T): T {
  return previous && JSON.stringify(previous) === JSON.stringify(next) ? previous : next;
}
