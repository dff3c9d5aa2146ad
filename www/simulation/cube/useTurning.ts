/** Turns and zooms the cube by mouse, touch and keys. */
import type { ComponentProps } from "preact";
import { useRef } from "preact/hooks";
import { dragPose, HOME, movePose, type Pose } from "../../plot/camera.ts";

/** What each key adds to the azimuth and the elevation, and its factor of zoom. */
const KEYS: Record<string, [number, number, number] | undefined> = {
  ArrowLeft: [10, 0, 1],
  ArrowRight: [-10, 0, 1],
  ArrowUp: [0, -10, 1],
  ArrowDown: [0, 10, 1],
  "+": [0, 0, 1.15],
  "=": [0, 0, 1.15],
  "-": [0, 0, 1 / 1.15],
};

export function useTurning(pose: Pose, onPose: (pose: Pose) => void): ComponentProps<"canvas"> {
  const pointers = useRef(new Map<number, PointerEvent>()).current;
  // Two fingers move between one render and the next.
  const latest = useRef(pose);
  latest.current = pose;
  const move = (azimuth: number, elevation: number, zoom: number): void =>
    onPose((latest.current = movePose(latest.current, azimuth, elevation, zoom)));
  const release = ({ pointerId }: PointerEvent): void => void pointers.delete(pointerId);

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, event);
    },
    onPointerMove(event) {
      const before = pointers.get(event.pointerId);
      if (!before) return;
      pointers.set(event.pointerId, event);
      const other = [...pointers.values()].find((pointer) => pointer !== event);
      if (other) {
        move(0, 0, distance(event, other) / distance(before, other));
      } else {
        const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
        onPose((latest.current = dragPose(latest.current, right, down)));
      }
    },
    onPointerUp: release,
    onPointerCancel: release,
    onDblClick: () => onPose(HOME),
    onWheel(event) {
      // A plain wheel scrolls the page. A pinch on a touchpad comes with the control key.
      if (!event.ctrlKey) return;
      event.preventDefault();
      move(0, 0, Math.exp(-Math.min(Math.max(event.deltaY, -15), 15) / 100));
    },
    onKeyDown(event) {
      const step = KEYS[event.key];
      if (event.ctrlKey || event.metaKey || event.altKey || !(step || event.key === "Home")) return;
      event.preventDefault();
      // In a lesson, the arrow keys would also turn the page.
      event.stopPropagation();
      if (step) move(...step);
      else onPose(HOME);
    },
  };
}

function distance(a: PointerEvent, b: PointerEvent): number {
  return Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
}
