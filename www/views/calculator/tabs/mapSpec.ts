/** The plot of a map of stress space. */
import type { StressAxis, StressMap as Report } from "omegalab";
import type { Layer, PlotSpec, Point, Range } from "../../../plot/index.ts";
import { variantColour } from "../../../styles/theme.ts";
import { display, scaled } from "../../../ui/units.ts";

export const AXIS_NAMES: Record<StressAxis, string> = {
  pressure: "Pressure p",
  deviator: "Von Mises stress",
  differential: "Differential stress t",
  sigma11: "Normal σ₁₁",
  sigma22: "Normal σ₂₂",
  sigma33: "Normal σ₃₃",
  sigma12: "Shear σ₁₂",
  sigma13: "Shear σ₁₃",
  sigma23: "Shear σ₂₃",
  s11: "Deviator S₁₁",
  s22: "Deviator S₂₂",
  s33: "Deviator S₃₃",
};

export function mapSpec(report: Report, perX: number, perY: number): PlotSpec {
  const { unit, sign } = display.value;
  const shown = (points: readonly Point[]): Point[] => scaled(points, perX, perY);
  const axis = (name: StressAxis, [min, max]: Range, factor: number) => ({
    label: AXIS_NAMES[name] + (sign < 0 && factor < 0 ? ", compression +" : ""),
    unit,
    range: [min * factor, max * factor] as const,
  });
  const regions = report.regions.flatMap(({ variants, polygon, transformed }): Layer[] => {
    const colour = variants.length === 1 ? variantColour(variants[0]) : "alpha";
    const label = variants.length > 1 ? `Variants ${variants.join(", ")} tied` : undefined;
    return [
      { kind: "area", points: shown(polygon), colour, opacity: 0.06, guide: true },
      { kind: "area", points: shown(transformed), colour, opacity: 0.22, guide: true, label },
    ];
  });
  const lines = (all: Report["start_lines"], dashed: boolean): Layer[] =>
    all.flatMap(({ variant, line, leading }): Layer[] => {
      const style = { kind: "line", colour: variantColour(variant), dashed } as const;
      const label = dashed ? `Variant ${variant} reverts` : `Variant ${variant}`;
      return [
        {
          ...style,
          points: shown(leading),
          width: dashed ? 1.75 : 3,
          guide: true,
          label,
          legend: !dashed,
        },
        { ...style, points: shown(line), width: 1, opacity: 0.85, label, legend: false },
      ];
    });
  const [at] = shown([report.point]);
  return {
    title: "Transformation map in stress space",
    x: axis(report.x, report.x_range, perX),
    y: axis(report.y, report.y_range, perY),
    layers: [
      ...regions,
      ...lines(report.reverse_lines, true),
      ...lines(report.start_lines, false),
      { kind: "line", points: [], colour: "muted", width: 1.5, dashed: true, label: "ω → α" },
      ...phaseNames(report).map(({ text, corners }): Layer => {
        return {
          kind: "marker",
          shape: "none",
          at: shown([placeWithin(corners, report)])[0],
          text,
        };
      }),
      { kind: "marker", at, shape: "handle", colour: "ink", label: "Your stress", legend: false },
    ],
  };
}

/** Each phase's name and the corners of its region, which is convex. */
function phaseNames({ regions, start_lines }: Report): { text: string; corners: Point[] }[] {
  const omega = regions.map(({ variants, transformed }) => ({
    text: variants.map((variant) => `ω${"₁₂₃"[variant - 1]}`).join(" "),
    corners: transformed,
  }));
  const inOmega = new Set(omega.flatMap(({ corners }) => corners.map(String)));
  const alpha = [
    ...regions.flatMap(({ polygon }) => polygon.filter((corner) => !inOmega.has(String(corner)))),
    ...start_lines.flatMap(({ leading }) => leading),
  ];
  return [...omega, { text: "α", corners: alpha }].filter(({ corners }) => corners.length > 0);
}

/** Inside a convex region, and towards its corner furthest from the user's point. */
function placeWithin(corners: Point[], { point, x_range, y_range }: Report): Point {
  const gap = ([x, y]: Point): number =>
    Math.hypot(
      (x - point[0]) / (x_range[1] - x_range[0]),
      (y - point[1]) / (y_range[1] - y_range[0]),
    );
  const furthest = corners.reduce((best, corner) => (gap(corner) > gap(best) ? corner : best));
  const along = (axis: 0 | 1): number =>
    0.35 * furthest[axis] +
    (0.65 * corners.reduce((sum, corner) => sum + corner[axis], 0)) / corners.length;
  return [along(0), along(1)];
}
