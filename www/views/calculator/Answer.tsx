import type { JSX } from "preact";
import { Card, Note, Results } from "../../ui/index.ts";
import { CrystalAnswer, CrystalModel } from "./CrystalAnswer.tsx";
import { answer, curve, headlines, isIdealCrystal } from "./reports.ts";
import { SampleAnswer } from "./SampleAnswer.tsx";
import { settings } from "./settings.ts";

/** The paper's criterion for a perfect crystal under a fixed deviator, and else the sample's curve. */
export function Answer(): JSX.Element {
  const sample = curve.value;
  const crystal = isIdealCrystal.value ? headlines[settings.strain.value].value : null;
  if (sample.error || crystal?.error) {
    return (
      <Card title="No transformation pressure" class="answer">
        <Note kind="error">{(crystal?.error ?? sample.error)?.message}</Note>
        {crystal && answer.value.value && <CrystalModel />}
      </Card>
    );
  }
  return (
    <Card class="answer">
      <Results>
        {crystal ? (
          <CrystalAnswer report={crystal.value} curve={sample.value} />
        ) : (
          <SampleAnswer curve={sample.value} />
        )}
      </Results>
    </Card>
  );
}
