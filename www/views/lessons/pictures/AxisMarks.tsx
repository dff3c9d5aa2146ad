import type { JSX } from "preact";

interface Props {
  at: readonly [x: number, y: number];
  right: string;
  up: string;
}

/** Names the two axes of a picture, in its corner. */
export function AxisMarks({ at, right, up }: Props): JSX.Element {
  return (
    <g class="axis-marks" transform={`translate(${at.join()})`}>
      <path d="M0-16V0H16" />
      <text x="22">{right}</text>
      <text y="-23">{up}</text>
    </g>
  );
}
