import { criteria, curve, materialSummary, type CaseSpec } from "omegalab";
import { useMemo } from "preact/hooks";
import { RESPONSE_WORDS } from "../../../loading/names.ts";
import { stressQuantity } from "../../../loading/quantities.ts";
import { Plot } from "../../../plot/index.ts";
import { Segmented, Slider, Sym } from "../../../ui/index.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { plotHeight } from "../Figure.tsx";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { Marked } from "../Marked.tsx";
import { grainStrength, MEASURED } from "../measured.ts";
import { clamp } from "../pictures/dragging.ts";
import { Press } from "../pictures/Press.tsx";
import { EXAGGERATION } from "../pictures/strained.ts";
import { MOST_INTERACTION, settings, show } from "../settings.ts";
import { formula, percent, stressText } from "../words.ts";
import { curveSpec, stateAt, yieldLoad, type CurveReport } from "./constraintsPlot.ts";

type Constraint = typeof settings.constraint.value;

const RAISED_INTERACTION = 0.045;
const CONSTRAINTS = [
  { value: "set1", label: "Free sides" },
  { value: "set2", label: "Walls" },
  { value: "set4", label: "Walls, along c" },
] as const;

export const constraints: Lesson = {
  title: "One crystal, three curves",
  teaser: "Squeeze a crystal until it is all ω. Does the stress rise or fall on the way?",
  useContent,
  reality,
  exercises,
};

function caseOf(preset: Constraint, interaction: number | null = null): CaseSpec {
  return { loading: { preset }, material: interaction === null ? undefined : { interaction } };
}

/** The size of the driven stress, in GPa. */
function stressAt(report: CurveReport, event: "start" | "finish"): number | undefined {
  const state = report[event];
  return state ? stressQuantity(report.case).inGpa(state) : undefined;
}

function useContent(isRevealed: boolean): Content {
  const [free, held] = useMemo(() => [curve(caseOf("set1")), curve(caseOf("set2"))], []);
  const constraint = isRevealed ? settings.constraint.value : "set1";
  const interaction = isRevealed ? settings.interaction.value : null;
  const report = useMemo(() => curve(caseOf(constraint, interaction)), [constraint, interaction]);
  const kind = held.response?.kind;
  const inPercent = (load = 0): number => Math.ceil(1e4 * load) / 100;
  const most = inPercent(report.points.at(-1)?.load);
  const finished = inPercent(Math.max(report.start?.load ?? 0, report.finish?.load ?? 0));
  const compression = Math.min(settings.compression.value ?? finished, most);
  const state = stateAt(report, compression / 100);
  const isCompared = constraint === "set2" || (constraint === "set1" && interaction !== null);

  return {
    opening: (
      <>
        <p>
          Drag the slider to shorten a crystal along axis&nbsp;1, with its sides free. In this model
          it never yields, so the stress climbs until variant 1 starts, at{" "}
          {stressText(stressAt(free, "start"))}.
        </p>
        <p>
          Then the stress falls, to {stressText(stressAt(free, "finish"))}. The crystal is crossing
          the energy hill of lesson 3, and each bit of ω comes more easily than the last. We say
          that it <b>softens</b>.
        </p>
      </>
    ),
    begins: { compression: 0 },
    ends: { constraint: "set1", interaction: null, compression: null },
    question: {
      text: "Do it again between rigid walls, so that the sides cannot move. What does the stress do while ω forms?",
      choices: [
        {
          label: "It falls, as before",
          isRight: kind === "softens",
          reply:
            "The crystal and its energy hill are indeed the same. But ω needs room at the sides, and now it has none.",
        },
        {
          label: "It stays level",
          isRight: kind === "flat",
          reply:
            "Water does boil at a steady pressure. But a liquid has no shape to keep, while this crystal must push on the walls.",
        },
        { label: "It climbs", isRight: kind === "hardens" },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Variant 1 needs to lengthen along axis&nbsp;2. The walls push back, and harder with each
            bit of ω. So the same crystal now <b>hardens</b>, from{" "}
            {stressText(stressAt(held, "start"))} to {stressText(stressAt(held, "finish"))}.
          </p>
        ),
        shows: { constraint: "set2", interaction: null, compression: null },
      },
      {
        text: (
          <p>
            Keep the walls, but press along the <i>c</i> axis. All three variants form, and their
            sideways strains nearly cancel. The stress falls so fast that the crystal springs back
            by more than ω shortens it: the curve <b>snaps back</b>. Drag past the start, and the
            crystal jumps to ω.
          </p>
        ),
        shows: { constraint: "set4", interaction: null, compression: null },
      },
      {
        text: (
          <p>
            The walls harden the crystal, and the energy hill softens it. The hill's height is set
            by <Sym of="interaction" />, the interaction energy of α and ω. Raise <i>A</i> from{" "}
            {stressText(free.response?.interaction, 3)} to {stressText(RAISED_INTERACTION, 3)}, and
            even the free crystal snaps back.
          </p>
        ),
        shows: { constraint: "set1", interaction: RAISED_INTERACTION, compression: null },
      },
    ],
    readings: [
      { label: "The crystal", value: report.response && RESPONSE_WORDS[report.response.kind] },
      { label: "Start", value: stressText(stressAt(report, "start")) },
      { label: "Finish", value: stressText(stressAt(report, "finish")) },
      { label: "ω so far", value: percent(state.c, 0) },
    ],
    figure: (
      <div class="beside with-press">
        <Plot
          source={{ of: "curve", case: report.case }}
          spec={curveSpec(report, isCompared ? free : null, state)}
          height={plotHeight(0.85)}
          onPick={([at]) => settings.compression.set(clamp(inPercent(at / 100), 0, most))}
        />
        <Press state={state} isHeld={constraint !== "set1"} isAlongC={constraint === "set4"} />
      </div>
    ),
    controls: [
      <Marked ends={[0, most]} beyond={100 * yieldLoad(report)} label="A real crystal yields">
        <Slider
          label="Compression"
          unit="%"
          min={0}
          max={most}
          step={0.01}
          value={compression}
          onChange={settings.compression.set}
        />
      </Marked>,
      isRevealed && (
        <StressSlider
          label="Interaction energy A"
          bounded
          min={0}
          max={MOST_INTERACTION}
          step={0.001}
          value={interaction ?? materialSummary({}).interaction}
          onChange={settings.interaction.set}
        />
      ),
      isRevealed && (
        <Segmented
          label="Sides"
          hideLabel
          options={CONSTRAINTS}
          value={constraint}
          onChange={(chosen) => show({ constraint: chosen, compression: null })}
        />
      ),
    ],
    link: {
      label: "Open in Curves",
      to: () => ({
        path: "curves",
        case: caseOf(constraint, interaction),
        views: { curves: { unloading: false } },
      }),
    },
  };
}

function reality(): Reality {
  const { start } = curve(caseOf("set1"));
  return {
    model: `The crystal never slips, and all of it transforms in step. The sketch enlarges its strains ${EXAGGERATION} times. With free sides the crystal bears ${stressText(start ? criteria({ stress: start.stress }).von_mises : undefined)} before ω starts.`,
    real: `Even severely hardened zirconium yields at ${stressText(MEASURED.bulkStrength, 1)}, and the estimated strength of a hardened grain is ${stressText(grainStrength().vonMises)}. A real crystal would flow long before it reached the peak of these curves. Experiments therefore add a high pressure from all sides.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const { transformation_strain: strain, thermal_jump: jump, interaction } = materialSummary({});
  const lower = 0.012;
  const stress = (event: "start" | "finish", misfit: number): number =>
    stressAt(curve({ ...caseOf("set1", misfit), model: { strain: "small" } }), event) ?? NaN;
  const shortening = percent(-strain[0], 2);
  const shared = {
    unit: "stress",
    within: 0.03,
    signReply: "The question asks for the size of the stress, which is positive.",
  } as const;
  return [
    {
      ...shared,
      text: `With free sides, only the stress along axis 1 does work. Variant 1 shortens by ${shortening} along it, and starts when the work reaches ${stressText(jump + interaction, 3)}. How large is the compressive stress then?`,
      answer: stress("start", interaction),
      hint: "The work is the stress times the strain.",
      working: `The plot shows ${stressText(stressAt(curve(caseOf("set1")), "start"))}, because it also allows for the elastic change of shape. Without that, the work divided by the strain is`,
    },
    {
      ...shared,
      text: `At a fraction c of ω, the work must be ${formula(`${stressText(jump, 3)} + A (1 − 2c)`)}. The strain is still a shortening of ${shortening}. If A is ${stressText(lower, 3)}, how large is the compressive stress as the last α transforms?`,
      answer: stress("finish", lower),
      hint: "Find the work at c = 1, and divide it by the strain.",
      slips: [
        {
          value: stress("start", lower),
          reply: "That is the start, where c = 0. The last α goes at c = 1.",
        },
      ],
      working: `At ${formula("c = 1")} the work is ${stressText(jump - lower, 3)}. Divided by the strain, that is`,
    },
  ];
}
