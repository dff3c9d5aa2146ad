import type { Landscape } from "omegalab";
import type { JSX } from "preact";
import { dragging } from "./dragging.ts";

const HALF_WIDTH = 88;
const FLOOR = 92;
/** Picture units to a GPa of energy, unless the ends would then lie further up or down than REACH. */
const SCALE = 3600;
const REACH = 80;
const RADIUS = 8;

interface Props {
  /** Computed at the ball's fraction. */
  landscape: Landscape;
  fraction: number;
  /** From 0 at the picture's left edge to 1 at its right. */
  onDrag: (share: number) => void;
}

/** The energy against the fraction of ω, as ground on which a ball rolls. */
export function Hill({ landscape, fraction, onDrag }: Props): JSX.Element {
  const { points, energy, driving_force: force, hilltop } = landscape;
  // Only differences of energy matter, so the ground tips about its middle, as a seesaw does.
  const middle = points[points.length - 1][1] / 2;
  const scale = Math.min(SCALE, REACH / Math.abs(middle));
  const place = ([c, g]: number[]): number[] => [HALF_WIDTH * (2 * c - 1), scale * (middle - g)];
  const ground = `M${points.map((point) => place(point).join()).join("L")}`;
  const [x, y] = place([fraction, energy]);
  const ballY = y - RADIUS * Math.hypot(1, (scale * force) / (2 * HALF_WIDTH));
  const [topX, topY] = hilltop ? place(hilltop) : [];
  const [left, right] = [0, points.length - 1].map((end) => place(points[end])[1]);
  const wall = HALF_WIDTH + RADIUS;
  return (
    <svg
      class="picture hill draggable"
      viewBox="-122 -104 232 232"
      role="img"
      aria-label={`The energy landscape, with the ball at the ${fraction < 0.5 ? "α" : "ω"} end`}
      {...dragging(([share]) => onDrag(0.5 + 1.25 * share))}
    >
      <path class="earth" d={`${ground}H${wall}V${FLOOR}H${-wall}V${left}z`} />
      <path
        class="ground"
        d={`M${-wall},${left - 22}v22L${ground.slice(1)}H${wall}V${right - 22}`}
      />
      {hilltop && <circle class="hilltop" cx={topX} cy={topY} r="2.5" />}
      <circle class="ball" cx={x} cy={ballY} r={RADIUS} style={{ "--fraction": fraction }} />
      <text x={-HALF_WIDTH + 6} y={FLOOR + 11}>
        all α
      </text>
      <text x={HALF_WIDTH - 6} y={FLOOR + 11}>
        all ω
      </text>
      <text y={FLOOR + 25}>Fraction of ω, c</text>
      <text transform="translate(-112) rotate(-90)">Energy G</text>
    </svg>
  );
}
