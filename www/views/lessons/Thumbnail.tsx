import type { JSX } from "preact";
import type { Colour } from "../../styles/theme.ts";

type Stroke = [path: string, colour: Colour, style?: "filled" | "dashed"];

const AXES: Stroke = ["M22 8V64H142", "alpha"];

const dots = (across: number[], y: number): string =>
  across.map((x) => `M${x - 4} ${y}a4 4 0 1 0 8 0a4 4 0 1 0-8 0`).join("");

/** Sketches, not results: one for each lesson, in order. */
const SKETCHES: Stroke[][] = [
  [
    [
      dots([14, 32, 50], 20) + dots([5, 23, 41, 59], 36) + dots([14, 32, 50], 52),
      "alpha",
      "filled",
    ],
    ["M72 36h20l-6-5m6 5-6 5", "muted"],
    ["M108 36l12-21h24l12 21-12 21h-24z", "omega"],
    [dots([120, 144], 15) + dots([108, 156], 36) + dots([120, 144], 57), "omega", "filled"],
    [dots([132], 36), "series2", "filled"],
  ],
  [
    ["M14 36a16 24 0 1 0 32 0a16 24 0 1 0-32 0", "variant1", "filled"],
    ["M74 22a16 24-120 1 0 16 28a16 24-120 1 0-16-28", "variant2", "filled"],
    ["M142 22a16 24 120 1 0-16 28a16 24 120 1 0 16-28", "variant3", "filled"],
  ],
  [
    ["M30 57h76l26-42H56z", "variant2", "filled"],
    ["M70 6h44l-6-4m6 4-6 4M92 66H48l6-4m-6 4 6 4", "muted"],
  ],
  [
    ["M28 44Q82 0 136 58v10H28z", "alpha", "filled"],
    ["M28 30a7 7 0 1 0 14 0a7 7 0 1 0-14 0", "omega", "filled"],
  ],
  [
    AXES,
    ["M22 64 62 30l66-20", "series2"],
    ["M62 30l46 24 20-16", "omega"],
    ["M62 30 54 56", "series3", "dashed"],
  ],
  [
    ["M48 4h64v64H48z", "alpha", "filled"],
    ["M48 30 74 4h14L48 44zM48 62l58-58h6v10L58 68H48zM80 68l32-32v13L93 68z", "omega", "filled"],
  ],
  [
    ["M34 6h34l4 24-20 12-18-6zM98 44l28-6v28H90z", "variant1", "filled"],
    ["M68 6h36l-6 38-26-14z", "variant2", "filled"],
    ["M52 42l20-12 26 14-8 22H58z", "variant3", "filled"],
    ["M34 36l18 6 6 24H34zM104 6h22v32l-28 6z", "alpha", "filled"],
  ],
  [
    AXES,
    ["M22 12l50 18", "omega"],
    ["M22 54h120", "series3", "dashed"],
    ["M101 24c0-11 17-11 17-1 0 7-9 6-9 14m0 7v1", "muted"],
  ],
];

export function Thumbnail({ number }: { number: number }): JSX.Element {
  return (
    <svg class="lesson-thumbnail" viewBox="0 0 164 72" aria-hidden="true">
      {SKETCHES[number].map(([path, colour, style]) => (
        <path d={path} class={style} style={{ color: `var(--${colour})` }} />
      ))}
    </svg>
  );
}
