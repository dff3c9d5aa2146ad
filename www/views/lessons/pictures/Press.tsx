import type { State } from "omegalab";
import type { JSX } from "preact";
import { EXAGGERATION, strained } from "./strained.ts";

const HALF = 20;

interface Props {
  state: State;
  isHeld: boolean;
  isAlongC: boolean;
}

/** The crystal in its press. It turns from grey to violet as it becomes ω. */
export function Press({ state, isHeld, isAlongC }: Props): JSX.Element {
  const up = isAlongC ? 2 : 0;
  const top = HALF * (1 + EXAGGERATION * state.strain[up][up]);
  const axis = isAlongC ? "c axis" : "axis 1";
  const square = { x: -HALF, y: -HALF, width: 2 * HALF, height: 2 * HALF };
  return (
    <svg
      class="picture press"
      viewBox="-34 -50 68 114"
      role="img"
      aria-label={`The crystal pressed along ${axis}, with its sides ${isHeld ? "held" : "free"}`}
      style={{ "--fraction": state.c }}
    >
      <rect class="ghost" {...square} />
      <rect class="crystal" {...square} transform={strained(state.strain, [1, up])} />
      {["", "scale(-1)"].map((side) => (
        <path class="load" d={`M0,${-top - 26}v22l-6-7m6 7 6-7`} transform={side} />
      ))}
      {isHeld && <path class="walls" d="M-25-26v52M25-26v52" />}
      <text y="58">{axis}</text>
    </svg>
  );
}
