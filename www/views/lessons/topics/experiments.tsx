import {
  criteria,
  deviatorSweep,
  explainOnset,
  type MeasuredOnset,
  type OnsetExplanation,
} from "omegalab";
import { Plot, type PlotSpec, type Point } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { GLOSSARY } from "../../../ui/glossary.ts";
import { fixed, Segmented, significant, Term } from "../../../ui/index.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { Marked } from "../Marked.tsx";
import { MEASURED } from "../measured.ts";
import { clamp } from "../pictures/dragging.ts";
import { MOST_STRENGTH, settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { percent, stressRange, stressText } from "../words.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { inDisplayUnits } from "../inDisplayUnits.ts";

type Experiment = typeof settings.experiment.value;

/** The paper's, for a hexagonal metal. */
const TAYLOR_FACTOR = 3;
const TAYLOR_MEANING =
  "The yield stress of a polycrystal, divided by the shear stress at which its grains slip.";
const LEAST_STRESS = 0.01;

export const experiments: Lesson = {
  get title() {
    return `Can stress explain ${display.value.digits(6, 1)} → ${stressText(0.67)}?`;
  },
  teaser: "In metal that is flowing, ω appears at a far lower pressure. Can the model say why?",
  useContent,
  reality,
  exercises,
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
  const { strength } = asked;
  const chosen = isRevealed ? settings.strength.value : null;
  const stress = Math.max(chosen ?? strength, LEAST_STRESS);
  const shown = useGlide(stress, 0.5);
  const report = explain(measured, shown);
  const bearable = explain(measured, Math.min(shown, strength));
  const nearest = Math.min(Math.round(3 * shareOf(asked)), 3);
  const bulk = MEASURED.bulkStrength;
  const pick = (at: number): void =>
    settings.strength.set(Math.round(100 * clamp(at / perGpa, LEAST_STRESS, MOST_STRENGTH)) / 100);

  return {
    opening: (
      <>
        <p>
          In one experiment, ω appeared at {stressText(largest.hydrostatic, 1)} under pure pressure,
          but at {stressText(largest.onset)} while the metal was flowing. Is that just the work of
          shear?
        </p>
        <p>
          Shear has a limit, because the metal yields. We measure the size of any shear by its{" "}
          <Term {...GLOSSARY.vonMises} unit={unit}>
            von Mises stress
          </Term>
          . The estimated strength of a hardened grain is {stressText(strength)}.
        </p>
      </>
    ),
    question: {
      text: "Aim that stress in the best possible way. How much of the drop in pressure can it explain?",
      choices: [
        { label: "About a third", isRight: nearest === 1 },
        {
          label: "About two thirds",
          isRight: nearest === 2,
          reply: `That is what the ${stressText(bulk, 1)} strength of the bulk metal would give. But one grain bears less than the bulk.`,
        },
        {
          label: "All of it",
          isRight: nearest === 3,
          reply:
            "Shear is indeed worth several times as much as pressure. But this drop is nearly eight times the grain's estimated strength.",
        },
      ],
    },
    passages: [
      {
        text: (
          <p>
            In this model, no stress lowers the start by more than {fixed(-sweep.best_stress.slope)}{" "}
            times its von Mises value. From {stressText(largest.hydrostatic, 1)} that reaches{" "}
            {stressText(asked.best_stress.lowest_onset)}, which is only {percent(shareOf(asked), 0)}{" "}
            of the way down.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: null },
      },
      {
        text: (
          <p>
            To go all the way down, a grain would have to bear {stressText(needed)}, which is{" "}
            {fixed(needed / strength, 1)} times its estimated strength. It would yield long before,
            so it can never reach the dashed part of the line.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: Math.round(100 * needed) / 100 },
      },
      {
        text: (
          <p>
            The line began at {stressText(largest.hydrostatic, 1)}, and not at the model's{" "}
            {stressText(criteria({}).start_pressure)}, because each sample has its own onset. We
            start from that, and test only the drop. A second sample fell from{" "}
            {digits(smallest.hydrostatic, 1)} to {stressText(smallest.onset, 1)}. That needs{" "}
            {stressText(milderNeeded)}, which is closer, but still too much for a grain.
          </p>
        ),
        shows: { experiment: "smallest_drop", strength: Math.round(100 * milderNeeded) / 100 },
      },
      {
        text: (
          <p>
            Where does a grain's strength come from? The bulk metal yields at {stressText(bulk, 1)},
            but its grains hinder each other's slip. For one grain the paper divides by a{" "}
            <Term meaning={TAYLOR_MEANING}>Taylor factor</Term> of {TAYLOR_FACTOR}, which gives{" "}
            {stressText(bulk / TAYLOR_FACTOR)}. A push and a pull of that size, at right angles,
            have a von Mises stress √3 times as large: {stressText(strength)}. Even a grain that
            held the full {stressText(bulk, 1)} would explain only{" "}
            {percent(shareOf(explain(largest, bulk)), 0)} of the first sample's drop, though all of
            the second's.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: bulk },
      },
      {
        text: (
          <p>
            The paper concludes that stress alone explains neither experiment. It points to the flow
            itself. Flow piles up dislocations and makes twins, the stress at their tips is far
            above the average, and ω can start there.
          </p>
        ),
        shows: { experiment: "largest_drop", strength: null },
      },
    ],
    readings: [
      { label: "Measured drop", value: stressText(report.drop) },
      isRevealed && { label: "Explained before yield", value: percent(shareOf(bearable), 0) },
      isRevealed &&
        (shown > strength
          ? { label: "If it did not yield", value: percent(Math.min(shareOf(report), 1), 0) }
          : { label: "The grain", value: "holds" }),
    ],
    figure: (
      <Plot
        source={{ of: "criteria", case: {} }}
        spec={inDisplayUnits(reachSpec(measured, isRevealed ? report : null))}
        height={plotHeight()}
        onPick={isRevealed ? ([at]) => pick(at) : undefined}
      />
    ),
    controls: [
      isRevealed && (
        <Marked ends={[LEAST_STRESS, MOST_STRENGTH]} beyond={strength} label="A grain yields">
          <StressSlider
            label="Von Mises stress"
            bounded
            min={LEAST_STRESS}
            max={MOST_STRENGTH}
            step={0.01}
            digits={3}
            value={stress}
            onChange={settings.strength.set}
          />
        </Marked>
      ),
      isRevealed && (
        <Segmented
          label={`Experiment (${unit})`}
          options={Object.entries(measurements).map(([value, { hydrostatic, onset }]) => ({
            value: value as Experiment,
            label: `${digits(hydrostatic, 1)} → ${significant(perGpa * onset)}`,
          }))}
          {...bound(settings.experiment)}
        />
      ),
    ],
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: { material: { hydrostatic_start: measured.hydrostatic } },
        views: { calculator: { panel: "measurement", onset: measured.onset } },
      }),
    },
  };
}

/** `chosen` explains the onset with the reader's stress in place of the strength. */
function reachSpec(measured: MeasuredOnset, chosen: OnsetExplanation | null): PlotSpec {
  const top = 7;
  const lowest = ({ strength, best_stress }: OnsetExplanation): Point => [
    strength,
    best_stress.lowest_onset,
  ];
  const [origin, reached, beyond] = [0, undefined, MOST_STRENGTH].map((stress) =>
    lowest(explain(measured, stress)),
  );
  const [strength] = reached;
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
      { kind: "marker", shape: "none", at: [strength, 6.5], side: "right", text: "A grain yields" },
      {
        kind: "line",
        points: level(measured.hydrostatic),
        colour: "muted",
        label: "Pure pressure",
      },
      {
        kind: "line",
        points: level(measured.onset),
        colour: "series3",
        width: 3,
        label: "With flow",
      },
      chosen && { kind: "line", points: [reached, beyond], dashed: true, guide: true },
      chosen && { kind: "line", points: [origin, reached], width: 4, label: "Model, at best" },
      chosen && { kind: "marker", shape: "handle", at: lowest(chosen), colour: "ink", guide: true },
    ],
  };
}

function reality(): Reality {
  return {
    model:
      "There is no plastic flow, and there are no defects. The strength is only a limit that we put on the stress. By falling short, the model shows that something more is at work.",
    real: `Both drops and the strength of the bulk are measured. The strength of one grain is an estimate. Under pure pressure, different samples start anywhere from ${stressRange(MEASURED.hydrostaticOnsets, 0)}.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const { best_stress: best, onsets } = deviatorSweep({}, {});
  const factor = fixed(-best.slope);
  const [hydrostatic, stress, onset] = [MEASURED.coldRolledOnset, 0.5, 1.2];
  const lowest = explain({ ...onsets[0], hydrostatic }, stress).best_stress.lowest_onset;
  const pure = explain({ ...onsets[0], onset });
  return [
    {
      text: `Cold-rolled zirconium starts at ${stressText(hydrostatic, 1)} under pure pressure. A stress lowers that by at most ${factor} times its von Mises value. If a grain bears ${stressText(stress)}, what is its lowest start?`,
      answer: lowest,
      unit: "stress",
      within: 0.03,
      hint: "Find the largest drop, and take it from this sample's own onset.",
      signReply: "A pressure that compresses is positive.",
      slips: [
        { value: hydrostatic - lowest, reply: "That is the drop. Now take it from the onset." },
      ],
      working: `The drop is at most ${stressText(hydrostatic - lowest)}, which leaves`,
    },
    {
      text: `Very pure zirconium has been seen to start at ${stressText(pure.hydrostatic_onset, 1)} under pure pressure, and at ${stressText(onset, 1)} while flowing. With the same factor of ${factor}, what is the least von Mises stress that could do that?`,
      answer: pure.best_stress.von_mises ?? NaN,
      unit: "stress",
      within: 0.02,
      hint: "Find the drop, and divide it by the factor.",
      signReply: "A von Mises stress is a size, so it is never negative.",
      slips: [
        { value: pure.drop, reply: "That is the drop. The stress that it takes is smaller." },
      ],
      working: `The drop is ${stressText(pure.drop, 1)}, and that divided by ${factor} is`,
    },
  ];
}
