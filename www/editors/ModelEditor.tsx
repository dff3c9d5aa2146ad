import type { JSX } from "preact";
import { editCase, validCase } from "../state/index.ts";
import { Fold, Segmented } from "../ui/index.ts";
import { modelDetail } from "./StrainNote.tsx";

/** The first option of each is the default. */
const CHOICES = [
  {
    field: "strain",
    label: "Strain",
    options: [
      {
        value: "finite",
        label: "Finite",
        meaning:
          "Strains may be large, as in the paper's simulations. They are Green–Lagrange strains.",
      },
      {
        value: "small",
        label: "Small",
        meaning:
          "Strains are taken as small, so the elastic and transformation strains simply add.",
      },
    ],
  },
  {
    field: "moduli",
    label: "Elastic moduli",
    options: [
      {
        value: "mixture",
        label: "Mixture",
        meaning:
          "The moduli of α and ω are weighted by their fractions. This is the paper's “nonlinear” case.",
      },
      {
        value: "alpha",
        label: "α only",
        meaning: "Both phases have the moduli of α. This is the paper's “linear” case.",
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
        meaning:
          "The driving force is the transformation work, less the thermal and interaction terms.",
      },
      {
        value: "full",
        label: "Full",
        meaning:
          "The driving force also counts the change in elastic energy as the moduli and volume change.",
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
  const strain = `${chosen[0].label} strain`;
  const summary =
    strain +
    (modelDetail(validCase.value) || (chosen[0].value === "finite" ? ", as in the paper" : ""));
  return (
    <Fold card title="Model" summary={summary}>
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
