import { useLayoutEffect, useState } from "preact/hooks";

const GLIDE_MS = 900;

export const prefersStillness = (): boolean =>
  matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * Follows a value: at once over a change below `leap`, as in a drag, and smoothly over a larger
 * one, so that the eye can follow the figure from one state to the next.
 */
export function useGlide(target: number, leap: number, initial = target): number {
  const [shown, setShown] = useState(initial);
  useLayoutEffect(() => {
    const from = shown;
    if (Math.abs(target - from) < leap || prefersStillness()) {
      setShown(target);
      return;
    }
    const began = performance.now();
    let request = requestAnimationFrame(function tick() {
      const left = Math.max(1 - (performance.now() - began) / GLIDE_MS, 0);
      setShown(target + (from - target) * left ** 2);
      if (left > 0) request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [target, leap]);
  return shown;
}
