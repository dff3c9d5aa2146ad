import { criteria, stressMap, working } from "omegalab";
import { Equation, tex } from "../../../math/index.tsx";
import { Plot, type Layer, type PlotSpec } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { variantColour } from "../../../styles/theme.ts";
import { fixed, Segmented, Sym, VariantTag } from "../../../ui/index.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { MOST_SHEAR, settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { stressText, percent } from "../words.ts";
import { StressSlider } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";
import { inDisplayUnits } from "../inDisplayUnits.ts";
import { shearStress } from "./shearStress.ts";

type Component = typeof settings.shear_component.value;

const ASKED_SHEAR = 0.4;
const PRESSURES: [number, number] = [2, 8];
const NAMES = { sigma12: "σ₁₂", sigma13: "σ₁₃" };
const COMPONENTS = [
  { value: "sigma12", label: "σ₁₂, prism plane" },
  { value: "sigma13", label: "σ₁₃, basal plane" },
] as const;

export const shear: Lesson = {
  title: "Why shear lowers the pressure",
  teaser: "A little shear is worth a lot of pressure. Does its direction matter?",
  useContent,
};

function useContent(isRevealed: boolean): Content {
  const component = isRevealed ? settings.shear_component.value : "sigma12";
  const least = isRevealed ? -MOST_SHEAR : 0;
  const size = isRevealed ? settings.shear.value : Math.abs(settings.shear.value);
  const shown = Math.max(useGlide(size, 0.4), least);
  const now = criteria({ stress: shearStress(shown, component) });
  const [forward, reversed] = [ASKED_SHEAR, -ASKED_SHEAR].map((asked) =>
    criteria({ stress: shearStress(asked) }),
  );
  const terms = working(forward.case);
  const hydrostatic = forward.hydrostatic.start_pressure;
  const { unit, perGpa, sign } = display.value;
  const pick = (at: number): void =>
    settings.shear.set(Math.round(100 * Math.max(at, least)) / 100);

  return {
    opening: (
      <>
        <p>
          ω appears once the stress does {stressText(terms.thermal_jump + terms.interaction, 3)} of
          work on each unit volume of a variant. Pressure alone works on a loss of volume of{" "}
          {percent(terms.contraction)}, so it takes {stressText(hydrostatic)}.
        </p>
        <p>
          But variant 2 also skews the hexagon, by {percent(2 * terms.transformation_strain[0][1])}.
          A shear stress <Sym of="stress" index={12} /> of just {stressText(sign * ASKED_SHEAR, 1)}
          {sign < 0 && " (with compression positive)"} works on that, and brings the start down to{" "}
          {stressText(forward.start_pressure)}.
        </p>
      </>
    ),
    question: {
      text: `Reverse the shear, to ${stressText(-sign * ASKED_SHEAR, 1)}. Where does ω start now?`,
      choices: [
        { label: `Above ${stressText(hydrostatic)}`, isRight: reversed.shift > 0 },
        { label: `At ${stressText(hydrostatic)}, as with no shear`, isRight: reversed.shift === 0 },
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
            3 is its mirror image, and gains just what variant 2 loses. The crystal takes whichever
            comes first, so the start follows the lowest line.
          </p>
        ),
        shows: { shear: -ASKED_SHEAR, shear_component: "sigma12" },
      },
      {
        text: (
          <>
            <p>Pressure and shear pay into one account. For variant 2, the work is</p>
            <Equation
              of={tex`W = ${fixed(terms.contraction, 4)} ~ p ${sign < 0 ? "-" : "+"} ${fixed(2 * terms.transformation_strain[0][1], 4)} ~ σ_{12}`}
            />
            <p>
              So each {unit} of shear stands in for {fixed(-terms.start_forms[1].s12, 1)}&nbsp;
              {unit} of pressure.
            </p>
          </>
        ),
        shows: { shear: 0.5, shear_component: "sigma12" },
      },
      {
        text: (
          <p>
            Not every shear helps. <Sym of="stress" index={13} /> slides the hexagonal layers over
            one another, and no variant strains that way. It does no work, and the start stays at{" "}
            {stressText(criteria({ stress: shearStress(0.5, "sigma13") }).start_pressure)}.
          </p>
        ),
        shows: { shear: 0.5, shear_component: "sigma13" },
      },
    ],
    readings: [
      { label: "ω starts at", value: stressText(now.start_pressure) },
      { label: "Lowered by", value: stressText(-now.shift) },
      {
        label: "First to form",
        value:
          now.leading_variants.length > 1 ? (
            "All three"
          ) : (
            <VariantTag variant={now.leading_variants[0]} />
          ),
      },
    ],
    figure: (
      <Plot
        source={{ of: "criteria", case: now.case }}
        spec={inDisplayUnits(startSpec(component, least, [shown, now.start_pressure]), sign)}
        height={plotHeight()}
        onPick={([at]) => pick(at / (sign * perGpa))}
      />
    ),
    controls: (
      <>
        <StressSlider
          label={`Shear ${NAMES[component]}`}
          bounded
          isComponent
          min={least}
          max={MOST_SHEAR}
          step={0.01}
          value={size}
          onChange={settings.shear.set}
        />
        {isRevealed && (
          <Segmented
            label="Kind of shear"
            options={COMPONENTS}
            {...bound(settings.shear_component)}
          />
        )}
      </>
    ),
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

/** Shears below `least` are left blank, as the question is about them. */
function startSpec(component: Component, least: number, at: [number, number]): PlotSpec {
  const map = stressMap(
    {},
    { x: component, y: "pressure", x_range: [least, MOST_SHEAR], y_range: PRESSURES },
  );
  const isWhole = least < 0;
  const regions = map.regions.map(({ variants, transformed }): Layer => ({
    kind: "area",
    points: transformed,
    colour: variants.length > 1 ? "omega" : variantColour(variants[0]),
    guide: true,
  }));
  const lines = map.start_lines
    .filter(({ variant }) => isWhole || variant === 2)
    .flatMap(({ variant, line, leading }): Layer[] => {
      const colour = variantColour(variant);

      return [
        { kind: "line", points: line, colour, width: 1.5, label: `Variant ${variant}` },
        { kind: "line", points: leading, colour, width: 4, guide: true },
      ];
    });
  const isTied = map.regions.every(({ variants }) => variants.length > 1);
  const tied: Layer = {
    kind: "line",
    points: map.start_lines[0].line,
    colour: "omega",
    width: 4,
    label: "All three variants",
  };
  const word = (text: string, x: number, y: number): Layer => ({
    kind: "marker",
    shape: "none",
    side: "centre",
    at: [x, y],
    text,
  });
  const middle = isWhole ? 0 : MOST_SHEAR / 3;
  return {
    title: "Start pressure against shear",
    x: {
      label: `Shear stress ${NAMES[component]}${display.value.sign < 0 ? ", compression +" : ""}`,
      unit: "GPa",
      range: [-MOST_SHEAR, MOST_SHEAR],
    },
    y: { label: "Pressure p", unit: "GPa", range: PRESSURES },
    layers: [
      ...regions,
      ...(isTied ? [tied] : lines),
      word("α stays", middle, 2.7),
      word("ω forms", middle, 7.3),
      !isWhole && word("?", -ASKED_SHEAR, 5),
      { kind: "marker", shape: "handle", at, colour: "ink", label: "Start", legend: false },
    ],
  };
}
