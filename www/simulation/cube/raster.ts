/** A depth-buffered software rasteriser, so that the cube needs no GPU. */
import { dot, type PerspectiveCamera } from "../../plot/camera.ts";
import { RAMP_STEPS, type Palette } from "./palette.ts";
import { VERTEX, type Surface } from "./surface.ts";

/** A projected vertex holds x, y, nearness, its step on the ramp, its light and its highlight. */
const PROJECTED = 6;

export class Raster {
  width = 0;
  height = 0;
  /** The nearness of what each pixel of the latest image shows; 0 for the background. */
  nearness = new Float32Array(0);
  private pixels = new Uint32Array(0);
  private projected = new Float32Array(0);

  /** The image is a new one each time, so that a worker can give it away. */
  draw(surface: Surface, palette: Palette, camera: PerspectiveCamera): ImageData {
    ({ width: this.width, height: this.height } = camera);
    const image = new ImageData(this.width, this.height);
    this.pixels = new Uint32Array(image.data.buffer);
    const count = this.pixels.length;
    if (this.nearness.length < count) this.nearness = new Float32Array(count);
    else this.nearness.fill(0, 0, count);
    this.project(surface, camera);
    let first = 0;
    surface.sides.forEach((sides, polygon) => {
      const ramp = palette[surface.ramps[polygon] % palette.length];
      for (let corner = 1; corner < sides - 1; corner++) {
        const second = first + PROJECTED * corner;
        this.fillTriangle(first, second, second + PROJECTED, ramp);
      }
      first += PROJECTED * sides;
    });
    return image;
  }

  /** The lights move with the camera, so that no side of the cube is ever in the dark. */
  private project({ vertices, vertexCount }: Surface, camera: PerspectiveCamera): void {
    if (this.projected.length < PROJECTED * vertexCount) {
      this.projected = new Float32Array(2 * PROJECTED * vertexCount);
    }
    const out = this.projected;
    const key = camera.direction(-0.35, 0.75, 0.65);
    const fill = camera.direction(0.7, -0.1, 0.6);
    const glint = camera.direction(-0.2, 0.42, 0.9);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const from = VERTEX * vertex;
      const to = PROJECTED * vertex;
      camera.project(vertices[from], vertices[from + 1], vertices[from + 2], out, to);
      const nx = vertices[from + 3];
      const ny = vertices[from + 4];
      const nz = vertices[from + 5];
      const sky = vertices[from + 7];
      const direct =
        0.42 * Math.max(dot(key, nx, ny, nz), 0) + 0.14 * Math.max(dot(fill, nx, ny, nz), 0);
      const gloss = Math.max(dot(glint, nx, ny, nz) * 8 - 7, 0);
      out[to + 3] = vertices[from + 6] * (RAMP_STEPS - 1) + 0.5;
      out[to + 4] = Math.min(0.66 + direct, 1) * (0.36 + 0.64 * sky);
      out[to + 5] = 0.16 * gloss * gloss * sky;
    }
  }

  /** Fills the pixels whose centres lie in a triangle, given by offsets into `projected`. */
  private fillTriangle(a: number, b: number, c: number, ramp: Uint32Array): void {
    const { projected: v, pixels, nearness, width } = this;
    const abx = v[b] - v[a];
    const aby = v[b + 1] - v[a + 1];
    const acx = v[c] - v[a];
    const acy = v[c + 1] - v[a + 1];
    const area = abx * acy - acx * aby;
    if (area > -1e-4) return; // It faces away.

    let top = a;
    let middle = b;
    let bottom = c;
    if (v[top + 1] > v[middle + 1]) [top, middle] = [middle, top];
    if (v[middle + 1] > v[bottom + 1]) [middle, bottom] = [bottom, middle];
    if (v[top + 1] > v[middle + 1]) [top, middle] = [middle, top];

    const perX = (k: number): number =>
      ((v[b + k] - v[a + k]) * acy - (v[c + k] - v[a + k]) * aby) / area;
    const perY = (k: number): number =>
      ((v[c + k] - v[a + k]) * abx - (v[b + k] - v[a + k]) * acx) / area;
    const nearX = perX(2);
    const stepX = perX(3);
    const lightX = perX(4);
    const glossX = perX(5);
    const nearY = perY(2);
    const stepY = perY(3);
    const lightY = perY(4);
    const glossY = perY(5);

    const lastRow = Math.min(Math.ceil(v[bottom + 1] - 0.5), this.height);
    for (let row = Math.max(Math.ceil(v[top + 1] - 0.5), 0); row < lastRow; row++) {
      const y = row + 0.5;
      const long = crossing(v, top, bottom, y);
      const short =
        y < v[middle + 1] ? crossing(v, top, middle, y) : crossing(v, middle, bottom, y);
      const start = Math.max(Math.ceil(Math.min(long, short) - 0.5), 0);
      const end = Math.min(Math.ceil(Math.max(long, short) - 0.5), width);
      const dy = y - v[a + 1];
      for (let column = start; column < end; column++) {
        const dx = column + 0.5 - v[a];
        const pixel = row * width + column;
        const near = v[a + 2] + nearX * dx + nearY * dy;
        if (near <= nearness[pixel]) continue;
        nearness[pixel] = near;
        pixels[pixel] = shade(
          ramp[(v[a + 3] + stepX * dx + stepY * dy) | 0],
          v[a + 4] + lightX * dx + lightY * dy,
          v[a + 5] + glossX * dx + glossY * dy,
        );
      }
    }
  }
}

/** Where the edge between two projected vertices crosses the height y. */
function crossing(v: Float32Array, upper: number, lower: number, y: number): number {
  return v[upper] + ((v[lower] - v[upper]) * (y - v[upper + 1])) / (v[lower + 1] - v[upper + 1]);
}

/** A colour dimmed by `light`, then blended with white by `gloss`; red and blue in one product. */
function shade(colour: number, light: number, gloss: number): number {
  const weight = (256 * light * (1 - gloss)) | 0;
  const redBlue = (Math.imul(colour & 0xff00ff, weight) >>> 8) & 0xff00ff;
  const green = (Math.imul(colour & 0xff00, weight) >>> 8) & 0xff00;
  return ((redBlue | green) + Math.imul((255 * gloss) | 0, 0x010101)) | 0xff000000;
}
