import { deviatorSweep } from "omegalab";
import type { JSX } from "preact";
import { isZirconium } from "../../../editors/material.ts";
import { Plot, type Layer, type PlotSpec } from "../../../plot/index.ts";
import { validCase } from "../../../state/index.ts";
import { Card, Table } from "../../../ui/index.ts";
import { Guarded } from "../Guarded.tsx";
import { display, scaled } from "../../../ui/units.ts";

type Report = ReturnType<typeof deviatorSweep>;

const letter = (index: number): string => String.fromCharCode("A".charCodeAt(0) + index);

/** The start pressure as the present deviator grows, beside the paper's estimates. */
export function DeviatorSweep(): JSX.Element {
  const { unit, perGpa, decimals } = display.value;
  return (
    <Guarded call={() => deviatorSweep(validCase.value, {})}>
      {(report) => (
        <>
          <Card title="How far a deviator can lower the start">
            <Plot
              source={{ of: "criteria", case: validCase.value }}
              spec={sweepSpec(report)}
              height={26}
              caption={
                report.assumed_shape &&
                "Your stress is hydrostatic, so its line is drawn for compression along sample axis 3."
              }
            />
          </Card>
          {isZirconium.value && (
            <Card class="whole-row">
              <Table
                caption="The paper's estimates of what zirconium can bear, with your material's start"
                columns={[
                  "Estimate",
                  `Von Mises stress (${unit})`,
                  `Start (${unit})`,
                  `Drop (${unit})`,
                ]}
                decimals={decimals}
                rows={report.estimates.map(({ label, von_mises, start_pressure, drop }, index) => [
                  `${letter(index)}: ${label}`,
                  ...[von_mises, start_pressure, drop].map((gpa) => gpa * perGpa),
                ])}
              />
              <p class="hint">
                The first two are for a soft, annealed crystal, and the last two for one grain of
                the deformed polycrystal. The highest is what this page calls the estimated strength
                of a hardened grain.
              </p>
              <Table
                caption="Onsets of zirconium measured during plastic flow, as the paper quotes them"
                columns={["Experiment", `Hydrostatic (${unit})`, `With flow (${unit})`]}
                decimals={decimals}
                rows={report.onsets.map(({ label, hydrostatic, onset }) => [
                  label,
                  hydrostatic * perGpa,
                  onset * perGpa,
                ])}
              />
            </Card>
          )}
        </>
      )}
    </Guarded>
  );
}

function sweepSpec(whole: Report): PlotSpec {
  const report = isZirconium.value ? whole : { ...whole, estimates: [], onsets: [] };
  const strength = validCase.value.sample?.strength;
  const { unit, perGpa, text } = display.value;
  const line = ({ points }: Report["present"]) =>
    ({ kind: "line", points: scaled(points, perGpa, perGpa) }) as const;
  const [at] = scaled([report.point], perGpa, perGpa);
  const estimates = report.estimates.map(({ von_mises, start_pressure }, index): Layer => ({
    kind: "marker",
    at: [von_mises * perGpa, start_pressure * perGpa],
    shape: "ring",
    colour: "series3",
    side: "below",
    text: letter(index),
    label: "Strength estimates",
  }));
  const onsets = report.onsets.flatMap(({ onset }): Layer[] => [
    { kind: "rule", y: onset * perGpa, dashed: true },
    {
      kind: "marker",
      shape: "none",
      at: [0, onset * perGpa],
      side: "above",
      text: ` plastic flow: ${text(onset)}`,
    },
  ]);
  return {
    title: "Start pressure against the size of the deviator",
    x: { label: "Von Mises stress", unit, range: [0, report.max_von_mises * perGpa] },
    y: {
      label: "Start pressure",
      unit,
      include: [0, ...report.onsets.map(({ onset }) => onset * perGpa)],
    },
    layers: [
      ...onsets,
      strength !== undefined && { kind: "rule", x: strength * perGpa, label: "Your strength" },
      { ...line(report.present), width: 3, label: "Your deviator" },
      { ...line(report.best_orientation), colour: "series2", label: "In the best orientation" },
      { ...line(report.best_stress), colour: "muted", width: 1.25, label: "Best possible stress" },
      ...estimates,
      { kind: "marker", at, colour: "ink", label: "Your stress" },
    ],
  };
}
