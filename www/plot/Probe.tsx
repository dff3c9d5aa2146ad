/** The layer over a plot that takes the pointer and the keys, and shows the read-out. */
import type { FigureLayout } from "omegalab";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { clamped, isInFrame, toData, toPixels } from "./coordinates.ts";
import { nearestReading, type Reading } from "./readout.ts";
import { layersOf, type PlotSpec, type Point } from "./spec.ts";

export interface Interaction {
  /** The lines of the read-out at a place, in place of the nearest data point's. Null for none. */
  readout?: (at: Point) => readonly string[] | null;
  /**
   * A click or drag, in data coordinates. With a "handle" marker the arrow keys move that;
   * otherwise they move the read-out, and Enter picks.
   */
  onPick?: (at: Point) => void;
  /** True at the start of a drag and false at its end, for a view that holds its ranges still. */
  onDragging?: (isDragging: boolean) => void;
  /** A drag or an arrow key as a movement in pixels, y down, for a scene that turns. */
  onTurn?: (dx: number, dy: number) => void;
}

interface Props extends Interaction {
  spec: PlotSpec;
  layout: FigureLayout;
}

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function Probe({ spec, layout, readout, onPick, onDragging, onTurn }: Props): JSX.Element {
  const [pointer, setPointer] = useState<Point | null>(null);
  const [byKeys, setByKeys] = useState(false);
  const [isMoving, setMoving] = useState(false);
  const dragFrom = useRef<Point | null>(null);
  const handle = layersOf(spec).flatMap((layer) =>
    layer.kind === "marker" && layer.shape === "handle" ? [toPixels(layer.at, layout)] : [],
  )[0];

  const pick = (pixel: Point): void => onPick?.(toData(clamped(pixel, layout), layout));

  const move = (event: PointerEvent): void => {
    const pixel = pixelOf(event);
    const from = dragFrom.current;
    setByKeys(false);
    setPointer(from || isInFrame(pixel, layout, 12) ? clamped(pixel, layout) : null);
    if (!from) return;
    dragFrom.current = pixel;
    setMoving(Boolean(onTurn ?? handle));
    onTurn?.(pixel[0] - from[0], pixel[1] - from[1]);
    pick(pixel);
  };

  const press = (event: PointerEvent): void => {
    if (event.button === 0 && (onPick ?? onTurn) && isInFrame(pixelOf(event), layout, 12)) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      dragFrom.current = pixelOf(event);
      onDragging?.(true);
    }
    // A finger may be about to scroll the page, so it picks only once it moves or lifts.
    if (event.pointerType !== "touch") move(event);
  };

  const release = (event: PointerEvent): void => {
    if (event.type === "pointerup" && event.pointerType === "touch") move(event);
    if (dragFrom.current) onDragging?.(false);
    dragFrom.current = null;
    setMoving(false);
  };

  const pressKey = (event: KeyboardEvent): void => {
    const arrow = event.altKey ? undefined : ARROWS[event.key];
    const { left, right, top, bottom } = layout.frame;
    const from = (onPick && handle) ?? pointer ?? [(left + right) / 2, (top + bottom) / 2];
    if (arrow) {
      const step = event.shiftKey ? 30 : 6;
      const to = clamped([from[0] + step * arrow[0], from[1] + step * arrow[1]], layout);
      setByKeys(true);
      setPointer(to);
      onTurn?.(2 * step * arrow[0], 2 * step * arrow[1]);
      if (handle) pick(to);
    } else if ((event.key === "Enter" || event.key === " ") && onPick) pick(from);
    else if (event.key === "Escape" && pointer) setPointer(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const read = (pixel: Point): Reading | null => {
    if (!readout) return spec.hideAxes ? null : nearestReading(spec, layout, pixel);
    const at = toData(pixel, layout);
    const lines = readout(at);
    return lines && { at, lines };
  };
  // During a drag the read-out would hide the very thing that is moving.
  const reading = pointer && !isMoving ? read(pointer) : null;
  const hide = (): void => {
    setPointer(null);
  };
  const keys = onTurn ? "turn it" : onPick && handle ? "move the point" : "read values";

  return (
    <div
      class={`plot-probe ${onTurn ? "turns" : onPick ? "picks" : ""}`}
      role="application"
      aria-roledescription="plot"
      aria-label={`${spec.title}. Arrow keys ${keys}${onPick && !handle ? ", Enter picks" : ""}.`}
      tabIndex={0}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={release}
      onPointerLeave={({ pointerType }) => {
        if (pointerType !== "touch") hide();
      }}
      onKeyDown={pressKey}
      onBlur={hide}
    >
      {onPick && handle && isInFrame(handle, layout) && (
        <span class="plot-handle" style={placedAt(handle)} />
      )}
      {reading && <Readout reading={reading} layout={layout} />}
      <span class="visually-hidden" aria-live="polite">
        {byKeys && reading?.lines.join(", ")}
      </span>
    </div>
  );
}

function Readout({ reading, layout }: { reading: Reading; layout: FigureLayout }): JSX.Element {
  const [x, y] = toPixels(reading.at, layout);
  const { left, right, top } = layout.frame;
  // The box slides along under the point, so it never leaves the plot's width.
  const share = (100 * (x - left)) / (right - left);
  const isBelow = y - top < 24 * (reading.lines.length + 1);
  const transform = `translate(-${share}%, ${isBelow ? "18px" : "calc(-100% - 18px)"})`;
  return (
    <>
      <span class="plot-spot" style={placedAt([x, y])} />
      <div class="plot-readout" style={{ ...placedAt([x, y]), transform }}>
        {reading.lines.map((line) => (
          <div>{line}</div>
        ))}
      </div>
    </>
  );
}

export function placedAt([x, y]: Point): { left: string; top: string } {
  return { left: `${x}px`, top: `${y}px` };
}

function pixelOf(event: PointerEvent): Point {
  const box = (event.currentTarget as Element).getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}
