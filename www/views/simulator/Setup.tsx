import { isSameRun } from "omegalab";
import type { JSX } from "preact";
import { caseError, editCase, filledCase, validCase } from "../../state/index.ts";
import { Button, Card, emptyField, Note, Slider } from "../../ui/index.ts";
import { expansion } from "../../loading/expansion.ts";
import { LoadingEditor } from "../../loading/LoadingEditor.tsx";
import { CrystalNote } from "../../loading/CrystalNote.tsx";
import { Progress } from "./Progress.tsx";
import { MAX_ELEMENTS, meshProblem, shown, start, STUDY_MESHES, withElements } from "./store.ts";
import { runOptions } from "./settings.ts";

/** The few choices that make a run, and its controls. */
export function Setup(): JSX.Element {
  const aCase = validCase.value;
  const elements = filledCase.value.simulation?.elements ?? 0;
  const tooFine = meshProblem(aCase);
  const { refusal } = expansion.value;
  const isBlocked = Boolean(caseError.value ?? emptyField.value ?? refusal);
  const run = shown.value?.run;
  const isStale =
    run && !isSameRun(run.case, withElements(aCase, run.case.simulation?.elements ?? 0));
  const begin = (meshes?: number[]): void => {
    start(meshes?.map((mesh) => withElements(aCase, mesh)) ?? [aCase], runOptions());
    // On a phone, or beneath a long custom path, the cube can be out of sight.
    document.querySelector(".simulator-viewer .cube")?.scrollIntoView({ block: "nearest" });
  };

  return (
    <Card class="simulator-setup">
      <LoadingEditor simulated />
      <CrystalNote
        subject={
          filledCase.value.simulation?.grains
            ? "A run has grains of its own"
            : "A run is of one crystal"
        }
      />
      <Slider
        label="Elements along an edge"
        field="simulation.elements"
        error={tooFine}
        value={elements}
        min={2}
        max={MAX_ELEMENTS}
        step={1}
        integer
        unbounded
        onChange={(value) => editCase({ "simulation.elements": value })}
      />
      <div class="row simulator-buttons">
        <Button kind="primary" disabled={isBlocked || Boolean(tooFine)} onClick={() => begin()}>
          Start
        </Button>
        <Button disabled={isBlocked} onClick={() => begin(STUDY_MESHES)}>
          Compare 4³ to 16³
        </Button>
      </div>
      {caseError.value && (
        <p class="field-error">Nothing can start until {caseError.value.field} is mended.</p>
      )}
      {emptyField.value && (
        <p class="field-error">Nothing can start while “{emptyField.value}” is empty.</p>
      )}
      {refusal && (
        <p class="field-error" role="alert">
          This cannot be simulated: {refusal.reason}.
        </p>
      )}
      {isStale && !isBlocked && <Note>The settings have changed since this run. Press Start.</Note>}
      {run && <Progress run={run} />}
    </Card>
  );
}
