import type { JSX } from "preact";
import { MaterialEditor, OrientationEditor } from "../../editors/index.ts";
import { ManyStresses, offerFile } from "../../import/index.tsx";
import { openCaseFile } from "../../state/caseFile.ts";
import { bound } from "../../state/index.ts";
import { Note, Results, Tabs } from "../../ui/index.ts";
import { Answer } from "./Answer.tsx";
import { Calibration } from "./Calibration.tsx";
import { DeviatorSweep } from "./DeviatorSweep.tsx";
import { Hysteresis } from "./Hysteresis.tsx";
import { Onset } from "./Onset.tsx";
import { PoleFigure } from "./PoleFigure.tsx";
import { Powder } from "./Powder.tsx";
import { answer } from "./reports.ts";
import { settings } from "./settings.ts";
import { StressInput } from "./StressInput.tsx";
import { StressMap } from "./StressMap.tsx";
import { StressPlanes } from "./StressPlanes.tsx";
import { display } from "../../ui/units.ts";
import { useFileDrop } from "./useFileDrop.ts";
import { Variants } from "./Variants.tsx";
import "./calculator.css";

const PANELS = [
  { value: "map", label: "Stress space" },
  { value: "variants", label: "Variants" },
  { value: "hysteresis", label: "Hysteresis" },
  { value: "direction", label: "Direction and powder" },
  { value: "deviator", label: "Size of deviator" },
  { value: "measurement", label: "From a measurement" },
] as const;

export default function Calculator(): JSX.Element {
  const { unit, perGpa } = display.value;
  const isOver = useFileDrop(openFile);
  return (
    <div class={`workbench calculator ${isOver ? "drop-target" : ""}`}>
      <h1 class="visually-hidden">Transformation pressure calculator</h1>
      <div class="stack">
        <StressInput />
        <OrientationEditor />
        <Material />
      </div>
      <div class="stack">
        <Answer />
        <Results>
          {settings.strain.value === "finite" && (
            <Note>
              The maps and tables below stay at small strain. Only the answer above and the
              calibration are at finite strain.
            </Note>
          )}
          <ManyStresses unit={unit} perGpa={perGpa} />
          <Panels />
        </Results>
      </div>
    </div>
  );
}

/** A JSON file is a case unless it opens with a list, which is a tensor. */
async function openFile(file: File): Promise<void> {
  const isCase = /\.json$/i.test(file.name) && !/^[^{]*\[/.test(await file.slice(0, 256).text());
  if (isCase) await openCaseFile(file);
  else offerFile(file);
}

function Material(): JSX.Element {
  return <MaterialEditor error={answer.value.error} />;
}

/** Only the open panel is computed, which keeps every drag within a frame. */
function Panels(): JSX.Element | null {
  const report = answer.value.value;
  if (!report) return null;
  const pair = (First: () => JSX.Element, Second: () => JSX.Element): JSX.Element => (
    <div class="columns">
      <First />
      <Second />
    </div>
  );
  const panels = {
    map: pair(StressMap, StressPlanes),
    variants: <Variants report={report} />,
    hysteresis: <Hysteresis />,
    direction: pair(PoleFigure, Powder),
    deviator: <DeviatorSweep />,
    measurement: pair(Onset, Calibration),
  };
  return (
    <Tabs label="Maps and tables" options={PANELS} {...bound(settings.panel)}>
      {panels[settings.panel.value]}
    </Tabs>
  );
}
