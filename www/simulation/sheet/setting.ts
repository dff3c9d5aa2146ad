/** What a case adds to the picture of its sheet: how the edges are held, and the expected bands. */
import type { CaseSpec } from "omegalab";
import type { Point } from "../../plot/spec.ts";
import { predictedPlates } from "../prediction.ts";

export interface Setting {
  /** Across axes 1 and 2. */
  supports: Support[];
  /** Unit vectors along the predicted bands, in the undeformed sheet. */
  bands: Point[];
}

/** The two edges across one axis. */
export interface Support {
  /** A platen is flat and frictionless. Open edges carry only the stress that is imposed. */
  kind: "periodic" | "platen" | "open";
  /** The lower edge is a symmetry plane. */
  isSymmetric: boolean;
  /** The distance between the edges is fixed. */
  isHeld: boolean;
  /** The edges are pushed or pulled. */
  isLoaded: boolean;
  isSheared: boolean;
}

/** `expanded` has its set written out. */
export function settingOf(expanded: CaseSpec): Setting {
  const normals = predictedPlates(expanded)?.normals ?? [];
  return { supports: supportsOf(expanded), bands: normals.map(({ vector: [x, y] }) => [-y, x]) };
}

function supportsOf({ loading, simulation }: CaseSpec): Support[] {
  const { free_faces = [], symmetry = false } = simulation?.boundary ?? {};
  const isImposed = (i: number, j: number): boolean =>
    [loading?.strain, loading?.stress, loading?.preload].some((tensor) => tensor?.[i][j]);
  return [0, 1].map((axis) => {
    const isHeld = loading?.strain?.[axis][axis] === 0;
    return {
      kind: free_faces.includes(axis + 1) ? "open" : symmetry ? "platen" : "periodic",
      isSymmetric: symmetry,
      isHeld,
      isLoaded: !isHeld && isImposed(axis, axis),
      isSheared: isImposed(0, 1),
    };
  });
}

/** The few words that are written along such edges. */
export function supportName({ kind, isHeld, isLoaded, isSheared }: Support): string {
  if (kind === "open") return isLoaded || isSheared ? "loaded" : "free edge";
  return isHeld ? `${kind}, held` : kind;
}
