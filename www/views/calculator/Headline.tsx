/** The parts that the answers for a crystal and for a polycrystal share. */
import type { FractionCurve } from "omegalab";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { sources } from "../../editors/material.ts";
import { validCase } from "../../state/index.ts";
import { Term } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { SliderByAnswer } from "./DifferentialSlider.tsx";
import { scatter } from "./reports.ts";
import { isPolycrystal } from "./texture.ts";

interface HeadlineProps {
  /** What happens at the pressure, such as "50% ω". */
  title: string;
  /** Null for one that is never reached. */
  pressure: number | null;
  hydrostatic: number | null;
  /** The model, for the reminder. */
  strain: string;
  curve: FractionCurve;
  sentence: ComponentChildren;
  /** `Figure`s. */
  children: ComponentChildren;
}

export function Headline(props: HeadlineProps): JSX.Element {
  const { title, pressure, hydrostatic, strain, curve, sentence, children } = props;
  const { unit, digits, text } = display.value;
  const number = useRef<HTMLDivElement>(null);
  const [isOutOfSight, setOutOfSight] = useState(false);
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => setOutOfSight(!entries.at(-1)?.isIntersecting),
      { threshold: 0.5 },
    );
    if (number.current) sight.observe(number.current);
    return () => sight.disconnect();
  }, []);
  return (
    <>
      <div class="answer-top">
        <div ref={number} class="answer-headline">
          <h2>{pressure === null ? title : `${title} at`}</h2>
          {pressure === null ? (
            <p class="answer-value">never</p>
          ) : (
            <p class="answer-value">
              <span>{digits(pressure)}</span> <small>{unit}</small>
            </p>
          )}
          {hydrostatic !== null && (
            <p class="answer-hydrostatic">
              hydrostatic: {text(hydrostatic)}
              {scatter.value > 0 && ` (${title})`}
            </p>
          )}
        </div>
        <SliderByAnswer />
        <div class="answer-detail">
          <p class="answer-sentence" role="status">
            {sentence}
          </p>
          <dl class="answer-figures">{children}</dl>
        </div>
      </div>
      <Strength curve={curve} />
      {/* Keeps the answer in sight while the user works on controls further down. */}
      {isOutOfSight && pressure !== null && (
        <p class="answer-reminder" aria-hidden="true">
          {title} at <b>{text(pressure)}</b> · {strain} strain
          {curve.beyond_strength && " · beyond the strength"}
        </p>
      )}
    </>
  );
}

interface FigureProps {
  name: string;
  meaning: string;
  class?: string;
  children: ComponentChildren;
}

export function Figure({ name, meaning, class: extra, children }: FigureProps): JSX.Element {
  return (
    <div class={extra}>
      <dt>
        <Term meaning={meaning}>{name}</Term>
      </dt>
      <dd>{children}</dd>
    </div>
  );
}

const SHIFT_MEANING =
  "How far the non-hydrostatic stress moves the pressure at which half the sample has started. The ± is one " +
  "standard error, from the errors of the lattice parameters; set them under Scatter and strength. Published measurements of the lattices differ by more than that, and the range beneath covers them.";

/** The ranges are known only at small strain, so a shift at finite strain goes without them. */
export function Shift({ curve, finite }: { curve: FractionCurve; finite?: number }): JSX.Element {
  const { unit, digits, text } = display.value;
  const { shift, shift_error: error, published_shifts: published } = curve;
  const signed = (gpa: number): string => digits(gpa).replace(/^(?=[\d.]*[1-9])/, "+");
  const withError = (gpa: number): string =>
    `${signed(gpa)}${error === null ? "" : ` ± ${digits(error)}`}\u00a0${unit}`;
  const spread = published
    ? `${signed(published[0])} to ${signed(published[1])}, depending on whose cell sizes are used`
    : assumedStrain();
  return (
    <Figure name="Shift from hydrostatic" meaning={SHIFT_MEANING} class="answer-shift">
      {shift === null ? "none" : finite === undefined ? withError(shift) : text(finite)}
      {shift !== null && (
        <small>
          {finite !== undefined && `At small strain ${withError(shift)}${spread ? ", and " : ""}`}
          {spread}
        </small>
      )}
    </Figure>
  );
}

function assumedStrain(): string {
  const { metal, sources: all } = sources.value;
  const isAssumed = all.some((it) => it.assumed && it.fields.includes("transformation_strain"));
  return isAssumed ? `${metal}'s transformation path is assumed` : "";
}

/** Always one line, so that nothing below jumps when a drag passes the strength. */
function Strength({ curve }: { curve: FractionCurve }): JSX.Element {
  const { text } = display.value;
  const { von_mises, strength, beyond_strength } = curve;
  const { metal } = sources.value;
  const preset = isPolycrystal.value ? `hardened ${metal}'s` : "a hardened grain's estimated";
  const whose = validCase.value.sample?.strength === undefined ? preset : "your sample's";
  const stress = `The von Mises stress, ${text(von_mises)},`;
  return (
    <p class={`answer-strength ${beyond_strength ? "beyond" : ""}`}>
      {strength === null ? (
        `${stress} is not checked: ${metal} has no strength here until you give one.`
      ) : beyond_strength ? (
        <>
          <b>Beyond the strength.</b> {stress} exceeds {whose} {text(strength)}.
        </>
      ) : (
        `${stress} is within ${whose} strength of ${text(strength)}.`
      )}
    </p>
  );
}
