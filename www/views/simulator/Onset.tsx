/** A run's headline: where ω starts, in which model, and what limits that number. */
import type { CaseSpec, StrainMeasure } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { modelDetail, otherStrain, StrainNote } from "../../editors/index.ts";
import { driveOf, loadText, stressQuantity, withLoadUnit } from "../../loading/quantities.ts";
import { uniformCurve } from "../../simulation/figures.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { editCase, plainWords } from "../../state/index.ts";
import { Note } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { runOptions } from "./settings.ts";
import { start } from "./store.ts";

function withStrain(aCase: CaseSpec, strain: StrainMeasure): CaseSpec {
  return { ...aCase, model: { ...aCase.model, strain } };
}

export function Onset({ run }: { run: Run }): JSX.Element {
  return (
    <>
      <p class="simulator-onset">
        <b>Onset (first 1% transformed): </b>
        {onsetText(run)}
      </p>
      {run.warnings.value.map(({ message }) => (
        <Note kind="warning">{withLoadUnit(run.case, plainWords(message))}</Note>
      ))}
    </>
  );
}

/** Names the run's model, and offers the other strain measure. */
export function ModelNote({ run }: { run: Run }): JSX.Element {
  const strain = run.case.model?.strain ?? "finite";
  // The other model's onset would take a second run, so the two are compared in a uniform crystal.
  const [here, other] = useMemo(
    () =>
      [run.case, withStrain(run.case, otherStrain(strain))].map((aCase) => {
        const state = uniformCurve(aCase)?.start;
        return state ? stressQuantity(aCase).inGpa(state) : null;
      }),
    [run],
  );
  const rerun = (next: StrainMeasure): void => {
    editCase({ "model.strain": next });
    start([withStrain(run.case, next)], runOptions());
  };
  const { text } = display.value;
  const uniform = here === null ? "" : `. One uniform crystal starts at ${text(here)}`;
  return (
    <StrainNote
      strain={strain}
      detail={modelDetail(run.case) + uniform}
      agreement="its start is the same"
      values={[{ name: "start", here, other }]}
      format={text}
      onSwitch={rerun}
    />
  );
}

function onsetText({ case: aCase, onset, warnings, isActive }: Run): string {
  if (warnings.value.some(({ kind }) => kind === "takes_off_at_once")) return "not in this run.";
  if (!onset.value) return isActive ? "not reached yet." : "not reached.";
  const { label, inGpa } = stressQuantity(aCase);
  const load =
    driveOf(aCase).control === "strain" ? `, at ${loadText(aCase, onset.value.load)}` : "";
  return `${label[0].toLowerCase()}${label.slice(1)} = ${display.value.text(inGpa(onset.value))}${load}.`;
}
