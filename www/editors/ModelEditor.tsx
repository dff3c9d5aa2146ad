import type { JSX } from "preact";
import { editCase, validCase } from "../state/index.ts";
import { Fold, Segmented } from "../ui/index.ts";

/** The first option of each is the default. */
const CHOICES = [
  {
    field: "strain",
    label: "Strain",
    options: [
      { value: "finite", label: "Finite", meaning: "Lagrangian strain, with F = Fₑ·Uₜ." },
      { value: "small", label: "Small", meaning: "Elastic and transformation strains add." },
    ],
  },
  {
    field: "moduli",
    label: "Elastic moduli",
    options: [
      {
        value: "mixture",
        label: "Mixture",
        meaning: "Those of α and ω, weighted by their fractions: the paper's “nonlinear” case.",
      },
      {
        value: "alpha",
        label: "α only",
        meaning: "Those of α throughout: the paper's “linear” case.",
      },
    ],
  },
  {
    field: "driving_force",
    label: "Driving force",
    options: [
      {
        value: "simplified",
        label: "Simplified",
        meaning: "Transformation work, less the thermal and interaction terms.",
      },
      {
        value: "full",
        label: "Full",
        meaning: "Also counts the change in elastic energy as moduli and volume change.",
      },
    ],
  },
] as const;

/** The options of the constitutive law, which curves and simulations use. */
export function ModelEditor(): JSX.Element {
  const { model } = validCase.value;
  const chosen = CHOICES.map(
    ({ field, options }) => options.find(({ value }) => value === model?.[field]) ?? options[0],
  );
  return (
    <Fold card title="Model" summary={chosen.map(({ value }) => value).join(", ")}>
      {CHOICES.map(({ field, label, options }, index) => (
        <div class="field">
          <Segmented<string>
            label={label}
            options={options}
            value={chosen[index].value}
            onChange={(value) => editCase({ [`model.${field}`]: value })}
          />
          <p class="hint">{chosen[index].meaning}</p>
        </div>
      ))}
    </Fold>
  );
}
