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

/** The last grains to turn take a load many times the first, which would squeeze the plots. */
const POLYCRYSTAL = { preset: "set6", until: 0.08 } as const;

export const SCENES: Scene[] = [
  {
    name: "One band",
    watch: "A net of plates coarsens into one band, which widens at steady stress.",
    loading: { preset: "set1" },
    simulation: SHEET,
  },
  {
    name: "Three variants",
    watch: "Grains turn to ω one after another, whole or in patches. Each colour is one variant.",
    loading: POLYCRYSTAL,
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
    watch: "A band of ω widens on loading, and narrows at a lower stress on unloading.",
    loading: { preset: "set1", unload: true },
    simulation: SHEET,
  },
];

const SET_LINES: Record<LoadingSet, string> = {
  set1: "The stress falls as bands form: sharp on the top face, blurred below it.",
  set2: "Confined, the crystal hardens. ω grows evenly, and forms bands only late.",
  set3: "The stress falls as bands form, mirrored in the three symmetry planes.",
  set4: "The nucleus spreads into a layer of all three variants, which thickens.",
  set5: "Once the nucleus takes off, the crystal turns to ω at almost one pressure.",
  set6: "Each grain starts at a load of its own, and all three variants appear.",
};

/** As in the paper, these are cubes. */
export const PAPER_SCENES = Object.entries(SET_LINES).map(([preset, watch]): Scene => ({
  name: preset.replace("set", "Set "),
  watch,
  loading: preset === "set6" ? POLYCRYSTAL : { preset: preset as LoadingSet },
  simulation: CUBE,
  // Set 3 is otherwise drawn without its α, and its bands are hard to make out that way.
  view: preset === "set3" ? { regions: false } : {},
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
