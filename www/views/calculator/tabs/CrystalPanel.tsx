import type { JSX } from "preact";
import { isZirconium } from "../../../editors/material.ts";
import { Note } from "../../../ui/index.ts";
import { Calibration } from "./Calibration.tsx";
import { DeviatorSweep } from "./DeviatorSweep.tsx";
import { Hysteresis } from "./Hysteresis.tsx";
import { Onset } from "./Onset.tsx";
import type { Panel } from "../Panels.tsx";
import { PoleFigure } from "./PoleFigure.tsx";
import { answer } from "../reports.ts";
import { StressMap } from "./StressMap.tsx";
import { StressPlanes } from "./StressPlanes.tsx";
import { Variants } from "./Variants.tsx";

/** The panels about one crystal. None is on the first screen, so they are loaded together, later. */
export function CrystalPanel({ panel }: { panel: Exclude<Panel, "fraction"> }): JSX.Element | null {
  const report = answer.value.value;
  if (!report) return null;
  const pair = (First: () => JSX.Element, Second: () => JSX.Element): JSX.Element => (
    <div class="columns">
      <First />
      <Second />
    </div>
  );
  return {
    map: pair(StressMap, StressPlanes),
    variants: <Variants report={report} />,
    hysteresis: <Hysteresis />,
    direction: pair(PoleFigure, DeviatorSweep),
    measurement: (
      <>
        {!isZirconium.value && (
          <Note kind="warning">
            The pressures that these fields start with are zirconium's. Type those of your sample.
          </Note>
        )}
        {pair(Onset, Calibration)}
      </>
    ),
  }[panel];
}
