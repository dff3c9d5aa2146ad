/** The grid that is drawn: the mesh subdivided, mirrored or shifted, with the cells that a cut keeps. */
import type { Layout } from "omegalab";

export type Vector = [number, number, number];
export type Cut = "none" | "half" | "eighth" | "slice";

/** Which part of the sample is drawn. */
export interface Section {
  cut: Cut;
  /** The axis (0 to 2) normal to the half cut and the slice. */
  axis: number;
  /** Where the slice lies along that axis, from 0 to 1. */
  position: number;
  /** Whether a sample with symmetry planes is completed by its mirror images. */
  mirror: boolean;
  /** The index of a grain to show alone. */
  grain: number | null;
}

/** A cell's extent along one axis: the layer of elements that it lies in, and where within it. */
export interface Interval {
  layer: number;
  from: number;
  to: number;
}

export interface Grid {
  layout: Layout;
  /** Cells along each axis. */
  size: Vector;
  intervals: Interval[][];
  /** The coordinates of the planes between cells. What is drawn fits the cube from −½ to ½. */
  planes: number[][];
  /** Cells along an element's edge. */
  refinement: number;
  /** The element of each cell, x fastest, or −1 where the cell is cut away. */
  elements: Int32Array;
  /** The grain shown alone. */
  grain: number | null;
  /** The sample goes on beyond the first planes as a mirror image, which shading must allow for. */
  isOctant?: boolean;
}

/** Cells along an edge: enough for a smooth surface, few enough to rebuild it in each frame. */
const CELLS = 32;
const SAME_PLANE = 1e-6;

export function buildGrid(layout: Layout, section: Section): Grid {
  const layers = [0, 1, 2].map((axis) => layersAlong(layout, section, axis));
  const longest = Math.max(...layers.map((along) => along.length));
  const refinement = Math.max(1, Math.floor(CELLS / longest));
  const axes = layers.map((along, axis) => {
    const half = along.length / longest / 2;
    const sliced = section.cut === "slice" && axis === section.axis;
    const cut = sliced ? (2 * Math.max(section.position, 0.01) - 1) * half : 0;
    return { ...subdivide(along, refinement, half, cut), cut };
  });
  const size = axes.map(({ intervals }) => intervals.length) as Vector;
  const beyond = axes.map(({ planes, cut }) => planes.map((plane) => plane > cut - SAME_PLANE));

  const n = layout.elements;
  const elements = new Int32Array(size[0] * size[1] * size[2]);
  const [xs, ys, zs] = axes.map(({ intervals }) => intervals);
  let cell = 0;
  for (let k = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) {
      for (let i = 0; i < size[0]; i++) {
        const element = xs[i].layer + n * (ys[j].layer + n * zs[k].layer);
        const otherGrain = section.grain !== null && layout.grains[element] !== section.grain;
        const removed = isRemoved(section, beyond[0][i], beyond[1][j], beyond[2][k]);
        elements[cell++] = otherGrain || removed ? -1 : element;
      }
    }
  }
  const planes = axes.map((axis) => axis.planes);
  return {
    layout,
    size,
    intervals: [xs, ys, zs],
    planes,
    refinement,
    elements,
    grain: section.grain,
  };
}

/** The element of a cell, or −1 where it is cut away or lies outside the grid. */
export function elementAt({ size, elements }: Grid, i: number, j: number, k: number): number {
  const outside = i < 0 || j < 0 || k < 0 || i >= size[0] || j >= size[1] || k >= size[2];
  return outside ? -1 : elements[i + size[0] * (j + size[1] * k)];
}

/** Which mirror image a cell lies in, with one bit for each axis across which it is reflected. */
export function imageAt(
  { intervals: [xs, ys, zs] }: Grid,
  i: number,
  j: number,
  k: number,
): number {
  const bit = ({ from, to }: Interval): number => Number(from > to);
  return bit(xs[i]) + 2 * bit(ys[j]) + 4 * bit(zs[k]);
}

function isRemoved({ cut, axis }: Section, x: boolean, y: boolean, z: boolean): boolean {
  if (cut === "none") return false;
  if (cut === "eighth") return x && y && z;
  return axis === 0 ? x : axis === 1 ? y : z;
}

/** The layers of elements along an axis, in the order drawn. */
function layersAlong(layout: Layout, section: Section, axis: number): Interval[] {
  const all = Array.from({ length: layout.elements }, (_, layer) => ({ layer, from: 0, to: 1 }));
  if (section.grain !== null) {
    return grainLayers(layout, section.grain, axis).map((layer) => all[layer]);
  }
  if (!(layout.mirrored && section.mirror)) return all;
  return [...all.map(({ layer }) => ({ layer, from: 1, to: 0 })).reverse(), ...all];
}

/** The layers that a grain spans, in one piece even where it crosses a periodic face. */
function grainLayers(layout: Layout, grain: number, axis: number): number[] {
  const n = layout.elements;
  const counts = new Array<number>(n).fill(0);
  layout.grains.forEach((owner, element) => {
    if (owner === grain) counts[Math.floor(element / n ** axis) % n]++;
  });
  const start = Math.max(counts.indexOf(0), 0);
  const order = counts.map((_, step) => (start + step) % n);
  const occupied = order.flatMap((layer, step) => (counts[layer] > 0 ? [step] : []));
  return occupied.length > 0 ? order.slice(occupied[0], occupied[occupied.length - 1] + 1) : order;
}

/** Splits layers that span −half to half into cells, with a plane between cells at `cut`. */
function subdivide(
  layers: Interval[],
  refinement: number,
  half: number,
  cut: number,
): { intervals: Interval[]; planes: number[] } {
  const thickness = (2 * half) / layers.length;
  const intervals: Interval[] = [];
  const planes = [-half];
  layers.forEach(({ layer, from, to }, index) => {
    const origin = index * thickness - half;
    const stops = Array.from({ length: refinement + 1 }, (_, step) => step / refinement);
    const extra = (cut - origin) / thickness;
    if (extra > 0 && extra < 1 && stops.every((stop) => Math.abs(stop - extra) > SAME_PLANE)) {
      stops.push(extra);
      stops.sort((a, b) => a - b);
    }
    const local = stops.map((stop) => from + stop * (to - from));
    for (let step = 1; step < stops.length; step++) {
      intervals.push({ layer, from: local[step - 1], to: local[step] });
      planes.push(origin + stops[step] * thickness);
    }
  });
  return { intervals, planes };
}
