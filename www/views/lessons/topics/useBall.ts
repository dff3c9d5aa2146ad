import type { Landscape } from "omegalab";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MOST_PRESSURE, settings } from "../settings.ts";
import { prefersStillness } from "../useGlide.ts";
import { advance, arrived, hasArrived, isDirect, type Course, type Rolling } from "./rolling.ts";

/** In GPa. A smaller change is a drag, which the ball follows at once. */
const LEAP = 1;
/** After a stall, the ball does not leap. */
const LONGEST_STEP_SECONDS = 0.05;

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

  const restsAt = (at: number, from: number): number => landscapeAt(at, from).resting_fraction;
  const ball = useRolling({ pressure, phase, most: MOST_PRESSURE, restsAt });
  const { fraction } = ball;
  const hasLanded = fraction === ball.phase;
  return {
    pressure: ball.pressure,
    fraction,
    jumps: fraction === phase ? jumps : Math.max(jumps - 1, 0),
    landscape: landscapeAt(ball.pressure, hasLanded ? ball.phase : 1 - ball.phase, fraction),
  };
}

function useRolling(course: Course): Rolling {
  const [ball, setBall] = useState(arrived(course));
  const latest = useRef(course);
  latest.current = course;
  useLayoutEffect(() => {
    if (prefersStillness()) return setBall(arrived(course));
    const isDragged = Math.abs(course.pressure - ball.pressure) < LEAP && isDirect(ball, course);
    let now = isDragged ? { ...ball, pressure: course.pressure } : ball;
    let moved = performance.now();
    let request = 0;
    const tick = (): void => {
      const seconds = Math.min((performance.now() - moved) / 1000, LONGEST_STEP_SECONDS);
      moved = performance.now();
      now = advance(now, latest.current, seconds);
      setBall(now);
      if (!hasArrived(now, latest.current)) request = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(request);
  }, [course.pressure, course.phase]);
  return ball;
}
