/** The ways to write a rotation. */
export const FORMS = [
  { value: "bunge_deg", label: "Bunge", parts: ["φ₁", "Φ", "φ₂"], unit: "°", step: 1 },
  { value: "rodrigues", label: "Rodrigues", parts: ["r₁", "r₂", "r₃"], unit: "", step: 0.01 },
  {
    value: "quaternion",
    label: "Quaternion",
    parts: ["q₀", "q₁", "q₂", "q₃"],
    unit: "",
    step: 0.01,
  },
] as const;

export type RotationForm = (typeof FORMS)[number];
