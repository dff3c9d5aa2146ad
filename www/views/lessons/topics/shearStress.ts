import type { Components } from "omegalab";

export type ShearComponent = "sigma12" | "sigma13";

export const SHEAR_NAMES = { sigma12: "σ₁₂", sigma13: "σ₁₃" };

export function shearStress(size: number, component: ShearComponent = "sigma12"): Components {
  const [s12, s13] = component === "sigma12" ? [size, 0] : [0, size];
  return [
    [0, s12, s13],
    [s12, 0, 0],
    [s13, 0, 0],
  ];
}
