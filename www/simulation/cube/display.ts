/** The choices of what a cube shows. */
import type { Section } from "./grid.ts";

/** Each field's name. The stress components are in the order in which a frame holds them. */
export const FIELDS = {
  omega: "Total ω",
  variant1: "Variant 1",
  variant2: "Variant 2",
  variant3: "Variant 3",
  dominant: "Dominant variant",
  pressure: "Pressure",
  von_mises: "Von Mises stress",
  sigma11: "Stress σ₁₁",
  sigma22: "Stress σ₂₂",
  sigma33: "Stress σ₃₃",
  sigma12: "Stress σ₁₂",
  sigma23: "Stress σ₂₃",
  sigma13: "Stress σ₁₃",
  grains: "Grains",
} as const;

export type Field = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

export interface Display extends Section {
  field: Field;
  /** Shows only the regions where ω, or the variant that is the field, reaches `level`. */
  regions: boolean;
  level: number;
  /** Draws the edges of the elements. */
  mesh: boolean;
}

export const PLAIN_DISPLAY: Display = {
  field: "omega",
  cut: "none",
  axis: 0,
  position: 0.5,
  mirror: false,
  grain: null,
  regions: false,
  level: 0.5,
  mesh: false,
};
