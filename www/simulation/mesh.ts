/** The meshes that the page runs, and their names. */
import type { CaseSpec, Shape } from "omegalab";
import type { InputProblem } from "../state/index.ts";

export type { Shape };

/** Elements along an edge. Both suggested meshes have 4,096 elements in all. */
export const MESH_SIZES: Record<Shape, { suggested: number; most: number }> = {
  sheet: { suggested: 64, most: 128 },
  cube: { suggested: 16, most: 32 },
};

export function shapeOf({ simulation }: CaseSpec): Shape {
  return simulation?.shape ?? "cube";
}

/** Such as "64 × 64" or "16³". */
export function meshName(shape: Shape, elements: number): string {
  return shape === "sheet" ? `${elements} × ${elements}` : `${elements}³`;
}

/** Why a valid case is still too much for the page, if it is. */
export function meshProblem(aCase: CaseSpec): InputProblem | null {
  const [shape, elements] = [shapeOf(aCase), aCase.simulation?.elements ?? 0];
  const { most } = MESH_SIZES[shape];
  if (elements <= most) return null;
  const cause = `The page runs a ${shape} of up to ${meshName(shape, most)} elements, and the command line a finer one.`;
  return { field: "simulation.elements", message: `${elements} is too many. ${cause}` };
}
