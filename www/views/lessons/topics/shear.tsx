import {
  criteria,
  deviatorSweep,
  elasticStrain,
  explainOnset,
  materialSummary,
  working,
} from "omegalab";
import { Equation, tex } from "../../../math/index.tsx";
import { Plot } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented, Sym, VariantTag } from "../../../ui/index.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { plotHeight } from "../Figure.tsx";
import { inDisplayUnits } from "../inDisplayUnits.ts";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { Marked } from "../Marked.tsx";
import { grainStrength, MEASURED } from "../measured.ts";
import { clamp } from "../pictures/dragging.ts";
import { ShearedCrystal } from "../pictures/ShearedCrystal.tsx";
import { MOST_SHEAR, settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { componentText, formula, percent, stressRange, stressText } from "../words.ts";
import { startSpec } from "./shearPlot.ts";
import { SHEAR_NAMES, shearStress } from "./shearStress.ts";

const ASKED_SHEAR = 0.4;
const MILD_SHEAR = 0.2;
const COMPONENTS = [
  { value: "sigma12", label: "σ₁₂, in a layer" },
  { value: "sigma13", label: "σ₁₃, between" },
] as const;

export const shear: Lesson = {
  title: "Why shear lowers the pressure",
  teaser: "A little shear is worth a lot of pressure. Does its direction matter?",
  useContent,
  reality,
  exercises,
};

function useContent(isRevealed: boolean): Content {
  const component = isRevealed ? settings.shear_component.value : "sigma12";
  const least = isRevealed ? -MOST_SHEAR : 0;
  const size = isRevealed ? settings.shear.value : Math.abs(settings.shear.value);
  const shown = Math.max(useGlide(size, 0.2), least);
  const now = criteria({ stress: shearStress(shown, component) });
  const [forward, reversed] = [ASKED_SHEAR, -ASKED_SHEAR].map((asked) =>
    criteria({ stress: shearStress(asked) }),
  );
  const terms = working(forward.case);
  const skew = 2 * terms.transformation_strain[0][1];
  const hydrostatic = forward.hydrostatic.start_pressure;
  const { unit, perGpa, sign } = display.value;
  const pick = (at: number): void =>
    settings.shear.set(Math.round(100 * clamp(at, least, MOST_SHEAR)) / 100);
  const leader = now.leading_variants.length === 1 ? now.leading_variants[0] : undefined;

  return {
    opening: (
      <>
        <p>
          In this model, ω starts when the work on a variant reaches{" "}
          {stressText(terms.thermal_jump + terms.interaction, 3)}. Pressure works only on the{" "}
          {percent(terms.contraction)} loss of volume (the sum of the three strains), so it takes{" "}
          {stressText(hydrostatic)}.
        </p>
        <p>
          Variant 2 also skews the crystal by {percent(skew)}, and a shear stress{" "}
          <Sym of="stress" index={12} /> works on that. At {componentText(ASKED_SHEAR, 1)}
          {sign < 0 && " (with compression positive)"}, ω starts at{" "}
          {stressText(forward.start_pressure)}. Beyond that shear, even a hardened grain is
          estimated to yield.
        </p>
      </>
    ),
    begins: { shear: ASKED_SHEAR },
    question: {
      text: `Reverse the shear, to ${componentText(-ASKED_SHEAR, 1)}. At what pressure does ω start now?`,
      choices: [
        {
          label: `Above ${stressText(hydrostatic)}`,
          isRight: reversed.shift > 0,
          reply:
            "That is right for variant 2, which the shear now hinders. But the crystal has two other variants to choose from.",
        },
        {
          label: `At ${stressText(hydrostatic)}, as with no shear`,
          isRight: reversed.shift === 0,
          reply:
            "Variant 1 does ignore this shear, so the start cannot rise. But one of the other variants gains from it.",
        },
        {
          label: `At ${stressText(forward.start_pressure)} again`,
          isRight: stressText(reversed.start_pressure) === stressText(forward.start_pressure),
        },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Variant 2 would now need {stressText(reversed.variants[1].start_pressure)}. But variant
            3 is its mirror image, and skews the other way. The crystal takes the variant that comes
            first, so the start follows the lowest line.
          </p>
        ),
        shows: { shear: -ASKED_SHEAR, shear_component: "sigma12" },
      },
      {
        text: (
          <>
            <p>
              The work of the pressure <Sym of="pressure" /> and that of the shear add up. For
              variant 2,
            </p>
            <Equation
              of={tex`W = ${fixed(terms.contraction, 4)} ~ p ${sign < 0 ? "-" : "+"} ${fixed(skew, 4)} ~ σ_{12}`}
            />
            <p>
              So each {unit} of shear replaces {fixed(-terms.start_forms[1].s12, 1)}&nbsp;{unit} of
              pressure, until the metal yields.
            </p>
          </>
        ),
        shows: { shear: MILD_SHEAR, shear_component: "sigma12" },
      },
      {
        text: (
          <p>
            Not every shear helps. The stress <Sym of="stress" index={13} /> slides the hexagonal
            layers over one another, and no variant skews that way. It does no work on ω, so the
            start stays at{" "}
            {stressText(criteria({ stress: shearStress(MILD_SHEAR, "sigma13") }).start_pressure)}.
          </p>
        ),
        shows: { shear: MILD_SHEAR, shear_component: "sigma13" },
      },
    ],
    readings: [
      { label: "ω starts at", value: stressText(now.start_pressure) },
      { label: "Lowered by", value: stressText(-now.shift) },
      { label: "First to form", value: leader ? <VariantTag variant={leader} /> : "All three" },
    ],
    figure: (
      <div class="beside with-crystal">
        <Plot
          source={{ of: "criteria", case: now.case }}
          spec={inDisplayUnits(startSpec(component, least, [shown, now.start_pressure]), sign)}
          height={plotHeight()}
          onPick={([at]) => pick(at / (sign * perGpa))}
        />
        <ShearedCrystal
          up={component === "sigma12" ? 1 : 2}
          share={shown / MOST_SHEAR}
          elastic={elasticStrain(now.case).strain}
          variant={leader}
          transformed={materialSummary({}).variant_strains[now.leading_variants[0] - 1]}
          onDrag={(share) => pick(share * MOST_SHEAR)}
        />
      </div>
    ),
    controls: [
      <Marked
        ends={sign < 0 ? [MOST_SHEAR, least] : [least, MOST_SHEAR]}
        beyond={grainStrength().shear}
        label="Yields"
      >
        <StressSlider
          label={`Shear ${SHEAR_NAMES[component]}`}
          bounded
          isComponent
          min={least}
          max={MOST_SHEAR}
          step={0.01}
          value={size}
          onChange={settings.shear.set}
        />
      </Marked>,
      isRevealed && (
        <Segmented
          label="Kind of shear"
          options={COMPONENTS}
          {...bound(settings.shear_component)}
        />
      ),
    ],
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: { stress: shearStress(size, component) },
        views: { calculator: { form: "deviator", map_x: component, map_y: "pressure" } },
      }),
    },
  };
}

function reality(): Reality {
  const { vonMises, shear: mark } = grainStrength();
  const [, , cautious] = deviatorSweep({}, {}).estimates;
  return {
    model: `Pure pressure starts ω at ${stressText(criteria({}).start_pressure)}, and the crystal bears any shear.`,
    real: `Pure pressure starts ω at ${stressRange(MEASURED.hydrostaticOnsets, 0)}, depending on the sample. An annealed crystal slips at a shear of only ${stressRange(MEASURED.slip, 3)}. The estimated strength of a hardened grain is a von Mises stress of ${stressText(vonMises)}. Divided by √3, that is the shear of ${stressText(mark)} marked on the slider. For σ₁₂ itself the paper expects less, ${stressText((cautious.von_mises * mark) / vonMises)}.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const [given, wanted] = [0.15, 4];
  const { start_pressure: start, shift, ...report } = criteria({ stress: shearStress(given) });
  const terms = working(report.case);
  const [volume, skew] = [terms.contraction, 2 * terms.transformation_strain[0][1]].map((strain) =>
    fixed(strain, 4),
  );
  const needed = stressText(terms.thermal_jump + terms.interaction, 3);
  const [helps, hinders] = display.value.sign < 0 ? "−+" : "+−";
  const { stress } = explainOnset({ stress: shearStress(-1) }, { onset: wanted }).present;
  return [
    {
      text: `Variant 2 starts when its work ${formula(`W = ${volume} p ${helps} ${skew} σ₁₂`)} reaches ${needed}. At what pressure p does it start if σ₁₂ is ${componentText(given)}?`,
      answer: start,
      unit: "stress",
      within: 0.02,
      hint: "Find the work that the shear does. The pressure must supply the rest.",
      signReply: "A pressure that compresses is positive.",
      slips: [
        {
          value: shift,
          reply: "That is how far the start drops. Take it from the start without shear.",
        },
        { value: start - 2 * shift, reply: "You let the shear hinder variant 2, but it helps." },
      ],
      working: `The shear does ${stressText(terms.deviatoric_work, 4)} of the work. The rest, divided by ${volume}, is`,
    },
    {
      text: `For variant 3, ${formula(`W = ${volume} p ${hinders} ${skew} σ₁₂`)}, and it too starts at ${needed}. What σ₁₂, with its sign, makes it start at a pressure of ${stressText(wanted)}?`,
      answer: stress?.[0][1] ?? NaN,
      unit: "component",
      within: 0.005,
      hint: "Find the work that the pressure does. The shear must supply the rest.",
      signReply: "Your shear would start variant 2, the mirror image of variant 3.",
      working: `The pressure does ${stressText(wanted * terms.contraction, 4)} of the work. To supply the rest, σ₁₂ must be`,
    },
  ];
}
