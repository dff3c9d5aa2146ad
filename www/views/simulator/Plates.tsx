/** The plane that the plates lie on: measured in the frame shown, beside the prediction. */
import { measurePlates, type MeasuredPlates, type PlateNormal } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { stressName, type Component } from "../../loading/quantities.ts";
import { predictedPlates } from "../../simulation/prediction.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { Card, directionName, fixed, Fold, Miller, Table, type Cell } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";

/** Often enough to follow a run, and seldom enough to read and to leave the picture its time. */
const MEASURE_MS = 400;

function useMeasurement(run: Run): MeasuredPlates | null {
  const [found, setFound] = useState<{ run: Run; plates: MeasuredPlates } | null>(null);
  useEffect(() => {
    let measured: unknown;
    const measure = (): void => {
      const [layout, { frame }] = [run.layout.value, run.frameStore];
      if (!layout || !frame || frame === measured) return;
      measured = frame;
      setFound({ run, plates: measurePlates(run.case, layout, frame) });
    };
    measure();
    const timer = setInterval(measure, MEASURE_MS);
    return () => clearInterval(timer);
  }, [run]);
  return found?.run === run ? found.plates : null;
}

export function Plates({ run }: { run: Run }): JSX.Element | null {
  const predicted = predictedPlates(run.case);
  const measured = useMeasurement(run);
  if (!predicted) return null;
  const { normals, explanation, maxwell, maxwell_note, remarks } = predicted;
  const isSheet = run.case.simulation?.shape === "sheet";
  const cells = ({ vector, angle_deg, plane }: PlateNormal): Cell[] => [
    ...(isSheet ? [angle_deg ?? null] : []),
    `(${vector.map((part) => fixed(part, 3)).join(", ")})`,
    plane ? directionName(plane) : null,
  ];
  const rows = [
    ...(measured?.normals ?? []).map((normal) => [
      `Measured, ${fixed(100 * normal.share, 0)}% of the interface`,
      ...cells(normal),
      normal.off_prediction_deg ?? null,
    ]),
    ...normals.map((normal) => [`Predicted, variant ${normal.variant}`, ...cells(normal), null]),
  ];
  const { text, sign, brief } = display.value;
  const component = maxwell && stressName(maxwell.component as Component);
  return (
    <Card title="The plates' plane">
      <p>{measured && (measured.note ?? verdict(measured))}</p>
      {maxwell && (
        <p>
          Under a very slow load, the stress would rest at the <b>Maxwell stress</b>: {component} ={" "}
          {text(sign * maxwell.loading, 3)}
          {maxwell.unloading !== maxwell.loading
            ? ` on loading, and ${text(sign * maxwell.unloading, 3)} on unloading.`
            : ", on loading and on unloading."}{" "}
          At this run's rate the plate's faces drag, so the plotted stress is larger in size while
          loading, and smaller while unloading. A lower rate closes the gap.
        </p>
      )}
      <Fold title="Measured and predicted normals">
        {rows.length > 0 && (
          <Table
            caption="Normals in the undeformed sample"
            columns={[
              "Normal",
              ...(isSheet ? ["From axis 1 (°)"] : []),
              "In sample axes",
              "Plane of α",
              "Off the prediction (°)",
            ]}
            rows={rows}
            decimals={1}
          />
        )}
        <p class="hint">
          {explanation}{" "}
          {predicted.cost != null &&
            `Its cost is ${brief(predicted.cost)}, to set against a gain of ${brief(predicted.separation_gain)}.`}{" "}
          {remarks.join(" ")} {normals.length > 0 && maxwell_note}
        </p>
      </Fold>
    </Card>
  );
}

/** The largest family in a sentence. */
function verdict({ normals: [first, ...others] }: MeasuredPlates): JSX.Element {
  const { vector, angle_deg, plane, off_prediction_deg: off, off_prediction_note: why } = first;
  return (
    <>
      In this frame the {others.length > 0 && "main "}plates' normal is{" "}
      <b>
        {angle_deg == null
          ? `(${vector.map((part) => fixed(part, 2)).join(", ")})`
          : `${fixed(angle_deg, 1)}° from axis 1`}
      </b>
      {plane && <Miller text={`, on the plane ${directionName(plane)} of α`} />}.
      {off != null && ` That is ${fixed(off, 1)}° from the prediction.`} {why}
    </>
  );
}
