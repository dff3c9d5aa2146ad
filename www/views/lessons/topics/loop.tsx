import { hysteresis, landscape, materialSummary, type CaseSpec } from "omegalab";
import { Plot } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented, Sym } from "../../../ui/index.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { plotHeight } from "../Figure.tsx";
import { inDisplayUnits } from "../inDisplayUnits.ts";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { Marked } from "../Marked.tsx";
import { grainStrength, MEASURED } from "../measured.ts";
import { clamp } from "../pictures/dragging.ts";
import { Hill } from "../pictures/Hill.tsx";
import { MOST_PRESSURE, MOST_THRESHOLD, settings } from "../settings.ts";
import { formula, stressText } from "../words.ts";
import { loopSpec } from "./loopPlot.ts";
import { shearStress } from "./shearStress.ts";
import { useBall } from "./useBall.ts";

const RETAINING_THRESHOLD = 0.03;
const PLAIN = { loop_shear: 0, persists: true, reverse_threshold: 0 };
const FATES = [
  { value: true, label: "Stays variant 2" },
  { value: false, label: "May turn into 3" },
];

export const loop: Lesson = {
  title: "Hysteresis: the way back from ω",
  teaser: "Roll a ball over an energy hill, and then try to roll it back.",
  useContent,
  reality,
  exercises,
};

/** How hard ω is driven back to α once all pressure is off. */
function pullAtZero(): number {
  return -landscape({}, { fraction: 1 }).driving_force;
}

function useContent(isRevealed: boolean): Content {
  const { hydrostatic, closing } = hysteresis({});
  if (!closing) throw new Error("no shear closes the loop of zirconium");
  const { start_pressure: start, reverse_start_pressure: back } = hydrostatic;
  const level = landscape({}, {}).level_pressure;
  // Rounded to values that a slider and a field can hold.
  const closingShear = Math.floor(1000 * closing.shear) / 1000;
  const holdingThreshold = Math.ceil(100 * closing.variant_threshold) / 100;
  const cycle = (size: number, persists: boolean, threshold: number): CaseSpec => ({
    stress: shearStress(size),
    reverse_stress: shearStress(-size),
    material: {
      ...(persists && { variant_threshold: holdingThreshold }),
      ...(threshold > 0 && { reverse_threshold: threshold }),
    },
  });
  const size = isRevealed ? Math.min(settings.loop_shear.value, closingShear) : 0;
  const threshold = isRevealed ? settings.reverse_threshold.value : 0;
  const aCase = cycle(size, settings.persists.value, threshold);
  const report = hysteresis(aCase);
  const { variant, reorientation } = report;

  // The way back is the question, so ω is kept at the start pressure until it is answered.
  const least = !isRevealed && settings.jumps.value > 0 ? Math.ceil(100 * start) / 100 : 0;
  const pressure = Math.max(settings.pressure.value, least);
  const setPressure = (to: number): void =>
    settings.pressure.set(Math.round(100 * clamp(to, least, MOST_PRESSURE)) / 100);
  const ball = useBall(pressure, (at, phase, fraction = phase) =>
    landscape(phase === 0 ? aCase : { ...aCase, stress: aCase.reverse_stress }, {
      pressure: at,
      fraction,
      variant: phase === 0 ? variant : (reorientation?.to ?? variant),
    }),
  );
  const shownLoop = reorientation?.loop ?? report.present;
  const spec = loopSpec({
    loop: shownLoop,
    ball: [ball.pressure, ball.fraction],
    // A shear is there to be compared with the whole loop.
    jumps: !isRevealed ? Math.min(ball.jumps, 1) : size > 0 ? 2 : ball.jumps,
    showsWayBack: isRevealed,
    showsHilltop: isRevealed && size === 0 && threshold === 0 && ball.jumps > 1,
  });

  return {
    opening: (
      <>
        <p>
          The ball is the crystal, and the ground is its energy <i>G</i> at each fraction{" "}
          <Sym of="fraction" /> of ω. The two lattices do not fit together, so every mixture costs
          extra energy. That makes a hill.
        </p>
        <p>
          Raise the pressure, and the ω end sinks. At {stressText(level)} both ends are level, but
          the hill holds the ball in α. Go on until it rolls, at {stressText(start)}.
        </p>
      </>
    ),
    begins: { pressure: 0, jumps: 0 },
    question: {
      text: "Once the crystal is ω, you lower the pressure again. Where does the ball roll back?",
      choices: [
        {
          label: `At ${stressText(start)}, where it left`,
          isRight: back === start,
          reply:
            "Elastic changes do retrace their path. But at that pressure, the way back to α is uphill from end to end.",
        },
        {
          label: `At ${stressText(level)}, where the ends are level`,
          isRight: back === level,
          reply:
            "Below that pressure α does have less energy. But the hill is still in the way, just as it was on the way up.",
        },
        { label: `Well below ${stressText(level)}`, isRight: back < level },
      ],
    },
    passages: [
      {
        text: (
          <p>
            The hill now holds the ball in ω. In this model it lets go only at {stressText(back)},
            where the way back is all downhill. The two jumps enclose a loop that is{" "}
            {stressText(hydrostatic.width)} wide. This is <b>hysteresis</b>.
          </p>
        ),
        shows: { ...PLAIN, pressure: Math.floor(100 * back) / 100, jumps: 2 },
      },
      {
        text: (
          <p>
            Inside the loop, the phase depends on the crystal's past. This ball came from high
            pressure, so it is ω. A mixture could balance only on top of the hill, which is the
            dashed line. So at a steady pressure, a transformation that starts runs to its end.
          </p>
        ),
        shows: { ...PLAIN, pressure: Math.round(100 * level) / 100, jumps: 3 },
      },
      {
        text: (
          <p>
            Shear can narrow the loop. Load under a shear <Sym of="stress" index={12} /> that helps
            variant 2 to form, and reverse the shear to help it go. At ±
            {stressText(closingShear, 3)} the two jumps meet, if the ω stays variant 2. That is a
            thought experiment: the estimated strength of a hardened grain allows a shear of only{" "}
            {stressText(grainStrength().shear)}.
          </p>
        ),
        shows: { ...PLAIN, loop_shear: closingShear, pressure: 4.5, jumps: 3 },
      },
      {
        text: (
          <p>
            But the ω need not stay variant 2. The reversed shear favours variant 3, so the ω can
            turn into that, and not into α. The shear then helps ω on the way down too. Both jumps
            move to lower pressures, and the loop is still{" "}
            {stressText(hysteresis(cycle(closingShear, false, 0)).reorientation?.loop.width)} wide.
          </p>
        ),
        shows: { ...PLAIN, loop_shear: closingShear, persists: false, pressure: 0, jumps: 3 },
      },
      {
        text: (
          <p>
            Real zirconium stays ω when the pressure is taken off. The model does so too if we add a{" "}
            <b>threshold</b>, which acts like dry friction: the ball rolls back only on a slope
            steeper than that. Above {stressText(pullAtZero(), 3)}, it sticks even at zero pressure.
            The dashed way back then lies at a negative pressure, which is a pull from all sides.
          </p>
        ),
        shows: { ...PLAIN, reverse_threshold: RETAINING_THRESHOLD, pressure: 0, jumps: 1 },
      },
    ],
    readings: [
      { label: "Phase", value: ball.fraction < 0.5 ? "α" : "ω" },
      { label: "α → ω at", value: stressText(shownLoop.start_pressure) },
      !isRevealed && { label: "ω → α at", value: "Predict it first" },
      isRevealed && { label: "ω → α at", value: stressText(shownLoop.reverse_start_pressure) },
      isRevealed && { label: "Loop width", value: stressText(shownLoop.width) },
    ],
    figure: (
      <div class="beside">
        <Hill {...ball} onDrag={(share) => setPressure(share * MOST_PRESSURE)} />
        <Plot
          source={{ of: "criteria", case: report.case }}
          spec={inDisplayUnits(spec)}
          height={plotHeight(0.85)}
          onPick={([at]) => setPressure(at / display.value.perGpa)}
        />
      </div>
    ),
    controls: [
      <StressSlider
        label="Pressure"
        bounded
        min={0}
        max={MOST_PRESSURE}
        step={0.01}
        value={pressure}
        onChange={setPressure}
      />,
      isRevealed && (
        <Marked ends={[0, MOST_THRESHOLD]} beyond={pullAtZero()} label="ω stays">
          <StressSlider
            label="Threshold for ω → α"
            bounded
            min={0}
            max={MOST_THRESHOLD}
            step={0.001}
            {...bound(settings.reverse_threshold)}
          />
        </Marked>
      ),
      isRevealed && (
        <Marked ends={[0, closingShear]} beyond={grainStrength().shear} label="Yields">
          <StressSlider
            label="Shear ±σ₁₂"
            bounded
            min={0}
            max={closingShear}
            step={0.001}
            value={size}
            onChange={settings.loop_shear.set}
          />
        </Marked>
      ),
      size > 0 && (
        <Segmented
          label="Under the reversed shear, ω"
          options={FATES}
          {...bound(settings.persists)}
        />
      ),
    ],
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: aCase,
        views: { calculator: { form: "deviator", panel: "hysteresis" } },
      }),
    },
  };
}

function reality(): Reality {
  const back = hysteresis({}).hydrostatic.reverse_start_pressure;
  return {
    model: `With the paper's parameters there is no threshold, and ω returns to α at ${stressText(back)}. The height of the hill was chosen, and not measured.`,
    real: `The two phases are in equilibrium at about ${stressText(MEASURED.equilibrium, 1)}. Yet ω does not return to α when the pressure is taken off: samples come out of the press as ω.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const { thermal_jump: jump, contraction } = materialSummary({});
  const [interaction, threshold] = [0.02, 0.036];
  const volume = fixed(contraction, 4);
  const lower = hysteresis({ material: { interaction } }).present;
  const held = hysteresis({ material: { reverse_threshold: threshold } }).present;
  return [
    {
      text: `The energy is ${formula(`G = (Δψ − ${volume} p) c`)} ${formula("+ A c (1 − c)")}. Here ${formula("Δψ = ")}${stressText(jump, 3)} is the extra energy of ω per volume, and A sets the hill's height. How wide is the loop if A is ${stressText(interaction, 3)}?`,
      answer: lower.width,
      unit: "stress",
      within: 0.02,
      hint: "Find the pressure at which the slope dG/dc is zero at c = 0, and then that for c = 1.",
      signReply: "A width is positive: the jump to ω lies above the jump back.",
      slips: [
        { value: lower.width / 2, reply: "That is half the loop. The hill delays both jumps." },
        { value: lower.start_pressure, reply: "That is the jump to ω. Now find the jump back." },
      ],
      working: `The jumps lie at ${formula("(Δψ ± A)")}/${volume}, so the width is 2A/${volume}, or`,
    },
    {
      text: `At the ω end, the ground slopes down towards α by ${formula(`${stressText(pullAtZero(), 3)} − ${volume} p`)}. The ball rolls back once that exceeds the threshold. At what pressure p does it do so, if the threshold is ${stressText(threshold, 3)}?`,
      answer: held.reverse_start_pressure,
      unit: "stress",
      within: 0.02,
      hint: "Set the slope equal to the threshold, and solve for p.",
      signReply: "This threshold holds ω even at zero pressure, so it takes a tension.",
      working: "The slope equals the threshold only in tension, at a pressure of",
    },
  ];
}
