import type { JSX } from "preact";
import {
  caseError,
  editCase,
  fieldName,
  filledCase,
  navigate,
  plainWords,
  validCase,
} from "../../state/index.ts";
import { Button, Card, count, emptyField, Note, Segmented, Slider } from "../../ui/index.ts";
import { expansion } from "../../loading/expansion.ts";
import { LoadingEditor } from "../../loading/LoadingEditor.tsx";
import { CrystalNote } from "../../loading/CrystalNote.tsx";
import { MESH_SIZES, meshProblem, shapeOf, type Shape } from "../../simulation/mesh.ts";
import { estimateText } from "./estimate.ts";
import { begin } from "./starting.ts";
import { Progress, RunButtons } from "./Progress.tsx";
import { suggestedMesh } from "./scenes.ts";
import { withoutCourse } from "./settings.ts";
import { entries, isOfCase, shown } from "./store.ts";

const SHAPES = [
  { value: "sheet", label: "Thin sheet" },
  { value: "cube", label: "Cube" },
] as const;

/** The few choices that make a run, and its controls. */
export function Setup(): JSX.Element {
  const aCase = validCase.value;
  const { refusal } = expansion.value;
  const isBlocked = Boolean(caseError.value ?? emptyField.value ?? refusal ?? meshProblem(aCase));
  const run = shown.value?.run;
  const isStale = run && !entries.value.some((entry) => isOfCase(entry, aCase));

  return (
    <Card title="Set up a run" class="simulator-setup">
      <LoadingEditor simulated />
      <CrystalNote
        usesTexture={filledCase.value.simulation?.grains_from_texture}
        subject={
          filledCase.value.simulation?.grains
            ? "A run has grains of its own"
            : "A run is of one crystal"
        }
      />
      <Mesh />
      <Recording isBlocked={isBlocked} />
      <div class="row simulator-buttons">
        <Button kind="primary" disabled={isBlocked} onClick={begin}>
          Start
        </Button>
        <RunButtons />
      </div>
      {caseError.value && (
        <p class="field-error">
          Nothing can start until “{fieldName(caseError.value.field)}” is corrected.
        </p>
      )}
      {emptyField.value && (
        <p class="field-error">Nothing can start while “{emptyField.value}” is empty.</p>
      )}
      {refusal && refusal.field !== "simulation.shape" && (
        <p class="field-error" role="alert">
          This cannot be simulated. {plainWords(refusal.reason)}
        </p>
      )}
      {isStale && !isBlocked && <Note>The settings have changed since this run. Press Start.</Note>}
      {run && <Progress run={run} />}
    </Card>
  );
}

function Mesh(): JSX.Element {
  const filled = filledCase.value;
  const [shape, elements] = [shapeOf(filled), filled.simulation?.elements ?? 0];
  const tooFine = meshProblem(filled);
  const choose = (next: Shape): void => {
    // A recording belongs to the shape that it was made on. Back restores it.
    if (filled.simulation?.protocol) navigate({ case: withoutCourse(validCase.value) });
    const mesh = suggestedMesh(next);
    editCase({ "simulation.shape": mesh.shape, "simulation.elements": mesh.elements });
  };
  const runs = entries.value.map(({ run }) => run);
  return (
    <>
      <Segmented<Shape> label="Shape" hideLabel options={SHAPES} value={shape} onChange={choose} />
      <Slider
        label="Elements along an edge"
        field="simulation.elements"
        error={tooFine}
        value={elements}
        min={2}
        max={MESH_SIZES[shape].most}
        step={1}
        integer
        unbounded
        onChange={(value) => editCase({ "simulation.elements": value })}
      />
      {elements > MESH_SIZES[shape].suggested && !tooFine && (
        <p class="hint">{estimateText(filled, runs)}</p>
      )}
    </>
  );
}

/** Says that the case holds what was done by hand, and offers the way back to a plain run. */
function Recording({ isBlocked }: { isBlocked: boolean }): JSX.Element | null {
  const stages = validCase.value.simulation?.protocol?.length;
  if (stages === undefined) return null;
  const forget = (): void => {
    navigate({ case: withoutCourse(validCase.value) });
    if (!isBlocked) begin();
  };
  return (
    <div class="note simulator-recording">
      <p>
        Your loading by hand is recorded, in {count(stages)} {stages === 1 ? "step" : "steps"}.
        Start or a link repeats it; another loading or shape drops it.
      </p>
      <Button onClick={forget}>Forget it</Button>
    </div>
  );
}
