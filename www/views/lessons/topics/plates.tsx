import { curve, materialSummary, measurePlates, plates as predict } from "omegalab";
import type { CaseSpec, State } from "omegalab";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Plot, type PlotSpec, type Point } from "../../../plot/index.ts";
import type { Run } from "../../../simulation/run/Run.ts";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented, Slider } from "../../../ui/index.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { plotHeight } from "../Figure.tsx";
import { inDisplayUnits } from "../inDisplayUnits.ts";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { Marked } from "../Marked.tsx";
import { grainStrength } from "../measured.ts";
import { clamp } from "../pictures/dragging.ts";
import { GuessedSheet } from "../pictures/GuessedSheet.tsx";
import { RunFigure } from "../RunFigure.tsx";
import { MOST_GUESS, MOST_SHEET_LOAD, settings } from "../settings.ts";
import { useRun } from "../useRun.ts";
import { formula, percent, stressText } from "../words.ts";
import { yieldLoad, type CurveReport } from "./constraintsPlot.ts";
import { LOADS, sheetCase } from "./sheetCase.ts";

const FLAWS = [
  { value: true, label: "With tiny flaws" },
  { value: false, label: "Perfect" },
];

export const plates: Lesson = {
  title: "Why ω forms plates",
  teaser: "Squeeze a thin sheet by hand. Can you predict the pattern that appears?",
  useContent,
  reality,
  exercises,
};

const compressive = ({ stress }: Pick<State, "stress">): number => -stress[0][0];
const degrees = (angle: number): string => `${fixed(angle, 0)}°`;

/** The core gives the angle of a band's normal. The lesson speaks of the band itself. */
function bandAngle(normals: { angle_deg?: number }[]): number | undefined {
  const angle = normals.at(0)?.angle_deg;
  return angle === undefined ? undefined : 90 - Math.abs(angle);
}

function useContent(isRevealed: boolean): Content {
  const [uniform, expected] = useMemo(() => [curve(sheetCase(true)), predict(sheetCase(true))], []);
  const run = useRun(sheetCase(!isRevealed || settings.flaws.value));
  const load = isRevealed ? settings.sheet_load.value : 0;
  const isReady = run.history.value.length > 0;
  useLayoutEffect(() => {
    const target = Number((load / 100).toPrecision(12));
    if (isReady && target !== (run.target.peek() ?? 0)) run.steer({ load: target });
  }, [run, isReady, load]);

  const { row } = run;
  const isAtRest = !run.isActive && run.frameStore.atEnd.value;
  const measured = useMemo(() => {
    const [layout, frame] = [run.layout.value, run.frameStore.frame];
    if (!isAtRest || !layout || !frame) return "…";
    const angle = bandAngle(measurePlates(run.case, layout, frame).normals);
    return angle === undefined ? "No band" : degrees(angle);
  }, [run, row, isAtRest]);

  const [angle, plateau] = [settings.guessed_angle.value, settings.guessed_plateau.value];
  const peak = uniform.start ? compressive(uniform.start) : undefined;
  const maxwell = expected.maxwell && -expected.maxwell.loading;
  const fit = bandAngle(expected.normals) ?? NaN;
  const [along, across] = materialSummary({}).transformation_strain;
  const guessPlateau = (at: number): void =>
    settings.guessed_plateau.set(Math.round(100 * clamp(at, 0, MOST_GUESS)) / 100);

  return {
    opening: (
      <>
        <p>
          Here is the crystal of lesson&nbsp;4 as a thin sheet, in which each spot may go its own
          way. The ω will gather in a straight band. It shortens by {percent(-along)} along the
          load, and lengthens by {percent(across)} across it.
        </p>
        <p>
          Make two guesses before you load it. Drag on the sheet to set the band's angle. Then drag
          on the plot to set the stress that you expect at a compression of {LOADS.wide}%.
        </p>
      </>
    ),
    question: {
      text: "The grey line is the uniform crystal. What does the stress in the sheet do while the band widens?",
      choices: [
        {
          label: `It stays at the peak, ${stressText(peak)}`,
          isRight: maxwell === peak,
          reply:
            "The first ω does need that much. But once a band is there, the α next to it transforms far more easily.",
        },
        {
          label: "It keeps falling, like the grey line",
          isRight: maxwell === undefined,
          reply:
            "That needs every spot to be a mixture on the energy hill. Here almost every spot is pure α or pure ω.",
        },
        { label: "It stays level, well below the peak", isRight: Number(maxwell) < Number(peak) },
      ],
    },
    passages: [
      {
        text: (
          <p>
            The band grows at its edges, so each bit of ω costs the same as the last. The stress
            rests on a plateau close to {stressText(maxwell)}, the <b>Maxwell stress</b>, at which α
            and ω have equal energy. While you compress, the stress runs a little above the plateau,
            and while you unload, a little below.
            {plateau !== null && ` You guessed ${stressText(plateau)}.`}
          </p>
        ),
        shows: { sheet_load: LOADS.wide, flaws: true, fit_line: false },
      },
      {
        text: (
          <p>
            ω shortens along the load, and lengthens across it. In between lies a direction that
            keeps its length, {degrees(fit)} from the load. A band along it fits the α on both sides
            without any stress.
            {angle !== null && ` You guessed ${degrees(angle)}.`}
          </p>
        ),
        shows: { sheet_load: LOADS.wide, flaws: true, fit_line: true },
      },
      {
        text: (
          <p>
            What starts the band? We give the sheet tiny random flaws. A spot that gets ahead needs
            less stress to go on, so it runs away from the rest. Without flaws no spot can get
            ahead, and the sheet fades evenly along the grey line. The paper adds none, so its
            crystal stays uniform, except when it is cut into the smallest cells for computing.
          </p>
        ),
        shows: { sheet_load: LOADS.narrow, flaws: false, fit_line: false },
      },
    ],
    readings: isRevealed
      ? [
          { label: "Stress", value: stressText(row && compressive(row)) },
          { label: "ω in the sheet", value: percent(row?.c, 0) },
          { label: "Band's angle", value: measured },
        ]
      : [
          { label: "Your angle", value: angle === null ? "?" : degrees(angle) },
          { label: "Your stress", value: plateau === null ? "?" : stressText(plateau) },
        ],
    figure: (
      <RunFigure run={run}>
        <GuessedSheet
          run={run}
          angle={angle}
          fit={isRevealed && settings.fit_line.value ? fit : null}
          onGuess={settings.guessed_angle.set}
        />
        <Plot
          spec={inDisplayUnits(stressSpec(run, uniform, plateau, isRevealed ? maxwell : undefined))}
          source={{ of: "simulation", case: run.case }}
          height={plotHeight(0.9)}
          cursor={row && [100 * row.load, display.value.perGpa * compressive(row)]}
          onPick={([compression, stress]) =>
            isRevealed
              ? settings.sheet_load.set(
                  Math.round(100 * clamp(compression, 0, MOST_SHEET_LOAD)) / 100,
                )
              : guessPlateau(stress / display.value.perGpa)
          }
        />
      </RunFigure>
    ),
    controls: isRevealed
      ? [
          <Marked
            ends={[0, MOST_SHEET_LOAD]}
            beyond={100 * yieldLoad(uniform)}
            label="A real crystal yields"
          >
            <Slider
              label="Compression"
              unit="%"
              min={0}
              max={MOST_SHEET_LOAD}
              step={0.01}
              {...bound(settings.sheet_load)}
            />
          </Marked>,
          <Segmented label="The sheet" options={FLAWS} {...bound(settings.flaws)} />,
        ]
      : [
          <Slider
            label="Band's angle to the load"
            unit="°"
            min={0}
            max={90}
            step={1}
            value={angle ?? 0}
            onChange={settings.guessed_angle.set}
          />,
          <StressSlider
            label={`Stress at ${LOADS.wide}%`}
            bounded
            min={0}
            max={MOST_GUESS}
            step={0.01}
            value={plateau ?? 0}
            onChange={guessPlateau}
          />,
        ],
    link: {
      label: "Open in the Simulator",
      to: () => ({ path: "simulator", case: run.case, views: { simulator: {} } }),
    },
  };
}

function stressSpec(
  run: Run,
  uniform: CurveReport,
  guess: number | null,
  maxwell?: number,
): PlotSpec {
  const place = (state: Pick<State, "load" | "stress">): Point => [
    100 * state.load,
    compressive(state),
  ];
  return {
    title: "Stress against strain",
    x: { label: "Compression", unit: "%", range: [0, MOST_SHEET_LOAD] },
    y: { label: "Compressive stress", unit: "GPa", range: [0, MOST_GUESS] },
    layers: [
      { kind: "line", points: uniform.points.map(place), colour: "alpha", label: "Uniform" },
      maxwell !== undefined && { kind: "rule", y: maxwell, colour: "muted", text: "Maxwell" },
      guess !== null && {
        kind: "rule",
        y: guess,
        colour: "series2",
        dashed: true,
        text: "Your guess",
      },
      {
        kind: "line",
        points: run.history.value.map(place),
        colour: "omega",
        width: 3,
        label: "Sheet",
      },
    ],
  };
}

function reality(): Reality {
  return {
    model:
      "The sheet repeats along the load, so a band that leaves at the right comes back at the left. The flaws are random, the same on every visit, and a thousandth of the interaction energy in size. The fit is exact only because a thin sheet is free to change its thickness.",
    real: `ω does form plates, and also more rounded shapes. It starts at defects, and not at a peak of stress like this one, which is far above the estimated strength of a hardened grain, ${stressText(grainStrength().vonMises)}. Inside a thick crystal, no plate fits exactly.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const { transformation_strain: strain, thermal_jump: jump } = materialSummary({});
  const [threshold, along, across] = [0.01, -0.02, 0.06];
  const withMaterial = (material: CaseSpec["material"]): ReturnType<typeof predict> =>
    predict({ ...sheetCase(true), material, model: { strain: "small" } });
  const angle =
    bandAngle(withMaterial({ transformation_strain: [along, across, -0.055] }).normals) ?? NaN;
  const plateau = -(withMaterial({ threshold }).maxwell?.loading ?? NaN);
  return [
    {
      text: `A line at an angle θ to axis 1 strains by ${formula("ε₁ cos²θ + ε₂ sin²θ")}. Suppose that ω had the strains ${formula(`ε₁ = ${percent(along, 0)}`)} and ${formula(`ε₂ = +${percent(across, 0)}`)}. At what angle to axis 1 would its band lie?`,
      answer: angle,
      unit: "°",
      within: 0.5,
      hint: "Set the line's strain to zero, and solve for tan²θ.",
      signReply: "That is the mirror image, which fits too. Give the positive angle.",
      slips: [
        {
          value: 90 - angle,
          reply: "That is the angle of the band's normal, or of the band to axis 2.",
        },
      ],
      working: `The strain is zero where ${formula("tan²θ = −ε₁/ε₂")}, so θ is`,
    },
    {
      text: `A band widens when the work pays for ω's extra energy of ${stressText(jump, 3)}, plus any friction at its edges. ω shortens by ${percent(-strain[0], 2)} along the load. With a friction of ${stressText(threshold, 3)}, how large is the compressive stress on the plateau?`,
      answer: plateau,
      unit: "stress",
      within: 0.03,
      hint: "Add the two energies, and divide by the strain.",
      signReply: "The question asks for the size of the stress, which is positive.",
      slips: [
        {
          value: -(withMaterial({}).maxwell?.loading ?? NaN),
          reply: "That is the plateau with no friction.",
        },
      ],
      working: `The work must be ${stressText(jump + threshold, 3)}. Divided by the strain, that is`,
    },
  ];
}
