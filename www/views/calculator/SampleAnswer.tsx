import type { FractionCurve } from "omegalab";
import type { JSX } from "preact";
import { validCase } from "../../state/index.ts";
import { fixed } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { Figure, Headline, Shift } from "./Headline.tsx";
import { hydrostaticHalf, loadName } from "./reports.ts";
import { isPolycrystal, kind, KINDS } from "./texture.ts";

/** The answer for a polycrystal, or for a crystal with scatter or a growing t. */
export function SampleAnswer({ curve }: { curve: FractionCurve }): JSX.Element {
  const { text } = display.value;
  const { scatter, final_fraction = 1 } = validCase.value.sample ?? {};
  const isStep = !isPolycrystal.value && !scatter;
  const start = curve.shift === null ? null : curve.hydrostatic_start + curve.shift;
  const reached = (share: string, pressure: number | null, meaning: string): JSX.Element => (
    <Figure name={`${share} ω`} meaning={meaning} class="answer-share">
      {pressure === null ? "never" : text(pressure)}
    </Figure>
  );
  return (
    <>
      <Headline
        title={isStep ? "α → ω starts" : "50% ω"}
        pressure={isStep ? start : curve.pressure_50}
        hydrostatic={isStep ? curve.hydrostatic_start : hydrostaticHalf.value}
        strain="small"
        curve={curve}
        sentence={
          <>
            At {text(curve.pressure)} the {KINDS[kind.value].noun} is{" "}
            <b>{curve.fraction === 0 ? "still α" : `${fixed(100 * curve.fraction, 0)}% ω`}</b>, with{" "}
            {loadName()}.{" "}
            {curve.shift === null
              ? `With this growth of t, ${isStep ? "it never starts" : "most of it never starts"}.`
              : final_fraction < 1 && `It levels off at ${fixed(100 * final_fraction, 0)}% ω.`}
          </>
        }
      >
        {!isStep && (
          <>
            {reached("Starts: 10%", curve.pressure_10, "The pressure at which a tenth is ω.")}
            {reached("90%", curve.pressure_90, "The pressure at which nine tenths are ω.")}
          </>
        )}
        <Shift curve={curve} />
      </Headline>
      <div class="strain-note">
        <p>
          <b>Model: small strain</b>
          {isPolycrystal.value
            ? ", with the same stress in every grain. This is our extension of the paper, and it can overstate the shift of a solid polycrystal."
            : ". Finite strain is offered only for a crystal with no scatter and a fixed t."}
        </p>
      </div>
    </>
  );
}
