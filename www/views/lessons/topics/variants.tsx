import { criteria, materialSummary, type CaseSpec, type Components } from "omegalab";
import { fixed, Segmented, signed, Slider, Sym, VariantTag } from "../../../ui/index.ts";
import { display } from "../../../ui/units.ts";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { MEASURED } from "../measured.ts";
import { EXAGGERATION } from "../pictures/strained.ts";
import { VariantCell, VariantPatch } from "../pictures/VariantPictures.tsx";
import { ProgressSlider } from "../ProgressSlider.tsx";
import { settings, show } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { percent, stressRange, stressText } from "../words.ts";

/** In GPa: within the estimated strength of a hardened grain. */
const LOAD = 0.5;
const ASKED = { load_axis: 2, load_angle: null } as const;
/** Of axes 1 and 2 from axis 1. The c axis has none. */
const ANGLES = { 1: 0, 2: 90, 3: null };
const PLANES = [
  { value: false, label: "In the layers of α" },
  { value: true, label: "Along c of α" },
];

export const variants: Lesson = {
  title: "Three ways to become ω",
  teaser: "One crystal of α can turn into three variants of ω. Which does a load choose?",
  useContent,
  reality,
  exercises,
};

function pressedAt(degrees: number | null): CaseSpec {
  const angle = ((degrees ?? 0) * Math.PI) / 180;
  const direction = degrees === null ? [0, 0, 1] : [Math.cos(angle), Math.sin(angle), 0];
  const stress = direction.map((a) =>
    direction.map((b) => Number((-LOAD * a * b).toFixed(12)) + 0),
  );
  return { stress: stress as Components };
}

function useContent(isRevealed: boolean): Content {
  const { transformation_strain: strain, variant_strains, contraction } = materialSummary({});
  const askedAngle = ANGLES[ASKED.load_axis];
  const angle = isRevealed
    ? (settings.load_angle.value ?? ANGLES[settings.load_axis.value])
    : askedAngle;
  const { work, leading_variants: leaders } = criteria(pressedAt(angle));
  const asked = criteria(pressedAt(askedAngle));
  const helped = [1, 2, 3].filter((variant) => asked.work[variant - 1] > 0).join();
  const { unit, perGpa, places } = display.value;
  const share = useGlide(settings.percent.value, 30, 0) / 100;

  return {
    opening: (
      <>
        <p>
          The <i>c</i> axis of ω lies along a row of atoms in α. A hexagonal layer has rows in three
          directions, so there are three <b>variants</b> of ω, turned by 60° from each other. The
          upper pictures show their cells.
        </p>
        <p>
          Each variant shortens by {percent(-strain[0])} along its own <i>c</i> axis. It lengthens
          by {percent(strain[1])} at right angles to that within the layer, and the layers close up
          by {percent(-strain[2])}. The lower pictures show a round patch of one layer.
        </p>
      </>
    ),
    question: {
      text: "Press along axis 2, as the arrows show. Which variants does that help?",
      choices: [
        {
          label: "Variant 1",
          isRight: helped === "1",
          reply:
            "Variant 1 does line up with the load, and strains the most along it. But it lengthens there, so it must push the load back.",
        },
        { label: "Variants 2 and 3", isRight: helped === "2,3" },
        {
          label: "All three alike",
          isRight: helped === "1,2,3",
          reply:
            "That holds under pressure, as all three lose the same volume. But this load feels only the change of length along axis 2.",
        },
      ],
    },
    passages: [
      {
        text: (
          <p>
            A load helps a variant that gives way to it. It then does <b>work</b> <Sym of="work" />,
            which is the stress times the strain. That is an energy per volume, which has the same
            unit as a stress. Variants 2 and 3 each shorten by {percent(asked.work[1] / LOAD)} along
            axis&nbsp;2, so the work on them, shown under each picture, is positive.
          </p>
        ),
        shows: { ...ASKED, percent: 100 },
      },
      {
        text: (
          <p>
            Press along axis&nbsp;1, and variant 1 gets the most work. Now drag the arrows around.
            The lead passes to another variant every 60°, so the direction of the load chooses the
            variant.
          </p>
        ),
        shows: { load_axis: 1, load_angle: null, percent: 100 },
      },
      {
        text: (
          <p>
            Along the <i>c</i> axis of α, all three shorten by {percent(-strain[2])}, so they tie.
            They also tie under pure pressure, which works only on the loss of volume. That loss is
            small, because the three strains nearly cancel: they add up to {percent(-contraction)},
            close to the exact loss of lesson&nbsp;0.
          </p>
        ),
        shows: { load_axis: 3, load_angle: null, percent: 100 },
      },
    ],
    readings: [
      { label: "Load", value: stressText(LOAD, 1) },
      {
        label: "Direction",
        value: angle === null ? "Along c of α" : `${fixed(angle, 0)}° from axis 1`,
      },
      { label: "Strains enlarged", value: `${EXAGGERATION} times` },
    ],
    figure: (
      <div class="variant-cells">
        {[1, 2, 3].map((variant) => (
          <figure
            class={isRevealed && leaders.includes(variant) ? "leads" : undefined}
            style={{ color: `var(--variant${variant})` }}
          >
            <VariantCell variant={variant} share={share} />
            <VariantPatch
              {...{ variant, share, angle }}
              strain={variant_strains[variant - 1]}
              onTurn={isRevealed ? settings.load_angle.set : undefined}
            />
            <figcaption>
              <VariantTag variant={variant} />
              {isRevealed && (
                <b>
                  {signed(perGpa * work[variant - 1], places(3))} {unit}
                </b>
              )}
            </figcaption>
          </figure>
        ))}
      </div>
    ),
    controls: [
      isRevealed && (
        <Slider
          label="Load direction"
          unit="°"
          min={0}
          max={180}
          step={1}
          value={angle ?? 0}
          onChange={settings.load_angle.set}
        />
      ),
      <ProgressSlider label="From α to ω" setting={settings.percent} />,
      isRevealed && (
        <Segmented
          label="Press"
          hideLabel
          options={PLANES}
          value={angle === null}
          onChange={(isAlongC) => show({ load_axis: isAlongC ? 3 : 1, load_angle: null })}
        />
      ),
    ],
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: pressedAt(angle),
        views: { calculator: { form: "tensor", panel: "variants" } },
      }),
    },
  };
}

function reality(): Reality {
  return {
    model:
      "The crystal is perfect and never slips. The variant with the most work always forms first, however small its lead.",
    real: `The strains come from measured lattices. But a load of ${stressText(LOAD, 1)} is far too small to make ω by itself: under pure pressure that takes ${stressRange(MEASURED.hydrostaticOnsets, 0)}, depending on the sample. Defects add stresses of their own, which can favour other variants.`,
  };
}

function exercises(): [Exercise, Exercise] {
  const [along, across] = materialSummary({}).transformation_strain;
  const work = (first: number, second: number): number =>
    criteria({
      stress: [
        [-first, 0, 0],
        [0, -second, 0],
        [0, 0, 0],
      ],
    }).work[0];
  const [single, first, second] = [0.3, 0.6, 0.4];
  return [
    {
      text: `Variant 1 lengthens by ${percent(across, 2)} along axis 2. You press along that axis with ${stressText(single)}. What is the work W on variant 1, per volume?`,
      answer: work(0, single),
      unit: "stress",
      within: 0.0005,
      hint: "Multiply the stress by the strain, written as a fraction.",
      signReply: "This variant pushes the load back, so the work is negative.",
      slips: [
        {
          value: work(0, single) / 2,
          reply: "There is no factor of ½ here, because the stress stays constant as ω forms.",
        },
      ],
      working: "The variant moves against the load, so the stress times the strain is",
    },
    {
      text: `Variant 1 also shortens by ${percent(-along, 2)} along axis 1. You press with ${stressText(first)} along axis 1 and ${stressText(second)} along axis 2, where it lengthens by ${percent(across, 2)}. What is W now?`,
      answer: work(first, second),
      unit: "stress",
      within: 0.0002,
      hint: "Find the work of each load with its own sign, and add the two.",
      signReply: "The load that helps does more work than the load that hinders.",
      slips: [
        {
          value: work(first, -second),
          reply: "You counted both loads as a help. The one along axis 2 hinders.",
        },
      ],
      working: `The two loads do ${stressText(work(first, 0), 4)} and ${stressText(work(0, second), 4)}, which add up to`,
    },
  ];
}
