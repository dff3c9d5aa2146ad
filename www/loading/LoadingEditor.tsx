/** The loading of the shared case: one of the paper's sets, an anvil cell or a custom path. */
import { expand, type LoadingSet } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../state/index.ts";
import { Select } from "../ui/index.ts";
import { AnvilEditor } from "./AnvilEditor.tsx";
import { bodyText, BoundaryEditor } from "./BoundaryEditor.tsx";
import { expansion } from "./expansion.ts";
import { PathEditor } from "./PathEditor.tsx";
import { PreloadEditor } from "./PreloadEditor.tsx";
import { RotationNote } from "./RotationNote.tsx";
import { AS_CUBE, SheetRefusal } from "./SheetRefusal.tsx";
import "./loading.css";

type Choice = LoadingSet | "anvil" | "custom";

const ALONG_1 = "The load is the compression along axis 1";

/** Each choice's name and description. What a set imposes comes from the core. */
const CHOICES: Record<Choice, [name: string, imposed: string]> = {
  set1: ["Compress along a, sides free (Set 1)", `${ALONG_1}.`],
  set2: ["Compress along a, sides held (Set 2)", `${ALONG_1}.`],
  set3: [
    "Compress along a, in platens (Set 3)",
    `${ALONG_1}, and the sides are free. Unlike in Set 1, flat platens press on the ends. That changes the plates, but not the curve of a uniform, unrotated crystal.`,
  ],
  set4: ["Compress along c, sides held (Set 4)", "The load is the compression along axis 3."],
  set5: ["Pressure alone (Set 5)", "The load is the hydrostatic pressure."],
  set6: ["Compress a polycrystal (Set 6)", `${ALONG_1}, and the sides are held.`],
  anvil: ["Anvil cell: pressure and stress", "The load is the pressure p."],
  custom: ["Custom path", "Each component follows a stress or a strain: its value times the load."],
};

const OPTIONS = Object.entries(CHOICES).map(([value, [label]]) => ({
  value: value as Choice,
  label,
}));

interface Props {
  /** Also shows how the simulator holds its cube or sheet. */
  simulated?: boolean;
}

function chosen(): Choice {
  const { loading } = draftCase.value;
  if (loading?.anvil) return "anvil";
  if (loading?.strain || loading?.stress) return "custom";
  return loading?.preset ?? filledCase.value.loading?.preset ?? "custom";
}

function choose(next: Choice, simulated?: boolean): void {
  const { loading, simulation } = filledCase.value;
  // Only the Simulator shows the shape and the faces, so only there does a custom path inherit them.
  const { expanded } = simulated
    ? expansion.value
    : expand({ ...filledCase.value, simulation: {} });
  const path = next === "custom" ? expanded.loading : undefined;
  editCase({
    "loading.preset": next === "anvil" || path ? undefined : next,
    "loading.anvil": next === "anvil" ? {} : undefined,
    "loading.strain": path?.strain,
    "loading.stress": path?.stress,
    ...((next === "anvil" || loading?.anvil) && { "loading.preload": path?.preload }),
    "simulation.boundary": path && simulated ? expanded.simulation?.boundary : undefined,
    // These are loads of the loading that is left.
    ...(!path && { "loading.until": undefined }),
    "simulation.protocol": undefined,
    "simulation.from_load": undefined,
    ...(simulated && next === "set4" && simulation?.shape === "sheet" && AS_CUBE),
  });
}

export function LoadingEditor({ simulated }: Props): JSX.Element {
  const choice = chosen();
  const [, imposed] = CHOICES[choice];
  const hasGrains = simulated && filledCase.value.simulation?.grains != null;
  const hasOwnFaces = choice === "custom" || draftCase.value.simulation?.boundary;
  return (
    <>
      <Select
        label="Loading"
        options={OPTIONS}
        value={choice}
        onChange={(next) => choose(next, simulated)}
      />
      <p class="hint">
        {imposed} {simulated && bodyText(expansion.value.expanded.simulation)}
      </p>
      {simulated && <SheetRefusal />}
      {choice === "anvil" && <AnvilEditor />}
      {!hasGrains && <RotationNote />}
      {choice === "custom" && <PathEditor />}
      {simulated && hasOwnFaces && <BoundaryEditor />}
      {choice !== "anvil" && <PreloadEditor />}
    </>
  );
}
