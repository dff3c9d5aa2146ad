import { explainOnset } from "omegalab";
import type { JSX } from "preact";
import { attempt, bound, validCase } from "../../state/index.ts";
import { Button, Card, LocalFields, Note, Results, Table } from "../../ui/index.ts";
import { answer, setStress } from "./reports.ts";
import { settings } from "./settings.ts";
import { StressField } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";

type Report = ReturnType<typeof explainOnset>;

/** The inverse question: what stress could explain an onset that was seen? */
export function Onset(): JSX.Element {
  const { digits } = display.value;
  const { onset, strength, hydrostatic_onset } = settings;
  const { value: report, error } = attempt(() =>
    explainOnset(validCase.value, {
      onset: onset.value,
      strength: strength.value ?? undefined,
      hydrostatic_onset: hydrostatic_onset.value ?? undefined,
    }),
  );
  const optional = (name: "strength" | "hydrostatic_onset", fallback?: number) => ({
    value: settings[name].value,
    onChange: settings[name].set,
    onClear: () => settings[name].set(null),
    placeholder: fallback === undefined ? "" : digits(fallback),
    field: `options.${name}`,
    error,
  });
  return (
    <Card title="Can stress explain the onset I saw?">
      <LocalFields>
        <div class="fields">
          <StressField label="Onset seen" field="options.onset" error={error} {...bound(onset)} />
          <StressField
            label="Hydrostatic"
            name="Hydrostatic onset"
            {...optional("hydrostatic_onset", answer.value.value?.hydrostatic.start_pressure)}
          />
          <StressField label="Strength" min={0} {...optional("strength", report?.strength)} />
        </div>
        <p class="hint">
          Left empty, the last two are the hydrostatic start at small strain and the paper's highest
          estimate of the von Mises stress that a grain can bear.
        </p>
        <Results>{report && <Explanation report={report} />}</Results>
        {error && !error.field.startsWith("options.") && <Note kind="error">{error.message}</Note>}
      </LocalFields>
    </Card>
  );
}

function Explanation({ report }: { report: Report }): JSX.Element {
  const { unit, perGpa, decimals } = display.value;
  const { present, best_orientation: best, best_stress: least } = report;
  const needs = [
    ["Your deviator, this orientation", present],
    ["Your deviator, best orientation", best],
    ["Any stress, best orientation", least],
  ] as const;
  const isRaised = report.drop < 0;
  return (
    <>
      <p role="status">
        <Verdict report={report} /> {report.note}
      </p>
      <Table
        caption="The least stress that explains it, at small strain"
        columns={[
          "Case",
          `Von Mises (${unit})`,
          "Within strength",
          `${isRaised ? "Highest" : "Lowest"} onset at the strength (${unit})`,
        ]}
        decimals={decimals}
        rows={needs.map(([name, need]) => [
          name,
          need.von_mises === null ? null : need.von_mises * perGpa,
          need.within_strength ? "yes" : "no",
          (isRaised ? need.highest_onset : need.lowest_onset) * perGpa,
        ])}
      />
      {report.assumed_shape && (
        <p class="hint">Your stress is hydrostatic, so compression along axis 3 stands for it.</p>
      )}
      <div class="row">
        {present.stress && (
          <Button onClick={() => present.stress && setStress(present.stress)}>
            Use this stress
          </Button>
        )}
        {best.stress && (
          <Button onClick={() => best.stress && setStress(best.stress, report.orientation)}>
            Use the best orientation
          </Button>
        )}
      </div>
    </>
  );
}

/** Always gives the same three cases in the same order, so that two onsets can be compared. */
function Verdict({ report }: { report: Report }): JSX.Element {
  const { text } = display.value;
  const { drop, present, best_orientation: best, best_stress: least } = report;
  if (drop === 0) return <>This is the hydrostatic onset, so it needs no deviator.</>;
  const change = `${drop > 0 ? "drop" : "rise"} of ${text(Math.abs(drop))}`;
  if (least.von_mises === null)
    return (
      <>
        <b>No.</b> No deviator gives a {change}.
      </>
    );
  const verdict = present.within_strength
    ? "Yes, in this orientation."
    : best.within_strength
      ? "Yes, in a better orientation."
      : least.within_strength
        ? "Only with a deviator of another shape."
        : "No: the sample would yield first.";
  const takes = ({ von_mises }: Report["present"]): string =>
    von_mises === null ? "cannot give it" : `takes ${text(von_mises)}`;
  return (
    <>
      <b>{verdict}</b> A {change} takes a von Mises stress of at least {text(least.von_mises)},
      whatever the deviator and the orientation. Your deviator {takes(present)} in this orientation,
      and {takes(best)} in the best one. The strength is {text(report.strength)}.
    </>
  );
}
