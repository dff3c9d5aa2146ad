/** How the ball gets from one state to another without ever climbing the hill. */

export interface Rolling {
  pressure: number;
  /** The end at which the ball rests, or to which it rolls: 0 for α and 1 for ω. */
  phase: number;
  fraction: number;
}

export interface Course {
  /** Where the ball is wanted. It must be able to rest there. */
  pressure: number;
  phase: number;
  /** The highest pressure to be had. The lowest is zero. */
  most: number;
  /** The end at which a ball that was at `phase` comes to rest. */
  restsAt: (pressure: number, phase: number) => number;
}

const GPA_PER_SECOND = 4;
const ROLL_SECONDS = 0.7;

export const arrived = ({ pressure, phase }: Course): Rolling => ({
  pressure,
  phase,
  fraction: phase,
});

export function hasArrived(ball: Rolling, { pressure, phase }: Course): boolean {
  return ball.pressure === pressure && ball.phase === phase && ball.fraction === phase;
}

/** Whether the wanted pressure by itself leaves the ball at the wanted end. */
export function isDirect(ball: Rolling, { pressure, phase, restsAt }: Course): boolean {
  return restsAt(pressure, ball.phase) === phase;
}

/** The pressure waits while the ball rolls, and goes round by the jump if the phase needs it. */
export function advance(ball: Rolling, course: Course, seconds: number): Rolling {
  const phase = course.restsAt(ball.pressure, ball.phase);
  if (ball.fraction !== phase) {
    return { ...ball, phase, fraction: towards(ball.fraction, phase, seconds / ROLL_SECONDS) };
  }
  const aim = isDirect({ ...ball, phase }, course) ? course.pressure : course.phase * course.most;
  // A threshold that was raised on the way can leave no pressure that frees the ball.
  if (course.restsAt(aim, phase) !== course.phase) return arrived(course);
  return { ...ball, phase, pressure: towards(ball.pressure, aim, GPA_PER_SECOND * seconds) };
}

function towards(from: number, to: number, step: number): number {
  return Math.abs(to - from) <= step ? to : from + Math.sign(to - from) * step;
}
