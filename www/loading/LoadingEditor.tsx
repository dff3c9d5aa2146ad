/** The loading of the shared case: one of the paper's sets or a custom path, and a preload. */
import type { LoadingSet } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../state/index.ts";
import { Select } from "../ui/index.ts";
import { PathEditor, pathLike } from "./PathEditor.tsx";
import { PreloadEditor } from "./PreloadEditor.tsx";
import { RotationNote } from "./RotationNote.tsx";
import "./loading.css";

type Choice = LoadingSet | "custom";

/** Each choice's name, what it imposes, and how the simulator bounds its cube. */
const CHOICES: Record<Choice, [name: string, imposed: string, boundary: string]> = {
  set1: [
    "Set 1: periodic bar",
    "Compressed along 1, with free sides.",
    "The cube is periodic along 1.",
  ],
  set2: [
    "Set 2: confined along 1",
    "Compressed along 1, with no strain across it.",
    "The cube is periodic.",
  ],
  set3: [
    "Set 3: free sides",
    "Compressed along 1, with free sides.",
    "The cube is an eighth of a symmetric sample.",
  ],
  set4: [
    "Set 4: confined along 3",
    "Compressed along 3, with no strain across it.",
    "The cube is periodic, with a nucleus.",
  ],
  set5: [
    "Set 5: pressure",
    "Under a controlled hydrostatic pressure.",
    "The cube is an eighth of a symmetric sample, with a nucleus.",
  ],
  set6: [
    "Set 6: polycrystal",
    "Compressed along 1, with no strain across it.",
    "The cube is periodic and made of grains.",
  ],
  custom: [
    "Custom path",
    "Each component follows a stress or a strain: its value times the load. Tension is positive.",
    "The cube is periodic.",
  ],
};

const OPTIONS = Object.entries(CHOICES).map(([value, [label]]) => ({
  value: value as Choice,
  label,
}));

interface Props {
  /** Also says how the simulator bounds its cube. */
  simulated?: boolean;
}

export function LoadingEditor({ simulated }: Props): JSX.Element {
  const { loading } = draftCase.value;
  const preset = loading?.preset ?? filledCase.value.loading?.preset;
  const choice: Choice = !preset || loading?.strain || loading?.stress ? "custom" : preset;
  const [, imposed, boundary] = CHOICES[choice];
  const hasGrains = simulated && filledCase.value.simulation?.grains != null;
  const choose = (next: Choice): void => {
    const path = next === "custom" ? pathLike(filledCase.value) : undefined;
    editCase({
      "loading.preset": path ? undefined : next,
      "loading.strain": path?.strain,
      "loading.stress": path?.stress,
    });
  };
  return (
    <>
      <Select label="Loading" options={OPTIONS} value={choice} onChange={choose} />
      <p class="hint">{simulated ? `${imposed} ${boundary}` : imposed}</p>
      {!hasGrains && <RotationNote />}
      {choice === "custom" && <PathEditor />}
      <PreloadEditor />
    </>
  );
}
