import { stressPlanes } from "omegalab";
import type { JSX } from "preact";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { Camera, dragPose, type Vector } from "../../../plot/camera.ts";
import { pointOn } from "../../../plot/polygon.ts";
import { validCase } from "../../../state/index.ts";
import { variantColour } from "../../../styles/theme.ts";
import { Card, fixed, significant, type TableData } from "../../../ui/index.ts";
import { Guarded } from "../Guarded.tsx";
import { settings } from "../settings.ts";
import { display } from "../../../ui/units.ts";

type Report = ReturnType<typeof stressPlanes>;

const AXES = ["σ₁₁", "σ₂₂", "σ₃₃"];

/** The three start planes in the space of normal stresses, in a box that turns. */
export function StressPlanes(): JSX.Element {
  const camera = new Camera(...settings.camera.value);
  return (
    <Card title="The three planes">
      <Guarded call={() => stressPlanes(validCase.value, {})}>
        {(report) => (
          <Plot
            source={{ of: "criteria", case: validCase.value }}
            spec={planesSpec(report, camera)}
            height={24}
            onTurn={turn}
            readout={(at) => readout(report, camera, at)}
            table={() => cornersTable(report)}
            caption="Drag to turn. The dot is your stress. α → ω starts on these planes, at your shear stresses. Without shear the planes of variants 2 and 3 coincide."
          />
        )}
      </Guarded>
    </Card>
  );
}

function turn(right: number, down: number): void {
  const [azimuth, elevation] = settings.camera.value;
  const pose = dragPose({ azimuth, elevation, zoom: 1 }, right, down);
  settings.camera.set([pose.azimuth, pose.elevation]);
}

/** A stress as a place in a box from −1 to 1. */
function inBox({ range: [min, max] }: Report, stress: Vector): Vector {
  return stress.map((value) => (2 * value - min - max) / (max - min));
}

function fromBox({ range: [min, max] }: Report, place: Vector): Vector {
  return place.map((value) => (value * (max - min) + min + max) / 2);
}

function outlineKey(polygon: Vector[]): string {
  return polygon
    .flat()
    .map((stress) => fixed(stress, 4))
    .join();
}

function planesSpec(report: Report, camera: Camera): PlotSpec {
  const seen = (stress: Vector): Point => camera.flatten(inBox(report, stress));
  const planes = report.start_planes.flatMap(({ variant, polygon, leading }): Layer[] => {
    const colour = variantColour(variant);
    const outline = (corners: Vector[]): Point[] => [...corners, ...corners.slice(0, 1)].map(seen);
    const label = `Variant ${variant}`;
    // Coinciding planes share one grey, as tied variants do on the map.
    const twins = report.start_planes.filter(
      (other) => outlineKey(other.polygon) === outlineKey(polygon),
    ).length;
    const fill = { kind: "area", colour: twins > 1 ? "alpha" : colour } as const;
    return [
      { ...fill, points: polygon.map(seen), opacity: 0.06 / twins },
      { kind: "line", points: outline(polygon), colour, width: 1, opacity: 0.45 },
      { ...fill, points: leading.map(seen), opacity: 0.4 / twins },
      { kind: "line", points: outline(leading), colour, label, dashed: variant === 3 },
    ];
  });
  const diagonal = report.range.map((end) => seen([end, end, end]));
  const [x, y] = report.point;
  return {
    title: "Start planes in the space of normal stresses",
    x: { label: "Across", range: [-1.85, 1.85] },
    y: { label: "Up", range: [-1.95, 1.7] },
    equalAspect: true,
    hideAxes: true,
    layers: [
      ...boxLayers(report, camera),
      ...planes,
      {
        kind: "line",
        points: diagonal,
        colour: "muted",
        width: 1,
        dashed: true,
        label: "Hydrostatic",
      },
      {
        kind: "line",
        points: [seen(report.point), seen([x, y, report.range[0]])],
        colour: "ink",
        width: 1,
      },
      { kind: "marker", at: seen(report.point), colour: "ink", text: "σ", side: "right" },
      display.value.sign < 0 && {
        kind: "marker",
        shape: "none",
        at: [-1.45, 1.55],
        text: "Compression +",
      },
    ],
  };
}

/** The box's twelve edges, with each axis named along an edge on the outline. */
function boxLayers(report: Report, camera: Camera): Layer[] {
  const { unit, perGpa, sign } = display.value;
  return AXES.flatMap((name, axis): Layer[] => {
    const edges = [-1, 1].flatMap((a) =>
      [-1, 1].map(
        (b) =>
          (along: number, out = 1) =>
            [a * out, b * out].toSpliced(axis, 0, along),
      ),
    );
    const prominence = (edge: (typeof edges)[number]): number => {
      const [right, up, near] = camera.see(edge(0));
      return axis === 2 ? -right : 0.01 * near - up;
    };
    const named = edges.reduce((best, edge) => (prominence(edge) > prominence(best) ? edge : best));
    const text = (at: Vector, words: string): Layer => ({
      kind: "marker",
      shape: "none",
      at: camera.flatten(at),
      text: words,
    });
    return [
      ...edges.map((edge): Layer => {
        const points = [camera.flatten(edge(-1)), camera.flatten(edge(1))];
        return {
          kind: "line",
          points,
          colour: "muted",
          width: 1,
          opacity: edge === named ? 1 : 0.25,
        };
      }),
      text(named(0, 1.3), `${name} (${unit})`),
      ...report.range.map((end, index) =>
        text(named(index ? 0.92 : -0.92, 1.14), significant(sign * perGpa * end, 3)),
      ),
    ];
  });
}

function readout(report: Report, camera: Camera, at: Point): string[] | null {
  const { sign, text } = display.value;
  const hits = report.start_planes.flatMap(({ variant, leading }) => {
    const place = pointOn(
      leading.map((corner) => inBox(report, corner)),
      camera,
      at,
    );
    return place ? [{ variant, place, nearness: camera.see(place)[2] }] : [];
  });
  const [nearest] = hits.sort((a, b) => b.nearness - a.nearness);
  if (!nearest) return null;
  const stress = fromBox(report, nearest.place);
  return [
    `Variant ${nearest.variant} starts at`,
    ...AXES.map((name, axis) => `${name} = ${text(sign * stress[axis])}`),
  ];
}

function cornersTable({ start_planes }: Report): TableData {
  const { unit, perGpa, sign } = display.value;
  return {
    columns: [
      "Corner of the plane of",
      ...AXES.map((name) => `${name}${sign < 0 ? ", compression +" : ""} (${unit})`),
    ],
    rows: start_planes.flatMap(({ variant, polygon }) =>
      polygon.map((corner) => [`Variant ${variant}`, ...corner.map((gpa) => sign * perGpa * gpa)]),
    ),
  };
}
