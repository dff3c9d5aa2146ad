/** The loading of the shared case: one of the paper's sets or a custom path, and a preload. */
import type { LoadingSet } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../state/index.ts";
import { Select } from "../ui/index.ts";
import { BoundaryEditor, cubeText } from "./BoundaryEditor.tsx";
import { expansion } from "./expansion.ts";
import { PathEditor } from "./PathEditor.tsx";
import { PreloadEditor } from "./PreloadEditor.tsx";
import { RotationNote } from "./RotationNote.tsx";
import "./loading.css";

type Choice = LoadingSet | "custom";

/** Each choice's name and description. What a set imposes comes from the core. */
const CHOICES: Record<Choice, [name: string, imposed: string]> = {
  set1: ["Set 1: periodic bar", "Compressed along 1, with free sides."],
  set2: ["Set 2: confined along 1", "Compressed along 1, with no strain across it."],
  set3: ["Set 3: free sides", "Compressed along 1, with free sides."],
  set4: ["Set 4: confined along 3", "Compressed along 3, with no strain across it."],
  set5: ["Set 5: pressure", "Under a controlled hydrostatic pressure."],
  set6: ["Set 6: polycrystal", "Compressed along 1, with no strain across it."],
  custom: [
    "Custom path",
    "Each component follows a stress or a strain: its value times the load. ",
  ],
};

const OPTIONS = Object.entries(CHOICES).map(([value, [label]]) => ({
  value: value as Choice,
  label,
}));

interface Props {
  /** Also shows how the simulator holds its cube. */
  simulated?: boolean;
}

export function LoadingEditor({ simulated }: Props): JSX.Element {
  const { loading, simulation } = draftCase.value;
  const { expanded } = expansion.value;
  const preset = loading?.preset ?? filledCase.value.loading?.preset;
  const choice: Choice = !preset || loading?.strain || loading?.stress ? "custom" : preset;
  const [, imposed] = CHOICES[choice];
  const hasGrains = simulated && filledCase.value.simulation?.grains != null;
  const choose = (next: Choice): void => {
    const path = next === "custom" ? expanded.loading : undefined;
    editCase({
      "loading.preset": path ? undefined : next,
      "loading.strain": path?.strain,
      "loading.stress": path?.stress,
      // Only the Simulator shows the faces, so only there does a custom path inherit the set's.
      "simulation.boundary": path && simulated ? expanded.simulation?.boundary : undefined,
    });
  };
  return (
    <>
      <Select label="Loading" options={OPTIONS} value={choice} onChange={choose} />
      <p class="hint">{simulated ? `${imposed} ${cubeText(expanded.simulation)}` : imposed}</p>
      {!hasGrains && <RotationNote />}
      {choice === "custom" && <PathEditor />}
      {simulated && (choice === "custom" || simulation?.boundary) && <BoundaryEditor />}
      <PreloadEditor />
    </>
  );
}
