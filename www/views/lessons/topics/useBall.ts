import type { Landscape } from "omegalab";
import { useLayoutEffect, useRef } from "preact/hooks";
import { settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";

/** The landscape at a pressure, for a crystal that was α (0) or ω (1) and is now at a fraction. */
export type LandscapeAt = (pressure: number, phase: number, fraction?: number) => Landscape;

export interface Ball {
  pressure: number;
  fraction: number;
  /** The jumps that it has completed. */
  jumps: number;
  landscape: Landscape;
}

/** Keeps count of the crystal's jumps as the controls change, and lets its ball roll after them. */
export function useBall(pressure: number, landscapeAt: LandscapeAt): Ball {
  const counted = settings.jumps.value;
  const phase = landscapeAt(pressure, counted % 2).resting_fraction;
  const jumps = phase === counted % 2 ? counted : ([1, 2, 3, 2] as const)[counted];
  useLayoutEffect(() => {
    if (jumps !== counted) settings.jumps.set(jumps);
  }, [jumps, counted]);

  // While the pressure glides to a new value, the ball waits until the ground lets it go.
  const shown = useGlide(pressure, 1);
  const goal = useRef(phase);
  goal.current = shown === pressure ? phase : landscapeAt(shown, goal.current).resting_fraction;
  const fraction = useGlide(goal.current, 0);
  const hasLanded = fraction === goal.current;
  return {
    pressure: shown,
    fraction,
    jumps: fraction === phase ? jumps : Math.max(jumps - 1, 0),
    landscape: landscapeAt(shown, hasLanded ? goal.current : 1 - goal.current, fraction),
  };
}
