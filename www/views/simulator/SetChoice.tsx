import type { JSX } from "preact";
import { editCase, filledCase } from "../../state/index.ts";
import { Select } from "../../ui/index.ts";

const SETS = {
  set1: ["Set 1: periodic bar", "Compressed along 1 and periodic along it, with free sides."],
  set2: [
    "Set 2: confined along 1",
    "A periodic cube compressed along 1, with no strain across it.",
  ],
  set3: ["Set 3: free sides", "An eighth of a sample compressed along 1, with free sides."],
  set4: [
    "Set 4: confined along 3",
    "A periodic cube with a nucleus, compressed along 3 with no strain across it.",
  ],
  set5: ["Set 5: pressure", "An eighth of a sample with a nucleus, under hydrostatic pressure."],
  set6: ["Set 6: polycrystal", "Periodic grains compressed along 1, with no strain across it."],
};

export function LoadingChoice(): JSX.Element {
  const preset = filledCase.value.loading?.preset;
  const options = Object.entries(SETS).map(([value, [label]]) => ({ value, label }));
  return (
    <>
      <Select
        label="Loading"
        options={options}
        value={preset ?? ""}
        onChange={(value) => editCase({ "loading.preset": value })}
      />
      <p class="hint">{preset && SETS[preset][1]}</p>
    </>
  );
}
