// The jumps lie at (Δψ ± A)/v, moved by the work of the shear and by the threshold.
import assert from "node:assert/strict";
import { test } from "node:test";
import { advance, hasArrived, type Course } from "../../www/views/lessons/topics/rolling.ts";

/** The states of the lesson on hysteresis: its opening, and then each “Show me”. */
const STATES = [
  { up: 5.063, down: 1.519, pressure: 0, phase: 0 },
  { up: 5.063, down: 1.519, pressure: 1.51, phase: 0 },
  { up: 5.063, down: 1.519, pressure: 3.29, phase: 1 },
  { up: 3.293, down: 3.289, pressure: 4.5, phase: 1 },
  { up: 3.293, down: -0.251, pressure: 0, phase: 1 },
  { up: 5.063, down: -0.38, pressure: 0, phase: 1 },
];

function courseTo({ up, down, pressure, phase }: (typeof STATES)[number]): Course {
  const restsAt = (at: number, from: number): number => (at >= up ? 1 : at <= down ? 0 : from);
  return { pressure, phase, most: 6.5, restsAt };
}

test("from every state to every other, the ball rolls only beyond a jump, and arrives", () => {
  for (const from of STATES) {
    for (const to of STATES) {
      const [course, name] = [courseTo(to), JSON.stringify({ from, to })];
      let ball = { pressure: from.pressure, phase: from.phase, fraction: from.phase };
      for (let step = 0; !hasArrived(ball, course); step++) {
        assert.ok(step < 400, `never arrives: ${name}`);
        const next = advance(ball, course, 1 / 60);
        if (next.fraction > ball.fraction) assert.ok(next.pressure >= to.up, name);
        if (next.fraction < ball.fraction) assert.ok(next.pressure <= to.down, name);
        assert.ok(Math.abs(next.pressure - ball.pressure) < 0.1, `leaps: ${name}`);
        ball = next;
      }
    }
  }
});

test("a ball that no pressure can free is put in its place", () => {
  const course = courseTo({ ...STATES[5], phase: 0 });
  assert.ok(hasArrived(advance({ pressure: 3, phase: 1, fraction: 1 }, course, 0.01), course));
});
