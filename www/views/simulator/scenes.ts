/** Runs that are worth watching, each a click away. */
import { isSameRun, type CaseSpec, type LoadingSet } from "omegalab";
import { MESH_SIZES, type Shape } from "../../simulation/mesh.ts";
import type { Settings } from "../../state/linkFormat.ts";

export interface Scene extends Required<Pick<CaseSpec, "loading" | "simulation">> {
  name: string;
  /** What to watch. It describes zirconium with its default values. */
  watch: string;
  /** The Simulator's settings that show it best. */
  view?: Settings;
}

/** The suggested mesh of a shape, as fields of a case. */
export function suggestedMesh(shape: Shape): Scene["simulation"] {
  return { shape: shape === "sheet" ? shape : undefined, elements: MESH_SIZES[shape].suggested };
}

const [SHEET, CUBE] = [suggestedMesh("sheet"), suggestedMesh("cube")];

export const SCENES: Scene[] = [
  {
    name: "One band",
    watch: "A net of thin plates coarsens into one band, which widens at a steady stress.",
    loading: { preset: "set1" },
    simulation: SHEET,
  },
  {
    name: "Three variants",
    watch: "Wedges of all three variants start at the grain boundaries and grow across the grains.",
    loading: { preset: "set6" },
    simulation: SHEET,
  },
  {
    name: "Plate from a nucleus",
    watch: "A small sphere of ω spreads into a flat plate, which then thickens.",
    loading: { preset: "set4" },
    simulation: CUBE,
    view: { regions: true, cut: "none" },
  },
  {
    name: "Load and unload",
    watch: "Bands of ω form on loading and bands of α on unloading.",
    loading: { preset: "set1", unload: true },
    simulation: SHEET,
  },
];

const SET_LINES: Record<LoadingSet, string> = {
  set1: "",
  set2: "",
  set3: "",
  set4: "",
  set5: "",
  set6: "",
};

/** As in the paper, these are cubes. */
export const PAPER_SCENES = Object.entries(SET_LINES).map(([preset, watch]): Scene => ({
  name: preset.replace("set", "Set "),
  watch,
  loading: { preset: preset as LoadingSet },
  simulation: CUBE,
}));

/** A scene sets all that makes the run, but for the material, which stays the user's. */
export function withScene(aCase: CaseSpec, { loading, simulation }: Scene): CaseSpec {
  return { ...aCase, orientation: undefined, model: undefined, loading, simulation };
}

/** The scenes that a run's case is. */
export function scenesOf(aCase: CaseSpec): Scene[] {
  return [...SCENES, ...PAPER_SCENES].filter(
    (scene) =>
      scene.loading.preset === aCase.loading?.preset && isSameRun(aCase, withScene(aCase, scene)),
  );
}
