import { hysteresis, type CaseSpec, type Hysteresis } from "omegalab";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { variantColour, type Colour } from "../../../styles/theme.ts";
import { Segmented, Sym } from "../../../ui/index.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { stressText } from "../words.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { inDisplayUnits } from "../inDisplayUnits.ts";
import { shearStress } from "./shearStress.ts";

const PRESSURES: Point = [-1, 6.5];
const FRAME = {
  title: "Fraction of ω against pressure",
  x: { label: "Pressure p", unit: "GPa", range: PRESSURES },
  y: { label: "Fraction of ω, c", range: [-0.08, 1.18] },
} as const;
const FATES = [
  { value: true, label: "Persists" },
  { value: false, label: "Is free to turn" },
];

export const loop: Lesson = {
  title: "Hysteresis, and how to close it",
  teaser: "The way back from ω is not the way there. Can shear make it so?",
  useContent,
};

function useContent(isRevealed: boolean): Content {
  const { hydrostatic, closing } = hysteresis({});
  if (!closing) throw new Error("no shear closes the loop of zirconium");
  const { start_pressure: start, finish_pressure: finish } = hydrostatic;
  // Rounded to values that a slider and a field can hold.
  const closingShear = Math.floor(1000 * closing.shear) / 1000;
  const holdingThreshold = Math.ceil(100 * closing.variant_threshold) / 100;
  const cycle = (size: number, persists: boolean): CaseSpec => ({
    stress: shearStress(size),
    reverse_stress: shearStress(-size),
    material: persists ? { variant_threshold: holdingThreshold } : undefined,
  });
  const size = Math.min(settings.loop_shear.value, closingShear);
  const shown = useGlide(size, 0.2);
  const report = hysteresis(cycle(shown, settings.persists.value));
  const back = report.reorientation?.loop ?? report.present;

  return {
    opening: (
      <>
        <p>
          Raise the pressure on α, with no shear. Nothing happens until {stressText(start)}, where
          the first ω appears.
        </p>
        <p>
          The two lattices do not fit, and mixing them costs energy: <Sym of="interaction" />
          <Sym of="fraction" />
          (1&nbsp;−&nbsp;
          <i>c</i>), where <i>c</i> is the fraction of ω. That is nothing for either pure phase, and
          most for an even mixture.
        </p>
      </>
    ),
    question: {
      text: "What pressure does the last bit of α need to transform?",
      choices: [
        { label: `More than ${stressText(start)}`, isRight: finish > start },
        { label: `The same ${stressText(start)}`, isRight: finish === start },
        { label: `Less than ${stressText(start)}`, isRight: finish < start },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Only {stressText(finish)}. The first ω adds to the misfit, but the last ω removes it, so
            each step is easier than the one before (dashed). Hold the pressure at the start, and
            the crystal runs all the way to ω.
          </p>
        ),
        shows: { loop_shear: 0, persists: true },
      },
      {
        text: (
          <p>
            On the way down it is the first α that must pay, so ω lasts until{" "}
            {stressText(hydrostatic.reverse_start_pressure)}. The two jumps enclose a loop{" "}
            {stressText(hydrostatic.width)} wide. This is <b>hysteresis</b>: inside the loop, the
            phase depends on the crystal's past.
          </p>
        ),
        shows: { loop_shear: 0, persists: true },
      },
      {
        text: (
          <p>
            Now load under a shear <Sym of="stress" index={12} /> that helps variant 2 to form, and
            unload under the opposite shear, which helps it to go. The jumps move towards each
            other. At ±{stressText(closingShear, 3)} they meet, and the loop is closed.
          </p>
        ),
        shows: { loop_shear: closingShear, persists: true },
      },
      {
        text: (
          <p>
            There is a catch: variant 2 must persist. The reversed shear favours variant 3, and
            unless a threshold <Sym of="variantThreshold" /> above{" "}
            {stressText(closing.variant_threshold, 3)} stops it, the ω turns into that. The loop
            then only slides, still{" "}
            {stressText(hysteresis(cycle(closingShear, false)).reorientation?.loop.width)} wide.
          </p>
        ),
        shows: { loop_shear: closingShear, persists: false },
      },
    ],
    readings: [
      { label: "α → ω at", value: stressText(isRevealed ? report.present.start_pressure : start) },
      isRevealed && { label: "ω → α at", value: stressText(back.reverse_start_pressure) },
      isRevealed && { label: "Width of the loop", value: stressText(back.width) },
    ],
    figure: (
      <Plot
        source={{ of: "criteria", case: isRevealed ? report.case : {} }}
        spec={inDisplayUnits(isRevealed ? loopSpec(report, shown) : openingSpec(start))}
        height={plotHeight()}
      />
    ),
    controls: isRevealed && (
      <>
        <StressSlider
          label="Shear ±σ₁₂"
          bounded
          min={0}
          max={closingShear}
          step={0.001}
          value={size}
          onChange={settings.loop_shear.set}
        />
        <Segmented label="On unloading, variant 2" options={FATES} {...bound(settings.persists)} />
      </>
    ),
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: cycle(size, settings.persists.value),
        views: { calculator: { form: "deviator", panel: "hysteresis" } },
      }),
    },
  };
}

function openingSpec(start: number): PlotSpec {
  const points: Point[] = [
    [0, 0],
    [start, 0],
  ];
  return {
    ...FRAME,
    layers: [
      { kind: "line", points, colour: "omega", width: 3.5, arrow: true, label: "Loading" },
      { kind: "rule", x: start, dashed: true },
      { kind: "marker", at: [start, 0], text: "Start", side: "right", colour: "ink" },
      { kind: "marker", at: [start, 1], text: "Finish: where?", side: "left", shape: "none" },
    ],
  };
}

function loopSpec({ variant, present, reorientation }: Hysteresis, size: number): PlotSpec {
  const back = reorientation?.loop ?? present;
  const backVariant = reorientation?.to ?? variant;
  // With no shear the variants tie, and none is named.
  const colourOf = (of: number): Colour => (size > 0 ? variantColour(of) : "omega");
  const leg = (name: string, of: number, points: Point[], style: object): Layer[] => {
    const line = { kind: "line", colour: colourOf(of), ...style } as const;
    const [left, right] = PRESSURES;
    const [from, to] = points.slice(1, 3);
    const edge = ([, c]: Point): Point => [c > 0 ? right : left, c];
    return [
      {
        ...line,
        points: [edge(from), from, to, edge(to)],
        label: size > 0 ? `${name}, variant ${of}` : name,
      },
      { ...line, points: [from, to], arrow: true, guide: true },
    ];
  };
  const [start, finish] = present.equilibrium;
  const inside = [...present.loading.slice(1, 3), ...back.unloading.slice(1, 3)];
  return {
    ...FRAME,
    layers: [
      { kind: "area", points: inside, colour: "omega", opacity: 0.1, guide: true },
      ...leg("Unloading", backVariant, back.unloading, { width: 6, opacity: 0.45 }),
      ...leg("Loading", variant, present.loading, { width: 3 }),
      {
        kind: "line",
        points: [start, finish],
        colour: "ink",
        dashed: true,
        label: "Unstable balance",
        legend: size === 0,
      },
      { kind: "marker", at: start, text: "Start", side: "right", colour: "ink" },
      { kind: "marker", at: finish, text: "Finish", side: "above", colour: "ink", shape: "ring" },
    ],
  };
}
