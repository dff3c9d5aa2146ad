import type { JSX } from "preact";
import { MaterialEditor, ModelEditor, OrientationEditor } from "../../editors/index.ts";
import { draftCase, editCase, filledCase, validCase } from "../../state/index.ts";
import { shapeOf } from "../../simulation/mesh.ts";
import { Card, Note, Results } from "../../ui/index.ts";
import { isStressLoad } from "../../loading/quantities.ts";
import { LoadField } from "../../loading/LoadField.tsx";
import { CrystalNote } from "../../loading/CrystalNote.tsx";
import { Compare, SweepCurves } from "./Compare.tsx";
import { LoadingEditor } from "../../loading/LoadingEditor.tsx";
import { FractionPlot, StressPlot } from "./Plots.tsx";
import { present } from "./reports.ts";
import { Response } from "./Response.tsx";
import { Summary } from "./Summary.tsx";
import { Tables } from "./Tables.tsx";
import "./curves.css";

export default function Curves(): JSX.Element {
  return (
    <div class="workbench curves">
      <h1 class="visually-hidden">Stress–strain curves of a uniform crystal</h1>
      <div class="stack">
        <Card>
          <LoadingEditor />
          <Until />
        </Card>
        <div class="stack curves-options">
          <SweepCurves />
          <Compare />
          <OrientationEditor />
          <MaterialEditor error={present.value.error} />
          <ModelEditor />
        </div>
      </div>
      <div class="stack">
        <Outcome />
      </div>
    </div>
  );
}

function Until(): JSX.Element {
  const isStress = isStressLoad(filledCase.value);
  return (
    <LoadField
      label={isStress ? "End the curve at this load" : "End the curve at this strain"}
      field="loading.until"
      placeholder="a little past the finish"
      min={0}
      value={draftCase.value.loading?.until ?? null}
      onChange={(until) => editCase({ "loading.until": until })}
      onClear={() => editCase({ "loading.until": undefined })}
    />
  );
}

function Outcome(): JSX.Element {
  const { value: report, error } = present.value;
  if (error) return <Note kind="error">{error.message}</Note>;
  const hasCurve = report.points.length > 0;
  return (
    <>
      <Card>
        <Results>
          <Summary report={report} />
          <CrystalNote subject="This curve is for one crystal" />
          {shapeOf(validCase.value) === "sheet" && (
            <p class="hint">
              <strong>
                This curve is for a bulk crystal, although your case names a thin sheet.
              </strong>{" "}
              The sheet's own curve is the dashed line in the Simulator, and is what{" "}
              <code>omegalab curve</code> gives for this case.
            </p>
          )}
          {hasCurve && <StressPlot report={report} />}
        </Results>
      </Card>
      {hasCurve && (
        <Results class="stack curves-details">
          <Tables report={report} />
          {report.start && (
            <div class="columns">
              <FractionPlot report={report} />
              <Response report={report} />
            </div>
          )}
        </Results>
      )}
    </>
  );
}
