import { curve, materialSummary, type CaseSpec, type State } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Plot, type PlotSpec, type Point } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { Segmented, Sym } from "../../../ui/index.ts";
import { jumpLines, stretchLines } from "../../../loading/curveLines.ts";
import { RESPONSE_WORDS } from "../../../loading/names.ts";
import { strainQuantity, stressQuantity } from "../../../loading/quantities.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { MOST_INTERACTION, settings } from "../settings.ts";
import { stressText } from "../words.ts";
import { StressSlider } from "../../../ui/StressField.tsx";

type Constraint = typeof settings.constraint.value;
type Report = ReturnType<typeof curve>;

const RAISED_INTERACTION = 0.045;
const CONSTRAINTS = [
  { value: "set1", label: "Free" },
  { value: "set2", label: "Held" },
  { value: "set4", label: "Held, load on c" },
] as const;

export const constraints: Lesson = {
  title: "One crystal, three curves",
  teaser: "Is the transformation soft or hard? That depends on who holds the sides.",
  useContent,
};

function caseOf(preset: Constraint, interaction: number | null = null): CaseSpec {
  return { loading: { preset }, material: interaction === null ? undefined : { interaction } };
}

/** The size of the driven stress, in GPa. */
function stressAt(report: Report, event: "start" | "finish"): number | undefined {
  const state = report[event];
  return state ? stressQuantity(report.case).inGpa(state) : undefined;
}

function useContent(isRevealed: boolean): Content {
  const [free, held] = useMemo(() => [curve(caseOf("set1")), curve(caseOf("set2"))], []);
  const constraint = isRevealed ? settings.constraint.value : "set1";
  const interaction = isRevealed ? settings.interaction.value : null;
  const report = curve(caseOf(constraint, interaction));
  const kind = held.response?.kind;

  return {
    opening: (
      <>
        <p>
          Shorten a crystal steadily along axis&nbsp;1, leave its sides free, and record the stress.
          It climbs until variant 1 starts, at {stressText(stressAt(free, "start"))}.
        </p>
        <p>
          Then it falls, to {stressText(stressAt(free, "finish"))}, since each bit of ω comes more
          easily than the last. The crystal <b>softens</b> until it is all ω.
        </p>
      </>
    ),
    question: {
      text: "Do it again between rigid walls, so that the sides cannot move. While ω forms, what does the stress do?",
      choices: [
        { label: "It falls, as before", isRight: kind === "softens" },
        { label: "It stays level", isRight: kind === "flat" },
        { label: "It climbs", isRight: kind === "hardens" },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Variant 1 needs to swell along axis&nbsp;2, and the walls push back, harder with each
            bit of ω. The same crystal now <b>hardens</b>, from{" "}
            {stressText(stressAt(held, "start"))} to {stressText(stressAt(held, "finish"))}.
          </p>
        ),
        shows: { constraint: "set2", interaction: null },
      },
      {
        text: (
          <p>
            Keep the walls, but press along the <i>c</i> axis. The three variants form together, and
            their sideways strains nearly cancel. The stress falls so fast that the crystal springs
            back by more than ω shortens it. The curve <b>snaps back</b>, and a real test jumps.
          </p>
        ),
        shows: { constraint: "set4", interaction: null },
      },
      {
        text: (
          <p>
            Each curve is a contest between the misfit energy <Sym of="interaction" />, which
            softens, and the constraint, which hardens. Raise <i>A</i> from{" "}
            {stressText(free.response?.interaction, 3)} to {stressText(RAISED_INTERACTION, 3)}, and
            even the free crystal snaps back.
          </p>
        ),
        shows: { constraint: "set1", interaction: RAISED_INTERACTION },
      },
    ],
    readings: [
      { label: "The crystal", value: report.response && RESPONSE_WORDS[report.response.kind] },
      { label: "Start", value: stressText(stressAt(report, "start")) },
      { label: "Finish", value: stressText(stressAt(report, "finish")) },
    ],
    figure: (
      <div class="with-sketch">
        <Plot
          source={{ of: "curve", case: report.case }}
          spec={curveSpec(
            report,
            constraint === "set2" || (constraint === "set1" && interaction !== null) ? free : null,
          )}
          height={plotHeight()}
        />
        <Sketch constraint={constraint} />
      </div>
    ),
    controls: isRevealed && (
      <>
        <Segmented label="Sides" options={CONSTRAINTS} {...bound(settings.constraint)} />
        <StressSlider
          label="Misfit A"
          bounded
          min={0}
          max={MOST_INTERACTION}
          step={0.001}
          value={interaction ?? materialSummary({}).interaction}
          onChange={settings.interaction.set}
        />
      </>
    ),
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

function curveSpec(report: Report, before: Report | null): PlotSpec {
  const [x, y] = [strainQuantity(report.case), stressQuantity(report.case)];
  const place = (state: State): Point => [x.of(state), y.of(state)];
  const { start, finish } = report;
  return {
    title: "Stress against strain",
    x: { label: "Compressive strain", include: [0] },
    y: {
      label: "Compressive stress",
      unit: y.unit,
      include: [0, start ? 1.25 * y.of(start) : 0],
    },
    layers: [
      before && {
        kind: "line",
        points: before.points.map(place),
        colour: "alpha",
        label: "First test",
      },
      ...stretchLines(report, place, { label: "This test", colour: "omega", width: 3.5 }),
      ...jumpLines(report, place, { label: "Jump", colour: "danger", width: 2 }),
      start && { kind: "marker", at: place(start), text: "Start", side: "above", colour: "ink" },
      finish && {
        kind: "marker",
        at: place(finish),
        text: "Finish",
        side: "right",
        colour: "ink",
        shape: "ring",
      },
    ],
  };
}

/** The crystal in its press, with its hexagonal layers edge on. */
function Sketch({ constraint }: { constraint: Constraint }): JSX.Element {
  const isHeld = constraint !== "set1";
  const isAlongC = constraint === "set4";
  const axis = isAlongC ? "the c axis" : "axis 1";
  return (
    <svg
      class="press-sketch"
      viewBox="-34 -46 68 104"
      role="img"
      aria-label={`The crystal pressed along ${axis}, with its sides ${isHeld ? "held" : "free"}`}
    >
      <rect class="crystal" x="-20" y="-20" width="40" height="40" />
      <path
        class="layers"
        d="M-12-20v40m8 0v-40m8 0v40m8 0v-40"
        transform={isAlongC ? "rotate(90)" : undefined}
      />
      <path d="M0-44v20l-6-7m6 7 6-7M0 44V24l-6 7m6-7 6 7" />
      {isHeld && <path class="walls" d="M-25-26v52M25-26v52" />}
      <text y="56">{isAlongC ? "c axis" : "axis 1"}</text>
    </svg>
  );
}
