import type { FractionCurve } from "omegalab";
import type { JSX } from "preact";
import { modelDetail, otherStrain, StrainNote } from "../../editors/index.ts";
import { bound, validCase } from "../../state/index.ts";
import { Fold, onDemand, VariantTag } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { Figure, Headline, Shift } from "./Headline.tsx";
import { headlines, type Pressures } from "./reports.ts";
import { settings } from "./settings.ts";

const Working = onDemand(() => import("./Working.tsx").then((m) => m.Working));

interface Props {
  report: Pressures;
  curve: FractionCurve;
}

/** The answer for a perfect crystal under a fixed deviator, at either strain. */
export function CrystalAnswer({ report, curve }: Props): JSX.Element {
  const strain = settings.strain.value;
  const working = bound(settings.working);
  return (
    <>
      <Headline
        title="α → ω starts"
        pressure={report.start_pressure}
        hydrostatic={report.hydrostatic.start_pressure}
        strain={strain}
        curve={curve}
        sentence={<Sentence report={report} />}
      >
        <Shift curve={curve} finite={strain === "finite" ? report.shift : undefined} />
        <Figure
          name={report.leading_variants.length > 1 ? "Leading variants (tied)" : "Leading variant"}
          meaning="The variant of ω on which the stress does the most work. It forms first."
        >
          <span class="answer-variants">
            {report.leading_variants.map((variant) => (
              <>
                <VariantTag variant={variant} short />{" "}
              </>
            ))}
          </span>
        </Figure>
      </Headline>
      <CrystalModel />
      <Fold
        title="Show the working"
        summary={strain === "finite" && "at small strain"}
        open={working.value}
        onToggle={working.onChange}
      >
        <Working />
      </Fold>
    </>
  );
}

export function CrystalModel(): JSX.Element {
  const strain = settings.strain.value;
  const [here, other] = [strain, otherStrain(strain)].map((name) => headlines[name].value.value);
  const compared = (name: string, of: (report: Pressures) => number) => ({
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
      ]}
      format={display.value.text}
      onSwitch={settings.strain.set}
    />
  );
}

function Sentence({ report }: { report: Pressures }): JSX.Element {
  const { text, digits } = display.value;
  const [from, to] = [report.hydrostatic.start_pressure, report.start_pressure].map((gpa) =>
    digits(gpa),
  );
  const start = text(report.start_pressure);
  return (
    <>
      At {text(report.pressure)} the crystal{" "}
      <b>{report.transforms ? "transforms to ω" : "is still α"}</b>.{" "}
      {from === to
        ? `The start is at ${start}, as under hydrostatic pressure.`
        : `The non-hydrostatic stress ${report.shift < 0 ? "lowers" : "raises"} the start from ${from} to ${start}.`}
      {report.start_pressure < 0 && " A negative start means that ω forms with no pressure at all."}
    </>
  );
}
