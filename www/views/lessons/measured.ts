/** What has been measured on zirconium, in GPa. docs/lessons.md gives each value's source. */
import { criteria, deviatorSweep } from "omegalab";
import { shearStress } from "./topics/shearStress.ts";

export const MEASURED = {
  equilibrium: 3.4,
  hydrostaticOnsets: [5, 17],
  coldRolledOnset: 5.9,
  /** Of severely deformed α in compression. */
  bulkStrength: 1.2,
  /** The critical shear stresses of annealed crystals, over their slip systems. */
  slip: [0.035, 0.11],
};

/** The paper's highest estimate of what a grain bears: as a von Mises stress, and as a pure shear. */
export function grainStrength(): { vonMises: number; shear: number } {
  const vonMises = Math.max(...deviatorSweep({}, {}).estimates.map((each) => each.von_mises));
  return { vonMises, shear: vonMises / criteria({ stress: shearStress(1) }).von_mises };
}
