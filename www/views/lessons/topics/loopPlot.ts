import type { HysteresisLoop } from "omegalab";
import type { Layer, PlotSpec, Point } from "../../../plot/index.ts";
import { MOST_PRESSURE } from "../settings.ts";

const PRESSURES: Point = [-1, MOST_PRESSURE];

export interface Journey {
  /** The loop that the ball follows. */
  loop: HysteresisLoop;
  /** The ball, as its pressure and its fraction of ω. */
  ball: Point;
  /** How many of the loop's two jumps the ball has completed. */
  jumps: number;
  /** Whether to dash the jump back before the ball has made it. */
  showsWayBack: boolean;
  /** Whether to show where the top of the hill lies at each pressure. */
  showsHilltop: boolean;
}

/** The loop, drawn as far as the ball has gone. */
export function loopSpec({ loop, ball, jumps, showsWayBack, showsHilltop }: Journey): PlotSpec {
  const { start_pressure: up, reverse_start_pressure: down } = loop;
  const [pressure, fraction] = ball;
  const top = Math.max(up, pressure);
  const rise: Point[] = [
    [up, 0],
    [up, jumps > 0 ? 1 : fraction],
  ];
  const fall: Point[] = [
    [down, 1],
    [down, jumps > 1 ? 0 : fraction],
  ];
  const hasRisen = jumps > 0 || fraction > 0;
  const hasFallen = jumps > 1 || (jumps > 0 && fraction < 1);
  const loading: Point[] = [[0, 0], ...(hasRisen ? rise : [ball])];
  const unloading: Point[] = [[top, 1], ...(hasFallen ? fall : [ball])];
  if (jumps > 0) loading.push([top, 1]);
  if (jumps > 1) unloading.push([Math.max(Math.min(down, pressure), 0), 0]);
  const leg = (label: string, points: Point[], jump: Point[] | false, style: object): Layer[] => {
    const line = { kind: "line", legend: false, ...style } as const;
    const arrow = jump ? [{ ...line, points: jump, arrow: true, guide: true }] : [];
    return [{ ...line, points, label }, ...arrow];
  };
  const band = (from: number, to: number, low: number, high: number): Point[] => [
    [from, low],
    [to, low],
    [to, high],
    [from, high],
  ];
  return {
    title: "Fraction of ω against pressure",
    x: { label: "Pressure p", unit: "GPa", range: PRESSURES },
    y: { label: "Fraction of ω, c", range: [-0.1, 1.1] },
    layers: [
      { kind: "area", points: band(PRESSURES[0], 0, -1, 2), colour: "alpha", guide: true },
      jumps > 1 && { kind: "area", points: band(down, up, 0, 1), opacity: 0.08, guide: true },
      showsWayBack &&
        jumps === 1 && {
          kind: "line",
          points: [
            [pressure, 1],
            [down, 1],
            [down, 0],
          ],
          colour: "series2",
          width: 2,
          dashed: true,
          label: "The way back",
          legend: false,
        },
      ...(jumps > 0
        ? leg("Unloading", unloading, jumps > 1 && fall, { colour: "series2", width: 3 })
        : []),
      ...leg("Loading", loading, jumps > 0 && rise, { colour: "omega", width: 3 }),
      showsHilltop && {
        kind: "line",
        points: loop.equilibrium,
        colour: "ink",
        width: 1.25,
        dashed: true,
        label: "Top of the hill",
        legend: false,
      },
      { kind: "marker", shape: "handle", at: ball, colour: "ink", label: "Ball", legend: false },
    ],
  };
}
