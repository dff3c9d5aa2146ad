import type { CaseSpec, StrainMeasure } from "omegalab";
import type { JSX } from "preact";
import { Button } from "../ui/index.ts";

/** One headline number in the model shown and in the other. Null where a model gives none. */
export interface Compared {
  name: string;
  here: number | null | undefined;
  other: number | null | undefined;
}

interface Props {
  /** The model of the numbers shown. */
  strain: StrainMeasure;
  /** Follows the model's name, such as ", full driving force". */
  detail?: string;
  /** What the other model's values follow. Default: "At finite strain". */
  lead?: string;
  /** Says that the models agree. Default: "these agree". */
  agreement?: string;
  values: readonly Compared[];
  /** A value with its unit. */
  format: (value: number) => string;
  onSwitch: (strain: StrainMeasure) => void;
}

const NOTABLE_SHARE = 0.02;

export function otherStrain(strain: StrainMeasure): StrainMeasure {
  return strain === "small" ? "finite" : "small";
}

/** The options of the law that are not the default ones, as a `detail`. */
export function modelDetail({ model }: CaseSpec): string {
  const moduli = model?.moduli === "alpha" ? ", moduli of α" : "";
  return moduli + (model?.driving_force === "full" ? ", full driving force" : "");
}

/** Names the model of a headline, gives the other's values where they differ, and switches. */
export function StrainNote(props: Props): JSX.Element {
  const other = otherStrain(props.strain);
  return (
    <div class="strain-note">
      <p>
        <b>Model: {props.strain} strain</b>
        {props.detail}. {comparison(props)}
      </p>
      <Button onClick={() => props.onSwitch(other)}>Switch to {other} strain</Button>
    </div>
  );
}

function comparison({ strain, lead, agreement, values, format }: Props): string {
  const at = `At ${otherStrain(strain)} strain`;
  if (values.every(({ other }) => other == null)) return `${at} there is no answer.`;
  const differing = values.filter(({ here, other }) => {
    if (here == null || other == null) return (here == null) !== (other == null);
    const size = Math.min(Math.abs(here), Math.abs(other));
    return Math.abs(other - here) > NOTABLE_SHARE * size && format(here) !== format(other);
  });
  if (differing.length === 0)
    return `${at} ${agreement ?? "these agree"} within ${100 * NOTABLE_SHARE}%.`;
  const parts = differing.map(({ name, other }) =>
    other == null ? `no ${name}` : `${name} ${format(other)}`,
  );
  return `${lead ?? at}: ${parts.join(", ")}.`;
}
