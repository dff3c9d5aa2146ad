/** The sheet as it is drawn: its elements and nodes, with their mirror images if those are shown. */
import type { Layout } from "omegalab";
import type { Point } from "../../plot/spec.ts";

/** Passes of smoothing along a grain boundary, and the most that they move a node, in elements. */
const [SMOOTHING_PASSES, LARGEST_SHIFT] = [10, 0.48];

export class SheetGrid {
  /** Drawn elements along an edge. */
  readonly size: number;
  /** For each drawn element, x fastest, the simulated one that it shows. */
  readonly elements: Uint32Array;
  /** For each drawn element, the sites of its grain at the 4 × 4 nodes around it. */
  readonly stencils: Uint32Array;
  /** Pairs of drawn nodes, each the ends of a piece of grain boundary. */
  readonly boundaries: number[] = [];
  /** The drawn elements that come before the simulated ones, along each axis. */
  private readonly offset: number;
  /** x and y by which each node is drawn out of its place, in elements. */
  private readonly shifts: Float32Array;

  /** Grain boundaries are drawn smooth, unless `showsSteps` asks for the mesh as it is. */
  constructor(
    readonly layout: Layout,
    readonly isMirrored: boolean,
    showsSteps: boolean,
  ) {
    const n = layout.elements;
    this.offset = isMirrored ? n : 0;
    const size = (this.size = n + this.offset);
    const source = (i: number): number => Math.floor(Math.abs(i + 0.5 - this.offset));
    this.elements = Uint32Array.from(
      { length: size * size },
      (_, at) => source(at % size) + n * source(Math.floor(at / size)),
    );
    this.stencils = new Uint32Array(16 * size * size);
    for (let j = 0; j < size; j++) {
      for (let i = 0; i < size; i++) {
        this.fillStencil(i, j);
        const [grain, node] = [this.grainAt(i, j), this.node(i, j)];
        if (i > 0 && this.grainAt(i - 1, j) !== grain) this.boundaries.push(node, node + size + 1);
        if (j > 0 && this.grainAt(i, j - 1) !== grain) this.boundaries.push(node, node + 1);
      }
    }
    this.shifts = new Float32Array(2 * (size + 1) ** 2);
    if (!showsSteps) this.smoothBoundaries();
  }

  node(i: number, j: number): number {
    return i + (this.size + 1) * j;
  }

  /** The nodes of one edge, in the order of the other axis. Side 0 is the lower or the left one. */
  edge(axis: number, side: number): number[] {
    const fixed = side * this.size;
    return Array.from({ length: this.size + 1 }, (_, along) =>
      axis === 0 ? this.node(fixed, along) : this.node(along, fixed),
    );
  }

  /** A field's sign at a node, given its `mirrorSigns`. What a plane reverses is zero on it. */
  sign(i: number, j: number, signs: Int8Array): number {
    const across = (index: number, image: number): number =>
      signs[image] < 0 ? Math.sign(index - this.offset) : 1;
    return across(i, 1) * across(j, 2);
  }

  /** Where a drawn node lies in the simulated unit square. */
  reference(node: number): Point {
    const along = (i: number): number => Math.abs(i - this.offset) / this.layout.elements;
    return [along(node % (this.size + 1)), along(Math.floor(node / (this.size + 1)))];
  }

  /** x and y of each drawn node, about the centre and in units of the undeformed drawn edge. */
  positions(displacement: Float32Array | undefined, magnification: number): Float32Array {
    const { size, offset } = this;
    const n = this.layout.elements;
    const points = new Float32Array(2 * (size + 1) ** 2);
    const sums = new Float64Array(2);
    for (let j = -offset, at = 0; j <= n; j++) {
      for (let i = -offset; i <= n; i++) {
        const source = 2 * (Math.abs(i) + (n + 1) * Math.abs(j));
        for (let axis = 0; axis < 2; axis++, at++) {
          const index = axis === 0 ? i : j;
          const moved = magnification * n * (displacement?.[source + axis] ?? 0);
          points[at] = (index + this.shifts[at] + (index < 0 ? -moved : moved)) / size;
          sums[axis] += points[at];
        }
      }
    }
    for (let at = 0; at < points.length; at++) points[at] -= (2 * sums[at & 1]) / points.length;
    return points;
  }

  /** Moves each node of a boundary towards its two neighbours. Junctions and ends stay. */
  private smoothBoundaries(): void {
    const { boundaries, shifts } = this;
    const row = this.size + 1;
    const neighbours = new Map<number, number[]>();
    boundaries.forEach((node, at) =>
      neighbours.set(node, [...(neighbours.get(node) ?? []), boundaries[at ^ 1]]),
    );
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
      const before = shifts.slice();
      for (const [node, ends] of neighbours) {
        if (ends.length !== 2) continue;
        for (const axis of [0, 1]) {
          const place = (of: number): number => (axis === 0 ? of % row : Math.floor(of / row));
          const [own, a, b] = [node, ...ends].map((of) => place(of) + before[2 * of + axis]);
          const shift = (2 * own + a + b) / 4 - place(node);
          shifts[2 * node + axis] = Math.min(Math.max(shift, -LARGEST_SHIFT), LARGEST_SHIFT);
        }
      }
    }
  }

  grainAt(i: number, j: number): number {
    const isInside = i >= 0 && j >= 0 && i < this.size && j < this.size;
    return isInside ? this.layout.grains[this.elements[i + this.size * j]] : -1;
  }

  /** Where the grain does not reach a node, the element's own nearest corner stands in. */
  private fillStencil(i: number, j: number): void {
    const grain = this.grainAt(i, j);
    for (let k = 0; k < 16; k++) {
      const [x, y] = [(k & 3) - 1, (k >> 2) - 1];
      this.stencils[16 * (i + this.size * j) + k] =
        this.siteAt(i + x, j + y, grain) ??
        this.siteAt(i + Number(x > 0), j + Number(y > 0), grain) ??
        0;
    }
  }

  private siteAt(i: number, j: number, grain: number): number | undefined {
    for (let corner = 0; corner < 4; corner++) {
      const [x, y] = [i - (corner & 1), j - (corner >> 1)];
      if (this.grainAt(x, y) !== grain) continue;
      const element = this.elements[x + this.size * y];
      const reflection = Number(x < this.offset) + 2 * Number(y < this.offset);
      return this.layout.corners[8 * element + (corner ^ reflection)];
    }
    return undefined;
  }
}
