import type { JSX } from "preact";
import { MaterialEditor, OrientationEditor } from "../../editors/index.ts";
import { ManyStresses } from "../../import/index.tsx";
import { session } from "../../import/session.ts";
import { FileDrop } from "../../sample/index.tsx";
import { validCase } from "../../state/index.ts";
import { Fold, Note, onDemand, Results } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { Answer } from "./Answer.tsx";
import { PoleDensity } from "./Fraction.tsx";
import { Intro } from "./Intro.tsx";
import { Panels } from "./Panels.tsx";
import { answer, slope } from "./reports.ts";
import { SampleInput } from "./SampleInput.tsx";
import { settings } from "./settings.ts";
import { StressInput } from "./StressInput.tsx";
import { isPolycrystal } from "./texture.ts";
import "./calculator.css";

const SampleDetails = onDemand(() => import("./SampleDetails.tsx").then((m) => m.SampleDetails));

export default function Calculator(): JSX.Element {
  return (
    <div class="workbench calculator">
      <Intro />
      <div class="stack">
        <SampleInput />
        <StressInput />
        <Details />
        {!isPolycrystal.value && (
          <OrientationEditor>
            <h3>(0001) pole figure</h3>
            <PoleDensity />
          </OrientationEditor>
        )}
        <Material />
      </div>
      <div class="stack">
        <Answer />
        <Results>
          <FileOfStresses />
          <Panels />
        </Results>
      </div>
      <FileDrop
        onOpen={(kind) => {
          if (kind === "run" || kind === "texture") settings.panel.set("fraction");
        }}
      />
    </div>
  );
}

/** A fit writes into this fold, so its summary shows what is set. */
function Details(): JSX.Element {
  const { scatter, strength, final_fraction = 1 } = validCase.value.sample ?? {};
  const { text } = display.value;
  const set = [
    scatter && `scatter ${text(scatter)}`,
    final_fraction < 1 && `up to ${Math.round(100 * final_fraction)}% ω`,
    strength !== undefined && `strength ${text(strength)}`,
  ];
  return (
    <Fold card title="Scatter and strength" summary={set.filter(Boolean).join(", ")}>
      <SampleDetails />
    </Fold>
  );
}

function Material(): JSX.Element {
  return <MaterialEditor error={answer.value.error} />;
}

function FileOfStresses(): JSX.Element {
  const { unit, perGpa } = display.value;
  const hasRows = (session.value?.summary.value?.rows ?? 0) > 1;
  return (
    <>
      {hasRows && (isPolycrystal.value || slope.value !== 0) && (
        <Note>Each row of the file is applied unchanged to one perfect crystal.</Note>
      )}
      {hasRows && <ManyStresses unit={unit} perGpa={perGpa} />}
    </>
  );
}
