import { useLayoutEffect, useRef } from "preact/hooks";

type Move = "previous" | "next" | "leave";

/** Clickers send the page keys. */
const MOVES: Record<string, Move | undefined> = {
  ArrowLeft: "previous",
  ArrowUp: "previous",
  PageUp: "previous",
  ArrowRight: "next",
  ArrowDown: "next",
  PageDown: "next",
  Escape: "leave",
};

/**
 * Steps the slides by key. A control keeps its arrow keys if it was reached with Tab, but not
 * after a click or a drag: a speaker who has just moved a slider wants the next slide.
 */
export function useSlideKeys(moves: Record<Move, () => void>): void {
  const latest = useRef(moves);
  latest.current = moves;

  useLayoutEffect(() => {
    let cameByPointer = false;
    const point = (): void => {
      cameByPointer = true;
    };
    const press = (event: KeyboardEvent): void => {
      const { key, target } = event;
      if (key === "Tab") cameByPointer = false;
      const move = MOVES[key];
      if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const isOn = (selector: string): boolean =>
        target instanceof Element && target.matches(selector);
      const keepsKey =
        key === "Escape"
          ? document.querySelector("[role=tooltip], .plot-readout") && isOn(".term, .plot-probe")
          : isOn(".number-box input") || (!cameByPointer && isOn("input, [role=application]"));
      if (keepsKey && !key.startsWith("Page")) return;
      event.preventDefault();
      event.stopPropagation();
      // A key held down would run past the question to its answer.
      if (!event.repeat) latest.current[move]();
    };
    addEventListener("pointerdown", point, true);
    addEventListener("keydown", press, true);
    return () => {
      removeEventListener("pointerdown", point, true);
      removeEventListener("keydown", press, true);
    };
  }, []);
}
