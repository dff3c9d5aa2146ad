/** Builds and rasterises the surfaces of all cubes on the page. */
import type { FieldFrame, Layout } from "omegalab";
import { serve, transfer } from "../../core/serve.ts";
import type { Pose } from "../../plot/camera.ts";
import type { Display } from "./display.ts";
import { fieldValues, type Range } from "./fieldValues.ts";
import type { Palette } from "./palette.ts";
import { takePicture, type Picture, type Size } from "./picture.ts";
import { solidBuilder, type Solid } from "./solid.ts";

/** What all frames of a cube share. */
export interface Setup {
  layout: Layout;
  display: Display;
  palette: Palette;
  /** The page's sign of stress components. */
  sign: number;
}

export interface View {
  pose: Pose;
  size: Size;
  density: number;
}

export interface Drawn extends Picture {
  /** The values at the ends of the colour ramp. */
  range: Range;
  isEmpty: boolean;
}

interface CubeState extends Setup {
  build: ReturnType<typeof solidBuilder>;
  solid?: Solid & { range: Range };
}

const cubes = new Map<number, CubeState>();

const calls = {
  /** A setup or frame that is null has not changed since this cube's last call. */
  draw(id: number, setup: Setup | null, frame: FieldFrame | null, view: View): Drawn {
    if (setup) cubes.set(id, { ...setup, build: solidBuilder(setup.layout, setup.display) });
    const cube = cubes.get(id);
    if (cube && frame) {
      const values = fieldValues(cube.layout, frame, cube.display, cube.sign);
      cube.solid = { ...cube.build(values), range: values.range };
    }
    if (!cube?.solid) throw new Error("A cube needs a frame before it is drawn.");
    const { solid, palette } = cube;
    const picture = takePicture(solid, palette, view.pose, view.size, view.density);
    const drawn = { ...picture, range: solid.range, isEmpty: solid.surface.vertexCount === 0 };
    return transfer(drawn, [picture.image.data.buffer]);
  },
  forget: (id: number) => void cubes.delete(id),
};

export type CubeCalls = typeof calls;

serve(calls);
