/** Finds the frames of several runs that can be compared. */
import { legsOf } from "../../plot/directions.ts";

export interface Moment {
  by: "c" | "load";
  value: number;
  isUnloading: boolean;
}

export interface Found<Frame> {
  frame: Frame;
  /** False if the run does not pass the moment. The frame is then the nearest that it has. */
  isReached: boolean;
}

/** The frame nearest to where a run first passes a moment, on a leg in its direction. */
export function frameAt<Frame extends { row: number }>(
  history: readonly { c: number; load: number }[],
  frames: readonly Frame[],
  { by, value, isUnloading }: Moment,
): Found<Frame> | null {
  const miss = (row: number): number => history[row][by] - value;
  const nearest = (among: readonly Frame[]): Frame =>
    among.reduce((best, next) =>
      Math.abs(miss(next.row)) < Math.abs(miss(best.row)) ? next : best,
    );
  const legs = legsOf(history).filter((leg) => leg.isUnloading === isUnloading);
  for (const { first, last } of legs) {
    for (let row = first; row < last; row++) {
      if (miss(row) * miss(row + 1) > 0) continue;
      const around = [
        frames.findLast((frame) => frame.row <= row),
        frames.find((frame) => frame.row > row),
      ].filter((frame) => frame !== undefined);
      if (around.length > 0) return { frame: nearest(around), isReached: true };
    }
  }
  const onLegs = frames.filter(({ row }) =>
    legs.some((leg) => leg.first <= row && row <= leg.last),
  );
  const among = onLegs.length > 0 ? onLegs : frames.slice(-1);
  return among.length > 0 ? { frame: nearest(among), isReached: false } : null;
}
