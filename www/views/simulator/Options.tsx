/** The folded settings of a simulation. */
import type { JSX } from "preact";
import { editCase, filledCase } from "../../state/index.ts";
import { Checkbox, Fold, significant } from "../../ui/index.ts";
import { isStressLoad } from "../../loading/quantities.ts";
import { display } from "../../ui/units.ts";
import { CaseNumber } from "./CaseNumber.tsx";

export function PaceOptions(): JSX.Element {
  const { simulation, loading } = filledCase.value;
  const isStress = isStressLoad(filledCase.value);
  const rate = simulation?.rate ?? 0;
  const summary = [
    isStress ? `${display.value.brief(rate)}/s` : `${significant(rate)} /s`,
    loading?.unload && "unloads",
  ];
  const isRecorded = Boolean(simulation?.protocol);
  return (
    <Fold card title="Loading rate and range" summary={summary.filter(Boolean).join(", ")}>
      <CaseNumber
        field="simulation.rate"
        label="Rate"
        unit={isStress ? undefined : "/s"}
        isStress={isStress}
        isRate
        meaning={`${isStress ? "Load" : "Strain, as a fraction,"} per second. A slower run stays nearer equilibrium`}
      />
      <div class="simulator-pairs">
        <CaseNumber
          field="simulation.from_load"
          label="First load"
          isLoad
          isStress={isStress}
          placeholder="automatic"
          meaning="Where the run begins; by default just below the load at which ω starts"
        />
        {!isRecorded && (
          <CaseNumber
            field="loading.until"
            label="Last load"
            isLoad
            isStress={isStress}
            placeholder="all ω"
            meaning="Where loading stops; by default when the transformation is complete"
          />
        )}
      </div>
      {!isRecorded && (
        <Checkbox
          label="Then unload, to show the hysteresis"
          checked={loading?.unload ?? false}
          onChange={(unload) => editCase({ "loading.unload": unload || undefined })}
        />
      )}
      <Fold title="Accuracy">
        <div class="simulator-pairs">
          <CaseNumber
            field="simulation.step_tolerance"
            label="Error in a step"
            meaning="The error allowed in the fractions in one time step"
          />
          <CaseNumber
            field="simulation.residual_tolerance"
            label="Error in the stress"
            isStress
            meaning="The residual stress at which equilibrium counts as found"
          />
        </div>
      </Fold>
    </Fold>
  );
}
