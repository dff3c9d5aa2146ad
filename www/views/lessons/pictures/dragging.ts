/** A place in a picture, in shares of its width and height from the centre, with y up. */
export type Place = readonly [right: number, up: number];

interface Handlers {
  onPointerDown: (event: PointerEvent) => void;
  onPointerMove: (event: PointerEvent) => void;
}

/** Lets a picture be dragged. Each also has a slider, which serves the keyboard. */
export function dragging(onDrag: (place: Place) => void): Handlers {
  const report = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
    onDrag([(clientX - left) / width - 0.5, 0.5 - (clientY - top) / height]);
  };
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      // A finger may only be about to scroll.
      if (event.pointerType !== "touch") report(event);
    },
    onPointerMove(event) {
      if ((event.currentTarget as Element).hasPointerCapture(event.pointerId)) report(event);
    },
  };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
