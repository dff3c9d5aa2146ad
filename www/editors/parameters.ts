/** The material's scalar parameters in groups, as the editor lists them. */
import { GLOSSARY, type SymbolEntry } from "../ui/glossary.ts";

export interface Parameter extends SymbolEntry {
  /** Its path within `material`. */
  path: string;
  step: number;
  /** A stress, which is shown in the page's unit. Stiffnesses stay in GPa. */
  followsUnit?: boolean;
}

export interface ParameterGroup {
  title: string;
  /** Names the symbols, and says what holds whatever the values are. */
  remark: string;
  /** The path at which the core reports a fault of the group as a whole. */
  path?: string;
  parameters: Parameter[];
}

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
    remark:
      "These are the five elastic constants, with axis 3 along the c axis. They change curves, simulations and pressures at finite strain.",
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
  remark:
    "Δψ is the jump in free energy from α to ω, and A their interaction energy. The three thresholds are for α → ω, for ω → α, and between variants. The reverse threshold equals k until you set it.",
  parameters: [
    { path: "thermal_jump", ...GLOSSARY.thermalJump, step: 0.001 },
    { path: "interaction", ...GLOSSARY.interaction, step: 0.001 },
    { path: "threshold", ...GLOSSARY.threshold, step: 0.001 },
    { path: "reverse_threshold", ...GLOSSARY.reverseThreshold, step: 0.001 },
    { path: "variant_threshold", ...GLOSSARY.variantThreshold, step: 0.001 },
  ].map((parameter) => ({ ...parameter, followsUnit: true })),
};

export const STIFFNESSES = [stiffness("alpha", "α"), stiffness("omega", "ω")];

export const KINETICS: ParameterGroup = {
  title: "Kinetics",
  remark:
    "The mobility λ sets how fast α and ω turn into each other. The mobility between variants equals λ until you set it. Only simulations use them.",
  parameters: [
    { path: "mobility", ...GLOSSARY.mobility, step: 0.001 },
    { path: "variant_mobility", ...GLOSSARY.variantMobility, step: 0.001 },
  ],
};
