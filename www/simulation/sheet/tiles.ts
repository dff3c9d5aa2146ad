/** Colours one element at a time, as a square tile with about one texel to each pixel. */
import type { FieldFrame } from "omegalab";
import type { Colouring } from "../cube/colouring.ts";
import { RAMP_STEPS } from "../cube/palette.ts";
import type { SheetGrid } from "./grid.ts";

/** A field that varies by less than this share of its range around an element gets one colour. */
const FLAT = 1 / RAMP_STEPS;
const [OPAQUE, FAINT] = [0xff000000, 0x38000000];

export class Tiles {
  /** The last tile, x fastest. */
  readonly texels: Uint32Array;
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
    this.texels = new Uint32Array(side * side);
    this.weights = Float32Array.from({ length: 4 * side }, (_, at) =>
      cubic(((at >> 2) + 0.5) / side + 1 - (at & 3)),
    );
    this.rows = new Float32Array(4 * side);
    [this.shades, ...this.variants] = [0, 1, 2, 3].map(() => new Float32Array(side * side));
  }

  /** Returns the colour of an element that has only one. Otherwise fills `texels`, and returns 0. */
  paint(i: number, j: number): number {
    const { grid, texels, shades } = this;
    const { values, range, palette, ramps, signs } = this.colouring;
    const drawn = i + grid.size * j;
    const element = grid.elements[drawn];
    const isFaint = this.grain !== null && grid.layout.grains[element] !== this.grain;
    const opacity = isFaint ? FAINT : OPAQUE;
    const ramp = palette[(ramps?.[element] ?? 0) % palette.length];
    const perValue = (RAMP_STEPS - 1) / (range[1] - range[0]);
    const [slope, start] = [perValue * (signs?.[grid.image(i, j)] ?? 1), 0.5 - perValue * range[0]];
    const step = (value: number): number =>
      Math.min(Math.max(start + slope * value, 0), RAMP_STEPS - 1) | 0;

    const variation = this.gather(drawn, values, 1, 0);
    const fractions = this.hasRivalVariants(i, j) ? this.frame?.fractions : undefined;
    if (variation < FLAT * (range[1] - range[0]) && !fractions)
      return ramp[step(this.nodes[5])] | opacity;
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
      const most = Math.max(first[at], second[at], third[at]);
      const leader = most === first[at] ? 1 : most === second[at] ? 2 : 3;
      texels[at] = palette[leader][step(shades[at])] | opacity;
    }
    return 0;
  }

  /** Whether different variants lead in the elements around one. */
  private hasRivalVariants(i: number, j: number): boolean {
    const { ramps } = this.colouring;
    if (!this.frame || !ramps) return false;
    const { size, elements } = this.grid;
    let seen = 0;
    for (let y = Math.max(j - 1, 0); y < Math.min(j + 2, size); y++) {
      for (let x = Math.max(i - 1, 0); x < Math.min(i + 2, size); x++) {
        seen |= (1 << ramps[elements[x + size * y]]) >> 1;
      }
    }
    return (seen & (seen - 1)) !== 0;
  }

  /** Takes one component of a field at the nodes around an element, and returns their range. */
  private gather(drawn: number, field: Float32Array, stride: number, component: number): number {
    let [low, high] = [Infinity, -Infinity];
    for (let k = 0; k < 16; k++) {
      const value = field[stride * this.grid.stencils[16 * drawn + k] + component];
      this.nodes[k] = value;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return high - low;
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

/**
 * The weight of a node so many elements away, in the cubic B-spline. Unlike a curve through the
 * nodes, it does not show the mesh as ripples along a slanting interface, and it never overshoots.
 */
function cubic(offset: number): number {
  const t = Math.abs(offset);
  return t < 1 ? 2 / 3 + t * t * (t / 2 - 1) : (2 - t) ** 3 / 6;
}
