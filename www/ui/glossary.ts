/** The symbols of the model. In `text`, what follows "_" is a subscript. */

export interface SymbolEntry {
  text: string;
  meaning: string;
  /** Absent for a pure number. */
  unit?: string;
}

const gpa = (text: string, meaning: string): SymbolEntry => ({ text, meaning, unit: "GPa" });

export const GLOSSARY = {
  stress: gpa("σ", "Cauchy stress, in sample axes"),
  pressure: gpa("p", "Pressure: the mean normal stress, positive in compression"),
  deviator: gpa("S", "Stress deviator: the stress without its pressure"),
  vonMises: gpa("σ_vM", "Von Mises stress: the size of the deviator, √(3 S:S / 2)"),
  differential: gpa(
    "t",
    "Differential stress: how much more the sample is compressed along the load than across it",
  ),
  work: gpa("W", "Transformation work: stress times a variant's transformation strain"),
  drivingForce: gpa(
    "X",
    "Driving force: the work W less the cost of ω, W − Δψ − A(1 − 2c), at the ω fraction c",
  ),
  thermalJump: gpa("Δψ", "Jump in thermal free energy from α to ω"),
  interaction: gpa("A", "Interaction energy of α and ω, which sets the hysteresis"),
  threshold: gpa("k", "Threshold that the driving force must pass for α → ω"),
  reverseThreshold: gpa("k_rev", "Threshold that the driving force must pass for ω → α"),
  variantThreshold: gpa("k_MM", "Threshold for one ω variant to turn into another"),
  mobility: { text: "λ", meaning: "Mobility: rate of α ↔ ω per driving force", unit: "1/(GPa·s)" },
  variantMobility: { text: "λ_MM", meaning: "Mobility between ω variants", unit: "1/(GPa·s)" },
  fraction: { text: "c", meaning: "Volume fraction of ω, from 0 to 1" },
  transformationStrain: { text: "ε_t", meaning: "Transformation strain from α to an ω variant" },
  deviatoricStrain: { text: "e", meaning: "Deviator of a variant's transformation strain" },
  contraction: { text: "v", meaning: "Loss of volume from α to ω, −tr εₜ" },
} satisfies Record<string, SymbolEntry>;

export type SymbolName = keyof typeof GLOSSARY;
