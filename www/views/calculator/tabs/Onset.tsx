import { explainOnset } from "omegalab";
import type { JSX } from "preact";
import { isZirconium } from "../../../editors/material.ts";
import { attempt, bound, validCase } from "../../../state/index.ts";
import { Button, Card, LocalFields, Note, Results, Table } from "../../../ui/index.ts";
import { onsetField, setOnset } from "../ownOnset.ts";
import { isIdealCrystal, setStress, whyNotForSample } from "../reports.ts";
import { isPolycrystal } from "../texture.ts";
import { settings } from "../settings.ts";
import { StressField } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";

type Report = ReturnType<typeof explainOnset>;

/** The inverse question: what stress could explain an onset that was seen? */
export function Onset(): JSX.Element {
  const { digits } = display.value;
  const { onset, strength, hydrostatic_onset } = settings;
  // A polycrystal bears more than the one crystal that this card is about.
  const own =
    strength.value ?? (isPolycrystal.value ? undefined : validCase.value.sample?.strength);
  // The core's default is zirconium's.
  const hasStrength = own !== undefined || isZirconium.value;
  const { value: report, error } = attempt(() =>
    explainOnset(validCase.value, {
      onset: onset.value,
      strength: own,
      hydrostatic_onset: hydrostatic_onset.value ?? undefined,
    }),
  );
  const linked = hydrostatic_onset.value;
  return (
    <Card title="Can stress explain the onset I saw?">
      <LocalFields>
        <div class="fields">
          <StressField label="Onset seen" field="options.onset" error={error} {...bound(onset)} />
          <StressField
            label="Hydrostatic"
            name="Hydrostatic onset"
            {...onsetField()}
            {...(linked !== null && { value: linked })}
          />
          <StressField
            label="Strength"
            min={0}
            {...bound(strength)}
            onClear={() => strength.set(null)}
            placeholder={hasStrength && report ? digits(report.strength) : ""}
            field="options.strength"
            error={error}
          />
        </div>
        <p class="hint">
          {linked === null
            ? "The hydrostatic onset is the one in the Sample card."
            : "The hydrostatic onset came with this link. If you edit it, or use a stress below, it becomes your sample's."}{" "}
          The strength is the von Mises stress at which the sample yields. Left empty, it is the
          estimated strength of a hardened grain
          {isZirconium.value ? "" : ", which only zirconium has by default"}.
        </p>
        <Results>{report && <Explanation report={report} hasStrength={hasStrength} />}</Results>
        {error && !error.field.startsWith("options.") && <Note kind="error">{error.message}</Note>}
      </LocalFields>
    </Card>
  );
}

interface Props {
  report: Report;
  /** Without one, whatever the report says of the strength is left out. */
  hasStrength: boolean;
}

function Explanation({ report, hasStrength }: Props): JSX.Element {
  const { unit, perGpa, decimals } = display.value;
  const { present, best_orientation: best, best_stress: least } = report;
  const needs = [
    ["Your deviator, this orientation", present],
    ["Your deviator, best orientation", best],
    ["Any stress, best orientation", least],
  ] as const;
  const isRaised = report.drop < 0;
  const shownColumns = hasStrength ? 4 : 2;
  const obstacle = whyNotForSample.value;
  const use = (stress: number[][], orientation?: object | null): void => {
    if (settings.hydrostatic_onset.value !== null) setOnset(settings.hydrostatic_onset.value);
    settings.strain.set("small");
    setStress(stress, orientation);
  };
  return (
    <>
      <p role="status">
        <Verdict report={report} hasStrength={hasStrength} /> {report.note}
      </p>
      <Table
        caption="The least stress that explains it, at small strain"
        columns={[
          "Stress and orientation",
          `Von Mises stress (${unit})`,
          "Within strength",
          `${isRaised ? "Highest" : "Lowest"} onset at the strength (${unit})`,
        ].slice(0, shownColumns)}
        decimals={decimals}
        rows={needs.map(([name, need]) =>
          [
            name,
            need.von_mises === null ? null : need.von_mises * perGpa,
            need.within_strength ? "yes" : "no",
            (isRaised ? need.highest_onset : need.lowest_onset) * perGpa,
          ].slice(0, shownColumns),
        )}
      />
      {report.assumed_shape && (
        <p class="hint">
          Your stress is hydrostatic, so the table assumes extra compression along sample axis 3.
        </p>
      )}
      <div class="row">
        {present.stress && (
          <Button
            disabled={obstacle !== null}
            onClick={() => present.stress && use(present.stress)}
          >
            Use this stress
          </Button>
        )}
        {best.stress && (
          <Button
            disabled={obstacle !== null}
            onClick={() => best.stress && use(best.stress, report.orientation)}
          >
            Use the best orientation
          </Button>
        )}
      </div>
      {obstacle ? (
        <p class="hint">These stresses cannot be used. {obstacle}</p>
      ) : (
        isIdealCrystal.value &&
        settings.strain.value === "finite" && (
          <p class="hint">
            Using a stress switches the answer to small strain, at which the stress was found.
          </p>
        )
      )}
    </>
  );
}

/** Always gives the same three cases in the same order, so that two onsets can be compared. */
function Verdict({ report, hasStrength }: Props): JSX.Element {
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
      <b>{hasStrength ? verdict : "Give a strength for a verdict."}</b> A {change} takes a von Mises
      stress of at least {text(least.von_mises)}, whatever the deviator and the orientation. Your
      deviator {takes(present)} in this orientation, and {takes(best)} in the best one.
      {hasStrength && ` The strength is ${text(report.strength)}.`}
    </>
  );
}
