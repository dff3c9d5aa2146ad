import type { JSX } from "preact";
import type { Colour } from "../../styles/theme.ts";

type Stroke = [path: string, colour: Colour, style?: "filled" | "dashed"];

const AXES: Stroke = ["M22 8V64H142", "alpha"];

/** Sketches, not results: one for each lesson, in order. */
const SKETCHES: Stroke[][] = [
  [
    ["M48 36 39 14H21L12 36l9 22h18z", "variant1", "filled"],
    ["M103 31 93 18l-23 5-13 18 10 13 23-5z", "variant2", "filled"],
    ["M156 41 143 23l-23-5-10 13 13 18 23 5z", "variant3", "filled"],
  ],
  [
    ["M30 57h76l26-42H56z", "variant2", "filled"],
    ["M70 6h44l-6-4m6 4-6 4M92 66H48l6-4m-6 4 6 4", "muted"],
  ],
  [
    ["M112 60H52V12h60z", "omega", "filled"],
    ["M20 60h32m60-48h30M106 40l6-8 6 8M46 32l6 8 6-8", "omega"],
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
      {SKETCHES[number - 1].map(([path, colour, style]) => (
        <path d={path} class={style} style={{ color: `var(--${colour})` }} />
      ))}
    </svg>
  );
}
