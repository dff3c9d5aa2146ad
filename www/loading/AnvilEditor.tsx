/** An anvil cell's differential stress. It is the Calculator's, so the two views never disagree. */
import { composeStress, stressForms } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../state/index.ts";
import { NumberField, Term } from "../ui/index.ts";
import { StressField, tidy } from "../ui/StressField.tsx";
import { display } from "../ui/units.ts";

/** The most differential stress that can be typed, in GPa. */
const LIMIT = 300;

export function AnvilEditor(): JSX.Element {
  const { stress, loading } = filledCase.value;
  const { differential, slope } = loading?.anvil ?? {};
  const { pressure, von_mises } = stressForms({ stress });
  const draft = draftCase.value;
  // A file may give the cell values of its own. Typing hands them back to the shared stress.
  const own = draft.loading?.anvil;
  const setDifferential = (typed: number): void =>
    editCase({
      stress: composeStress({}, { pressure, differential: typed }).stress.map((row) =>
        row.map(tidy),
      ),
      "loading.anvil": own?.slope == null ? {} : { slope: own.slope },
    });
  const setSlope = (typed?: number): void =>
    editCase({
      "sample.differential_slope": typed,
      "loading.anvil": own?.differential == null ? {} : { differential: own.differential },
    });
  return (
    <>
      <div class="anvil-fields">
        <StressField
          name="Differential stress t"
          label={
            <Term meaning="The differential stress: how much more sample axis 3 is compressed than the other two, before the pressure rises">
              Differential stress <i>t</i>
            </Term>
          }
          placeholder="see below"
          step={0.1}
          min={-LIMIT}
          max={LIMIT}
          value={differential ?? null}
          onChange={setDifferential}
        />
        <NumberField
          name="Growth of t with pressure"
          label={
            <Term meaning="How much t grows for each unit of pressure">
              Growth of <i>t</i>
            </Term>
          }
          unit="× p"
          field="sample.differential_slope"
          placeholder="0"
          step={0.01}
          value={own?.slope ?? draft.sample?.differential_slope ?? null}
          onChange={setSlope}
          onClear={setSlope}
        />
      </div>
      <p class="hint">
        {differential == null &&
          `Your stress is not symmetric about axis 3, so all of its non-hydrostatic part is used, with a von Mises stress of ${display.value.brief(von_mises)}. Typing t replaces it. `}
        {own?.differential == null && own?.slope == null
          ? `The Calculator shares ${slope ? "both" : "this stress"}.`
          : "This case gives the cell values of its own. One that you type is shared with the Calculator."}
      </p>
    </>
  );
}
