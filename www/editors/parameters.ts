/** The material's scalar parameters in groups, as the editor lists them. */
import { GLOSSARY, type SymbolEntry } from "../ui/glossary.ts";

export interface Parameter extends SymbolEntry {
  /** Its path within `material`. */
  path: string;
  step: number;
}

export interface ParameterGroup {
  title: string;
  /** Where the preset's values come from. */
  source: string;
  /** What holds whatever the values are. */
  remark?: string;
  /** The path at which the core reports a fault of the group as a whole. */
  path?: string;
  parameters: Parameter[];
}

export const PAPER = "Pratoori, Babaei and Levitas (2025)";

const STIFFNESS_MEANINGS = {
  11: "Normal stiffness in the basal plane",
  12: "Coupling of the two basal directions",
  13: "Coupling of a basal direction and the c axis",
  33: "Normal stiffness along the c axis",
  44: "Shear stiffness on planes that hold the c axis",
};

function stiffness(path: string, phase: string): ParameterGroup {
  return {
    title: `Stiffness of ${phase}`,
    source: `Table 2 of ${PAPER}.`,
    remark: "Stiffness changes curves, simulations and pressures at finite strain.",
    path,
    parameters: Object.entries(STIFFNESS_MEANINGS).map(([index, meaning]) => ({
      path: `${path}.c${index}`,
      text: `C_${index}`,
      meaning: `${meaning} of ${phase}`,
      unit: "GPa",
      step: 1,
    })),
  };
}

export const ENERGIES: ParameterGroup = {
  title: "Energies and thresholds",
  source: `Table 2 of ${PAPER}, where Δψ comes from an equilibrium pressure of 3.4 GPa, A is chosen so that the transformation localises, and the thresholds are zero.`,
  remark: "The reverse threshold follows k until it is set.",
  parameters: [
    { path: "thermal_jump", ...GLOSSARY.thermalJump, step: 0.001 },
    { path: "interaction", ...GLOSSARY.interaction, step: 0.001 },
    { path: "threshold", ...GLOSSARY.threshold, step: 0.001 },
    { path: "reverse_threshold", ...GLOSSARY.reverseThreshold, step: 0.001 },
    { path: "variant_threshold", ...GLOSSARY.variantThreshold, step: 0.001 },
  ],
};

export const LATTICE: ParameterGroup = {
  title: "Lattice parameters",
  source: `Table 1 of ${PAPER}. The preset's strains follow from these, rounded as the paper prints them.`,
  path: "lattice",
  parameters: [
    ["a", "alpha", "α"],
    ["c", "alpha", "α"],
    ["a", "omega", "ω"],
    ["c", "omega", "ω"],
  ].map(([edge, name, phase]) => ({
    path: `lattice.${edge}_${name}`,
    text: `${edge}_${phase}`,
    meaning: `Lattice parameter ${edge} of ${phase}`,
    unit: "Å",
    step: 0.001,
  })),
};

export const STIFFNESSES = [stiffness("alpha", "α"), stiffness("omega", "ω")];

export const KINETICS: ParameterGroup = {
  title: "Kinetics",
  source: `Table 2 of ${PAPER}, read as per GPa·s.`,
  remark: "Only simulations use these; the second follows λ until it is set.",
  parameters: [
    { path: "mobility", ...GLOSSARY.mobility, step: 0.001 },
    { path: "variant_mobility", ...GLOSSARY.variantMobility, step: 0.001 },
  ],
};

export const STRAIN_SOURCE = `${PAPER}, from the two lattices, for variant 1.`;
