/** The parameters that a sweep can vary. Their keys appear in links and files, so they are for ever. */
import { checkCase, composeStress, orientationForms, type CaseSpec } from "omegalab";
import { isStressLoad } from "../loading/quantities.ts";
import { MESH_SIZES, shapeOf } from "../simulation/mesh.ts";
import { fieldAt, withFields } from "../state/case.ts";
import { significant } from "../ui/numbers.ts";
import { display } from "../ui/units.ts";

export type SweptView = "curves" | "simulator";

/** `filled` is the case with its defaults filled in. Values are in the case's units. */
export interface Parameter {
  group: string;
  /** In the list of choices. */
  label: string;
  /** Before a value in a legend. */
  name: string;
  /** Whether it is shown in the page's unit of stress. */
  isStress?: (filled: CaseSpec) => boolean;
  /** Its unit, or what follows the unit of stress. */
  unit?: string;
  integer?: boolean;
  /** It takes the place of a hydrostatic onset that the user gave. */
  movesOnset?: boolean;
  /** Whether it has an effect here. */
  applies?: (filled: CaseSpec, view: SweptView) => boolean;
  /** Values to start from. */
  suggested: (filled: CaseSpec) => number[];
  set: (aCase: CaseSpec, value: number) => CaseSpec;
}

type Basics = Pick<Parameter, "group" | "label" | "name" | "suggested" | "set">;

const always = (): boolean => true;
const simulated: Parameter["applies"] = (_, view) => view === "simulator";
const inAnvilCell = (filled: CaseSpec): boolean => Boolean(filled.loading?.anvil);
const grainsOf = (filled: CaseSpec): unknown => filled.simulation?.grains;

/** A number of the case. It suggests multiples of its present value, or of `typical` for none. */
function field(path: string, [label, name]: string[], multiples: number[], typical = 1): Basics {
  const [part] = path.split(".");
  return {
    group: part[0].toUpperCase() + part.slice(1),
    label,
    name,
    suggested: (filled) =>
      multiples.map((multiple) => multiple * (Number(fieldAt(filled, path)) || typical)),
    set: (aCase, value) => withFields(aCase, { [path]: value }),
  };
}

function energy(name: string, words: string[], multiples = [0, 1, 2, 3]): Parameter {
  return { ...field(`material.${name}`, words, multiples, 0.004), isStress: always };
}

/** A hydrostatic onset would override k and Δψ, so it gives way to the values that it stood for. */
function despiteOnset(parameter: Parameter): Parameter {
  const set: Parameter["set"] = (aCase, value) => {
    if (aCase.material?.hydrostatic_start == null) return parameter.set(aCase, value);
    const { threshold, thermal_jump } = checkCase(aCase).material ?? {};
    const material = { ...aCase.material, threshold, thermal_jump, hydrostatic_start: undefined };
    return parameter.set({ ...aCase, material }, value);
  };
  return { ...parameter, set, movesOnset: true };
}

function stiffnesses(phase: string, letter: string): [string, Parameter][] {
  return ["11", "12", "13", "33", "44"].map((index) => {
    const name = `C${index.replace(/\d/g, (digit) => "₀₁₂₃₄"[Number(digit)])} of ${letter}`;
    const basics = field(`material.${phase}.c${index}`, [name, name], [0.8, 1, 1.2]);
    return [`${phase}_c${index}`, { ...basics, group: "Stiffness", unit: "GPa" }];
  });
}

function bungeAngle(index: number, name: string, values: number[]): Parameter {
  return {
    group: "Orientation",
    label: `Bunge angle ${name}`,
    name,
    unit: "°",
    applies: (filled, view) => view === "curves" || !grainsOf(filled),
    suggested: () => values,
    set: (aCase, value) => {
      const angles = orientationForms(aCase, {}).bunge_deg.with(index, value);
      return withFields(aCase, {
        orientation: { frame: aCase.orientation?.frame, bunge_deg: angles },
      });
    },
  };
}

export const PARAMETERS: Record<string, Parameter> = {
  interaction: energy("interaction", ["Interaction energy A", "A"], [0.5, 1, 1.5]),
  thermal_jump: despiteOnset(
    energy("thermal_jump", ["Thermal energy jump Δψ", "Δψ"], [0.75, 1, 1.25, 1.5]),
  ),
  threshold: despiteOnset(energy("threshold", ["Threshold k for α → ω", "k"])),
  reverse_threshold: energy("reverse_threshold", ["Threshold for ω → α", "Reverse threshold"]),
  variant_threshold: energy("variant_threshold", [
    "Threshold between variants",
    "Variant threshold",
  ]),
  hydrostatic_start: {
    ...energy("hydrostatic_start", ["Onset under pure pressure", "Hydrostatic onset"]),
    suggested: () => [4, 5, 6, 7],
  },
  mobility: {
    ...field("material.mobility", ["Mobility λ", "λ"], [0.1, 1, 10]),
    unit: "/(GPa·s)",
    applies: simulated,
  },
  phi1: bungeAngle(0, "φ₁", [0, 10, 20, 30]),
  Phi: bungeAngle(1, "Φ", [0, 30, 60, 90]),
  phi2: bungeAngle(2, "φ₂", [0, 10, 20, 30]),
  preload_pressure: {
    group: "Loading",
    label: "Confining pressure of the preload",
    name: "Confining pressure",
    isStress: always,
    applies: (filled) => !inAnvilCell(filled),
    suggested: () => [0, 1, 2, 3],
    set: (aCase, pressure) => {
      const { stress } = composeStress({ stress: aCase.loading?.preload }, { pressure });
      return withFields(aCase, { "loading.preload": stress });
    },
  },
  differential: {
    ...field("loading.anvil.differential", ["Differential stress t", "t"], [0, 0.5, 1, 1.5], 0.6),
    isStress: always,
    applies: inAnvilCell,
  },
  differential_slope: {
    ...field("loading.anvil.slope", ["Growth of t with pressure", "dt/dP"], [0, 1, 2], 0.05),
    applies: inAnvilCell,
  },
  rate: {
    ...field("simulation.rate", ["Loading rate", "Rate"], [0.5, 1, 2, 4]),
    group: "Loading",
    isStress: isStressLoad,
    unit: "/s",
    applies: simulated,
  },
  elements: {
    ...field("simulation.elements", ["Elements along an edge", "Elements"], []),
    integer: true,
    applies: simulated,
    suggested: (filled) =>
      [1, 2, 3, 4].map((quarters) => (quarters * MESH_SIZES[shapeOf(filled)].suggested) / 4),
  },
  seed: {
    ...field("simulation.seed", ["Seed of the noise and the grains", "Seed"], []),
    integer: true,
    applies: simulated,
    suggested: () => [1, 2, 3, 4],
  },
  noise: {
    ...field("simulation.noise", ["Noise, as a share of A", "Noise"], [0.1, 1, 10, 100], 0.001),
    applies: simulated,
  },
  grains: {
    ...field("simulation.grains", ["Number of grains", "Grains"], []),
    integer: true,
    applies: (filled, view) => view === "simulator" && !Array.isArray(grainsOf(filled)),
    suggested: () => [5, 10, 30, 60],
  },
  nucleus_radius: {
    ...field("simulation.nucleus.radius", ["Radius of the nucleus", "Radius"], [1, 1.5, 2]),
    applies: (filled, view) => view === "simulator" && Boolean(filled.simulation?.nucleus),
  },
  step_tolerance: {
    ...field("simulation.step_tolerance", ["Error in a time step", "Step tolerance"], [0.25, 1, 4]),
    applies: simulated,
  },
  ...Object.fromEntries([...stiffnesses("alpha", "α"), ...stiffnesses("omega", "ω")]),
};

/** The unit in which the page shows a parameter, and the factor from the case's unit to that. */
export function unitOf(parameter: Parameter, filled: CaseSpec): { unit: string; factor: number } {
  const own = parameter.unit ?? "";
  const { unit, perGpa } = display.value;
  return parameter.isStress?.(filled)
    ? { unit: unit + own, factor: perGpa }
    : { unit: own, factor: 1 };
}

/** With all the digits that a user may have typed, and none from a change of unit. */
export function digitsOf(value: number): string {
  return significant(value, Number.isInteger(value) ? 16 : 12);
}
