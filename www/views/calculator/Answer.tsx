import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { modelDetail, otherStrain, StrainNote } from "../../editors/index.ts";
import { bound, validCase } from "../../state/index.ts";
import { Card, Fold, Note, Results, Term, VariantTag } from "../../ui/index.ts";
import { PressureScale } from "./PressureScale.tsx";
import { answer, headlines, type Headline } from "./reports.ts";
import { settings } from "./settings.ts";
import { display } from "../../ui/units.ts";
import { Working } from "./Working.tsx";

const OTHER_PRESSURES = [
  {
    field: "finish_pressure",
    name: "α → ω finishes",
    meaning:
      "The pressure that would just drive the last α to ω. When it lies below the start, " +
      "a transformation that has started runs to its end under the same stress.",
  },
  {
    field: "reverse_start_pressure",
    name: "ω → α starts",
    meaning:
      "On unloading, ω begins to turn back at this pressure. " +
      "Below zero, ω is retained when the pressure is released at this deviator.",
  },
  {
    field: "reverse_finish_pressure",
    name: "ω → α finishes",
    meaning:
      "The pressure that would just drive the last ω to α. When it lies above the reverse start, " +
      "the reverse transformation too runs to its end once it has started.",
  },
] as const;

export function Answer(): JSX.Element {
  const { value: report, error } = headlines[settings.strain.value].value;
  const headline = useRef<HTMLDivElement>(null);
  if (!report) {
    return (
      <Card title="No transformation pressure" class="answer">
        <Note kind="error">{error.message}</Note>
        {answer.value.value && <Model />}
      </Card>
    );
  }
  const { unit, digits, text } = display.value;
  const working = bound(settings.working);
  return (
    <Card class="answer">
      <Results>
        <div class="answer-top">
          <div ref={headline} class="answer-headline">
            <h2>α → ω starts at</h2>
            <p class="answer-value">
              <span>{digits(report.start_pressure)}</span> <small>{unit}</small>
            </p>
            <p class="answer-hydrostatic">hydrostatic: {text(report.hydrostatic.start_pressure)}</p>
          </div>
          <div class="stack">
            <Sentence report={report} />
            <PressureScale report={report} />
          </div>
        </div>
        <Model />
        <dl class="answer-others">
          {OTHER_PRESSURES.map(({ field, name, meaning }) => (
            <div>
              <dt>
                <Term meaning={meaning}>{name}</Term>
              </dt>
              <dd>{text(report[field])}</dd>
            </div>
          ))}
          <div>
            <dt>
              <Term meaning="The variant of ω on which the stress does the most work. It forms first.">
                {report.leading_variants.length > 1 ? "Leading variants (tied)" : "Leading variant"}
              </Term>
            </dt>
            <dd class="answer-variants">
              {report.leading_variants.map((variant) => (
                <>
                  <VariantTag variant={variant} short />{" "}
                </>
              ))}
            </dd>
          </div>
        </dl>
        {report.finish_pressure < report.start_pressure && (
          <p class="hint">
            The finish lies below the start because ω, once present, helps more ω to form: under a
            held stress the transformation runs to its end.
          </p>
        )}
        {validCase.value.reverse_stress && (
          <p class="hint">
            The ω → α pressures are for the unloading stress set under Hysteresis, and hold if the
            leading variant persists.
          </p>
        )}
        <Fold
          title="Show the working"
          summary={settings.strain.value === "finite" && "at small strain"}
          open={working.value}
          onToggle={working.onChange}
        >
          <Working />
        </Fold>
        <Reminder report={report} headline={headline} />
      </Results>
    </Card>
  );
}

function Model(): JSX.Element {
  const strain = settings.strain.value;
  const [here, other] = [strain, otherStrain(strain)].map((name) => headlines[name].value.value);
  const compared = (name: string, of: (report: Headline) => number) => ({
    name,
    here: here && of(here),
    other: other && of(other),
  });
  // The small-strain criteria leave out the options of the law, and the finite ones take them.
  const options = modelDetail(validCase.value);
  return (
    <StrainNote
      strain={strain}
      detail={strain === "finite" ? options : options && ", simplified driving force"}
      lead={strain === "small" ? `At finite strain${options}` : undefined}
      values={[
        compared("start", (report) => report.start_pressure),
        compared("hydrostatic start", (report) => report.hydrostatic.start_pressure),
        compared("finish", (report) => report.finish_pressure),
        compared("reverse start", (report) => report.reverse_start_pressure),
        compared("reverse finish", (report) => report.reverse_finish_pressure),
      ]}
      format={display.value.text}
      onSwitch={settings.strain.set}
    />
  );
}

function Sentence({ report }: { report: Headline }): JSX.Element {
  const { text, digits, decimals, perGpa } = display.value;
  const lastDigit = 10 ** -decimals / perGpa;
  const [from, to, by] = [
    report.hydrostatic.start_pressure,
    report.start_pressure,
    Math.abs(report.shift),
  ].map((gpa) => Number(digits(gpa).replace("−", "-").replace(".", "")));
  // Each number is rounded correctly, as it may be quoted alone, so the three need not add up.
  const size =
    by === 0
      ? `less than ${text(lastDigit)}`
      : `${by === Math.abs(to - from) ? "" : "about "}${text(Math.abs(report.shift))}`;
  const move = `${report.shift < 0 ? "lowers" : "raises"} the start by ${size}`;
  const start = text(report.start_pressure);
  return (
    <p class="answer-sentence" role="status">
      <b>{report.transforms ? "α transforms to ω" : "α does not transform"}</b> at this stress,
      whose pressure is {text(report.pressure)}:{" "}
      {from === to
        ? `the start is at ${start}, as under hydrostatic pressure.`
        : `the deviator ${move}, from ${digits(report.hydrostatic.start_pressure)} to ${start}.`}
    </p>
  );
}

interface ReminderProps {
  report: Headline;
  headline: RefObject<HTMLElement | null>;
}

/** Keeps the answer in sight while the user works on controls further down. */
function Reminder({ report, headline }: ReminderProps): JSX.Element | null {
  const [isNeeded, setNeeded] = useState(false);
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => setNeeded(!entries.at(-1)?.isIntersecting),
      { threshold: 0.5 },
    );
    if (headline.current) sight.observe(headline.current);
    return () => sight.disconnect();
  }, [headline]);
  return isNeeded ? (
    <p class="answer-reminder" aria-hidden="true">
      Starts at <b>{display.value.text(report.start_pressure)}</b> at {settings.strain.value} strain
      · {report.transforms ? "transforms" : "stays α"}
    </p>
  ) : null;
}
