import { criteria, crystalCell, materialSummary, type CaseSpec, type Components } from "omegalab";
import type { JSX } from "preact";
import { CrystalCell } from "../../../editors/index.ts";
import { bound } from "../../../state/index.ts";
import { Segmented, signed, Slider, Sym, VariantTag } from "../../../ui/index.ts";
import type { Content, Lesson } from "../lesson.ts";
import { settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { stressText, percent } from "../words.ts";
import { display } from "../../../ui/units.ts";

const EXAGGERATION = 6;
const LOAD = 1;
const ASKED_AXIS = 2;
const AXES = [
  { value: 1, label: "Axis 1" },
  { value: 2, label: "Axis 2" },
  { value: 3, label: "c axis" },
] as const;

export const variants: Lesson = {
  title: "Three ways to become ω",
  teaser: "One hexagonal cell, three variants. Press on it: which one wins?",
  useContent,
};

function pressedAlong(axis: number): CaseSpec {
  const row = (i: number): number[] => [1, 2, 3].map((j) => (i === axis && j === axis ? -LOAD : 0));
  return { stress: [1, 2, 3].map(row) as Components };
}

function useContent(isRevealed: boolean): Content {
  const { transformation_strain: strain, contraction } = materialSummary({});
  const axis = isRevealed ? settings.load_axis.value : ASKED_AXIS;
  const { work, leading_variants: leaders } = criteria(pressedAlong(axis));
  const asked = criteria(pressedAlong(ASKED_AXIS));
  const favoured = asked.leading_variants.filter((variant) => asked.work[variant - 1] > 0).join();
  const { unit, perGpa, places } = display.value;
  const share = useGlide(settings.percent.value, 30, 0) / 100;

  return {
    opening: (
      <>
        <p>
          Under pressure, α zirconium snaps into the denser ω phase. Its hexagonal cell shortens by{" "}
          {percent(-strain[0])} one way, lengthens by {percent(strain[1])} across that, and loses{" "}
          {percent(-strain[2])} of its height, along the <i>c</i> axis.
        </p>
        <p>
          A hexagon has three equal directions to shorten along, so there are three <b>variants</b>{" "}
          of ω: one crystal structure, turned three ways.
        </p>
      </>
    ),
    question: {
      text: "The figure's lower row looks down the c axis. Press along axis 2, as the arrows show: which variants does that help?",
      choices: [
        { label: "Variant 1", isRight: favoured === "1" },
        { label: "Variants 2 and 3", isRight: favoured === "2,3" },
        { label: "All three alike", isRight: favoured === "1,2,3" },
      ],
    },
    passages: [
      {
        text: (
          <p>
            A load helps a variant that gives way to it, because it then does <b>work</b>,{" "}
            <Sym of="work" />: stress times strain. Variants 2 and 3 each shorten by{" "}
            {percent(asked.work[1] / LOAD)} along axis 2. Variant 1 would have to push the load
            back.
          </p>
        ),
        shows: { load_axis: ASKED_AXIS, percent: 100 },
      },
      {
        text: (
          <p>
            Press along axis 1, and variant 1 wins alone. The direction of the stress picks the
            variant.
          </p>
        ),
        shows: { load_axis: 1, percent: 100 },
      },
      {
        text: (
          <p>
            Along the <i>c</i> axis all three shorten alike, and tie. They tie under pure pressure
            too, which works only on the loss of volume: a mere {percent(contraction)}. The change
            of shape is the larger lever, and the next lesson pulls it.
          </p>
        ),
        shows: { load_axis: 3, percent: 100 },
      },
    ],
    readings: [
      { label: "Load", value: `${stressText(LOAD, 0)} along ${axis === 3 ? "c" : `axis ${axis}`}` },
      { label: "Strains enlarged", value: `${EXAGGERATION} times` },
    ],
    figure: (
      <div class="variant-cells">
        {[1, 2, 3].map((variant) => (
          <figure class={isRevealed && leaders.includes(variant) ? "leads" : undefined}>
            <CrystalCell aCase={{}} variant={variant} amount={EXAGGERATION * share} bare />
            <FromAbove variant={variant} amount={EXAGGERATION * share} axis={axis} />
            <figcaption>
              <VariantTag variant={variant} />
              <b>
                <Sym of="work" /> ={" "}
                {isRevealed ? `${signed(perGpa * work[variant - 1], places(3))} ${unit}` : "?"}
              </b>
            </figcaption>
          </figure>
        ))}
      </div>
    ),
    controls: (
      <>
        <Slider
          label="From α to ω"
          unit="%"
          min={0}
          max={100}
          step={1}
          {...bound(settings.percent)}
        />
        {isRevealed && (
          <Segmented label="Press along" options={AXES} {...bound(settings.load_axis)} />
        )}
      </>
    ),
    link: {
      label: "Open in the Calculator",
      to: () => ({
        path: "calculator",
        case: pressedAlong(axis),
        views: { calculator: { form: "tensor", panel: "variants" } },
      }),
    },
  };
}

/** The cell's hexagon seen down the c axis, over that of α, with the load. */
function FromAbove(props: { variant: number; amount: number; axis: number }): JSX.Element {
  const { variant, amount, axis } = props;
  const hexagon = ({ vertices }: ReturnType<typeof crystalCell>): string =>
    vertices
      .slice(0, 6)
      .map(([x, y]) => `${36 * x},${-36 * y}`)
      .join(" ");
  return (
    <svg
      class="from-above"
      viewBox="-68 -62 136 124"
      role="img"
      aria-label={`Variant ${variant} seen down the c axis, over the hexagon of α`}
      style={{ color: `var(--variant${variant})` }}
    >
      {variant === 1 && (
        <g class="axes">
          <path d="M-60 38v18h18" />
          <text x="-38" y="59">
            1
          </text>
          <text x="-63" y="34">
            2
          </text>
        </g>
      )}
      <polygon class="ghost" points={hexagon(crystalCell({}, {}))} />
      <polygon points={hexagon(crystalCell({}, { variant, amount }))} />
      {axis === 3 ? (
        <path d="M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0M-5-5 5 5M-5 5 5-5" />
      ) : (
        <path
          d="M-60 0h16l-6-5m6 5-6 5M60 0h-16l6-5m-6 5 6 5"
          transform={axis === 2 ? "rotate(90)" : undefined}
        />
      )}
    </svg>
  );
}
