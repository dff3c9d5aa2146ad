/** What a curve or a run does not take from the sample, and what it assumes of the metal. */
import type { JSX } from "preact";
import { filledCase } from "../state/index.ts";

interface Props {
  /** What stands in the sample's place, such as "This curve is for one crystal". */
  subject: string;
  /** Whether the grains are drawn from the sample's texture. */
  usesTexture?: boolean | null;
}

export function CrystalNote({ subject, usesTexture }: Props): JSX.Element {
  const { sample, material, loading } = filledCase.value;
  const unused = [
    !usesTexture && sample?.texture && sample.texture !== "crystal" && "texture",
    Boolean(sample?.scatter) && "scatter",
    Boolean(sample?.differential_slope) &&
      loading?.anvil?.slope !== sample?.differential_slope &&
      "growth of t with pressure",
  ].filter((part) => typeof part === "string");
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(unused);
  return (
    <>
      {unused.length > 0 && (
        <p class="hint crystal-note">
          <strong>{subject}.</strong> It does not use your sample's {list}.
        </p>
      )}
      {material?.preset === "ti" && (
        <p class="hint crystal-note">
          <strong>The metal is titanium.</strong> Its preset is fitted to one measured onset, and
          rests on <a href="#/model/titanium">assumed values</a>.
        </p>
      )}
    </>
  );
}
