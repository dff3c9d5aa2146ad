import { deviatorSweep, explainOnset, type MeasuredOnset, type OnsetExplanation } from "omegalab";
import { Plot, type PlotSpec, type Point } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { GLOSSARY } from "../../../ui/glossary.ts";
import { fixed, Segmented, significant, Term } from "../../../ui/index.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { MOST_STRENGTH, settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { stressText, percent } from "../words.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { inDisplayUnits } from "../inDisplayUnits.ts";

type Experiment = typeof settings.experiment.value;

/** Of severely deformed polycrystalline zirconium in compression, in GPa, as the paper quotes it. */
const BULK_YIELD_STRENGTH = 1.2;
const LEAST_STRENGTH = 0.01;

export const experiments: Lesson = {
  get title() {
    return `Can stress explain ${display.value.digits(6, 1)} → ${stressText(0.67)}?`;
  },
  teaser: "Plastic flow makes ω appear at a fraction of the pressure. Put the model to the test.",
  useContent,
};

function explain({ onset, hydrostatic }: MeasuredOnset, strength?: number): OnsetExplanation {
  return explainOnset({}, { onset, hydrostatic_onset: hydrostatic, strength });
}

/** The most of the measured drop that a stress within the strength accounts for. */
function shareOf({ hydrostatic_onset, best_stress, drop }: OnsetExplanation): number {
  return (hydrostatic_onset - best_stress.lowest_onset) / drop;
}

function useContent(isRevealed: boolean): Content {
  const { unit, perGpa, digits } = display.value;
  const sweep = deviatorSweep({}, {});
  const [smallest, largest] = [...sweep.onsets].sort((a, b) => b.onset - a.onset);
  const measurements = { largest_drop: largest, smallest_drop: smallest };
  const [asked, milder] = [explain(largest), explain(smallest)];
  const [needed, milderNeeded] = [asked, milder].map((each) => each.best_stress.von_mises ?? NaN);
  const measured = isRevealed ? measurements[settings.experiment.value] : largest;
  const chosen = isRevealed ? settings.strength.value : null;
  const strength = Math.max(chosen ?? asked.strength, LEAST_STRENGTH);
  const report = explain(measured, useGlide(strength, 0.5));
  const nearest = Math.min(Math.round(3 * shareOf(asked)), 3);

  return {
    opening: (
      <>
        <p>
          In one experiment ω appeared at {stressText(largest.hydrostatic, 1)} under pure pressure,
          but at {stressText(largest.onset)} in a sample that was flowing plastically. Is that just
          shear at work?
        </p>
        <p>
          Shear has a ceiling, because the metal yields. For a hardened grain, the highest estimate
          in the paper behind this model amounts to a{" "}
          <Term {...GLOSSARY.vonMises} unit={unit}>
            von Mises stress
          </Term>{" "}
          of {stressText(asked.strength)}.
        </p>
      </>
    ),
    question: {
      text: "Aim that stress in the best possible way. How much of the drop can it explain?",
      choices: [
        { label: "About a third", isRight: nearest === 1 },
        { label: "About two thirds", isRight: nearest === 2 },
        { label: "All of it", isRight: nearest === 3 },
      ],
    },
    passages: [
      {
        text: (
          <p>
            No stress, in any orientation, lowers the start by more than{" "}
            {fixed(-sweep.best_stress.slope)} times its von Mises value. From{" "}
            {stressText(largest.hydrostatic, 1)} that reaches{" "}
            {stressText(asked.best_stress.lowest_onset)}: only {percent(shareOf(asked), 0)} of the
            way down.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: null },
      },
      {
        text: (
          <p>
            To go all the way, a grain would have to bear {stressText(needed)}, or{" "}
            {fixed(needed / asked.strength, 1)} times its strength. It would yield long before.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: Math.ceil(100 * needed) / 100 },
      },
      {
        text: (
          <p>
            A second experiment, {digits(smallest.hydrostatic, 1)}&nbsp;→&nbsp;
            {stressText(smallest.onset, 1)}, is a closer call. It needs {stressText(milderNeeded)},
            perfectly aimed: more than the estimate for a grain, though less than the{" "}
            {stressText(BULK_YIELD_STRENGTH, 1)} at which the hardened bulk metal yields.
          </p>
        ),
        shows: { experiment: "smallest_drop", strength: null },
      },
      {
        text: (
          <p>
            The paper concludes that stress alone explains neither. It points to the flow itself:
            piled-up dislocations and twins concentrate stress at their tips, and ω nucleates there.
            This model has no plasticity, and by falling short it shows that something more is
            needed.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: null },
      },
    ],
    readings: [
      { label: "Measured drop", value: stressText(report.drop) },
      isRevealed && { label: "Lowest start", value: stressText(report.best_stress.lowest_onset) },
      isRevealed && { label: "Drop explained", value: percent(Math.min(shareOf(report), 1), 0) },
    ],
    figure: (
      <Plot
        source={{ of: "criteria", case: {} }}
        spec={inDisplayUnits(reachSpec(measured, report, isRevealed))}
        height={plotHeight()}
      />
    ),
    controls: isRevealed && (
      <>
        <StressSlider
          label="Strength"
          bounded
          min={LEAST_STRENGTH}
          max={MOST_STRENGTH}
          step={0.01}
          digits={4}
          value={strength}
          onChange={settings.strength.set}
        />
        <Segmented
          label={`Experiment (${unit})`}
          options={Object.entries(measurements).map(([value, { hydrostatic, onset }]) => ({
            value: value as Experiment,
            label: `${digits(hydrostatic, 1)} → ${significant(perGpa * onset)}`,
          }))}
          {...bound(settings.experiment)}
        />
      </>
    ),
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: { material: { hydrostatic_start: measured.hydrostatic } },
        views: {
          calculator: {
            panel: "measurement",
            onset: measured.onset,
            strength: chosen === null ? undefined : strength,
          },
        },
      }),
    },
  };
}

function reachSpec(measured: MeasuredOnset, report: OnsetExplanation, isShown: boolean): PlotSpec {
  const { strength, hydrostatic_onset, onset } = report;
  const top = 7;
  const origin: Point = [0, hydrostatic_onset];
  const reached: Point = [strength, report.best_stress.lowest_onset];
  const beyond: Point = [MOST_STRENGTH, explain(measured, MOST_STRENGTH).best_stress.lowest_onset];
  const yielded: Point[] = [
    [strength, 0],
    [MOST_STRENGTH, 0],
    [MOST_STRENGTH, top],
    [strength, top],
  ];
  const level = (pressure: number): Point[] => [
    [0, pressure],
    [MOST_STRENGTH, pressure],
  ];
  return {
    title: "The lowest start that a stress can give",
    x: { label: "Von Mises stress", unit: "GPa", range: [0, MOST_STRENGTH] },
    y: { label: "Start pressure", unit: "GPa", range: [0, top] },
    layers: [
      { kind: "area", points: yielded, colour: "alpha", opacity: 0.22, guide: true },
      { kind: "marker", shape: "none", at: [strength, 6.5], side: "right", text: "Yields" },
      { kind: "line", points: level(hydrostatic_onset), colour: "muted", label: "Pure pressure" },
      { kind: "line", points: level(onset), colour: "series3", width: 3, label: "With flow" },
      isShown && { kind: "line", points: [reached, beyond], dashed: true, guide: true },
      isShown && { kind: "line", points: [origin, reached], width: 4, label: "Model, at best" },
      isShown && { kind: "marker", at: reached, colour: "ink", guide: true },
    ],
  };
}
