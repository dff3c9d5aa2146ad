/** Colours one element at a time, as a square tile with about one texel to each pixel. */
import type { FieldFrame } from "omegalab";
import type { Colouring } from "../cube/colouring.ts";
import { RAMP_STEPS } from "../cube/palette.ts";
import type { SheetGrid } from "./grid.ts";
import { levelsOf, type Levels } from "./levels.ts";

/** An element gets one colour if the levels around it, which span 2, differ by less than this. */
const FLAT = 2 / RAMP_STEPS;
/** As in the core's dominant variant, a leader is this far ahead of both others. */
const LEAD = 0.01;
const [OPAQUE, FAINT] = [0xff000000, 0x38000000];

export class Tiles {
  /** The last tile, x fastest. */
  readonly texels: Uint32Array;
  private readonly levels: Levels;
  private readonly weights: Float32Array;
  private readonly nodes = new Float32Array(16);
  private readonly rows: Float32Array;
  private readonly shades: Float32Array;
  private readonly variants: Float32Array[];

  /** Grains other than `grain` are faint. `frame` is given where variants choose the ramp. */
  constructor(
    readonly side: number,
    private readonly grid: SheetGrid,
    private readonly colouring: Colouring,
    private readonly grain: number | null,
    private readonly frame: FieldFrame | null,
  ) {
    this.levels = levelsOf(colouring);
    this.texels = new Uint32Array(side * side);
    this.weights = Float32Array.from({ length: 4 * side }, (_, at) =>
      cubic(((at >> 2) + 0.5) / side + 1 - (at & 3)),
    );
    this.rows = new Float32Array(4 * side);
    [this.shades, ...this.variants] = [0, 1, 2, 3].map(() => new Float32Array(side * side));
  }

  /** Returns the colour of an element that has only one. Otherwise fills `texels`, and returns 0. */
  paint(i: number, j: number): number {
    const { grid, texels, shades, nodes } = this;
    const { palette, ramps, signs } = this.colouring;
    const drawn = i + grid.size * j;
    const element = grid.elements[drawn];
    const isFaint = this.grain !== null && grid.layout.grains[element] !== this.grain;
    const opacity = isFaint ? FAINT : OPAQUE;
    const ramp = palette[(ramps?.[element] ?? 0) % palette.length];
    const { values, steps } = this.levels;
    const middle = (steps.length - 1) / 2;
    const step = (level: number): number => steps[(middle + middle * level + 0.5) | 0];

    this.gather(drawn, values, 1, 0);
    if (signs)
      nodes.forEach((_, k) => (nodes[k] *= grid.sign(i + (k & 3) - 1, j + (k >> 2) - 1, signs)));
    const fractions = this.hasRivalVariants(i, j) ? this.frame?.fractions : undefined;
    if (!fractions && isFlat(nodes)) return ramp[step(nodes[5])] | opacity;
    this.interpolate(shades);
    if (!fractions) {
      for (let at = 0; at < texels.length; at++) texels[at] = ramp[step(shades[at])] | opacity;
      return 0;
    }
    // Where variants meet, each texel takes its own leader, so that the line between them is smooth.
    this.variants.forEach((shares, variant) => {
      this.gather(drawn, fractions, 3, variant);
      this.interpolate(shares);
    });
    const [first, second, third] = this.variants;
    for (let at = 0; at < texels.length; at++) {
      texels[at] = palette[leader(first[at], second[at], third[at])][step(shades[at])] | opacity;
    }
    return 0;
  }

  /** Whether the elements around one differ in their dominant variant. */
  private hasRivalVariants(i: number, j: number): boolean {
    const { ramps } = this.colouring;
    if (!this.frame || !ramps) return false;
    const { size, elements } = this.grid;
    let seen = 0;
    for (let y = Math.max(j - 1, 0); y < Math.min(j + 2, size); y++) {
      for (let x = Math.max(i - 1, 0); x < Math.min(i + 2, size); x++) {
        seen |= 1 << ramps[elements[x + size * y]];
      }
    }
    return (seen & (seen - 1)) !== 0;
  }

  /** Takes one component of a field at the nodes around an element. */
  private gather(drawn: number, field: Float32Array, stride: number, component: number): void {
    for (let k = 0; k < 16; k++)
      this.nodes[k] = field[stride * this.grid.stencils[16 * drawn + k] + component];
  }

  private interpolate(tile: Float32Array): void {
    const { side, weights, nodes, rows } = this;
    for (let row = 0; row < 4; row++) {
      for (let x = 0; x < side; x++) {
        let sum = 0;
        for (let k = 0; k < 4; k++) sum += weights[4 * x + k] * nodes[4 * row + k];
        rows[row * side + x] = sum;
      }
    }
    for (let y = 0, at = 0; y < side; y++) {
      const a = weights[4 * y];
      const b = weights[4 * y + 1];
      const c = weights[4 * y + 2];
      const d = weights[4 * y + 3];
      for (let x = 0; x < side; x++) {
        tile[at++] =
          a * rows[x] + b * rows[side + x] + c * rows[2 * side + x] + d * rows[3 * side + x];
      }
    }
  }
}

function isFlat(levels: Float32Array): boolean {
  for (let k = 1; k < levels.length; k++) if (Math.abs(levels[k] - levels[0]) > FLAT) return false;
  return true;
}

/** 1 to 3, or 0 for a tie. */
function leader(first: number, second: number, third: number): number {
  if (first - LEAD > Math.max(second, third)) return 1;
  if (second - LEAD > Math.max(first, third)) return 2;
  return third - LEAD > Math.max(first, second) ? 3 : 0;
}

/**
 * The weight of a node so many elements away, in the cubic B-spline. Unlike a curve through the
 * nodes, it does not show the mesh as ripples along a slanting interface, and it never overshoots.
 */
function cubic(offset: number): number {
  const t = Math.abs(offset);
  return t < 1 ? 2 / 3 + t * t * (t / 2 - 1) : (2 - t) ** 3 / 6;
}
