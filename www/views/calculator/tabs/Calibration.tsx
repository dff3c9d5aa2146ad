import {
  calibrate,
  criteria,
  finiteCriteria,
  materialSummary,
  type CaseSpec,
  type StrainMeasure,
} from "omegalab";
import type { JSX } from "preact";
import { otherStrain, StrainNote } from "../../../editors/index.ts";
import { ownOnset } from "../../../editors/material.ts";
import { attempt, bound, editCase, validCase } from "../../../state/index.ts";
import { Button, Card, Checkbox, LocalFields, Note, Results } from "../../../ui/index.ts";
import { Segmented, Sym } from "../../../ui/index.ts";
import { whyNotForSample } from "../reports.ts";
import { settings } from "../settings.ts";
import { StressField, tidy } from "../../../ui/StressField.tsx";
import { display } from "../../../ui/units.ts";

const SOURCES = [
  { value: "onsets", label: "Direct and reverse onsets" },
  { value: "equilibrium", label: "Equilibrium pressure" },
] as const;

type Measured = "direct_onset" | "reverse_onset" | "equilibrium_pressure";

/** A typed hydrostatic onset would override the fitted energies, so the fit is made without it. */
function withoutOnset(): CaseSpec {
  const { material } = validCase.value;
  return { ...validCase.value, material: { ...material, hydrostatic_start: undefined } };
}

/** The onset can stay beside an equilibrium pressure, unless it would lower the fitted Δψ. */
function replacesOnset(fitted: { thermal_jump: number }): boolean {
  if (ownOnset.value === null) return false;
  if (settings.calibration.value === "onsets") return true;
  const material = { ...validCase.value.material, ...fitted };
  return attempt(() => materialSummary({ material })).value?.thermal_jump !== fitted.thermal_jump;
}

function fitAt(strain: StrainMeasure) {
  const measured =
    settings.calibration.value === "onsets"
      ? {
          direct_onset: settings.direct_onset.value,
          reverse_onset: settings.reverse_onset.value,
          use_deviator: settings.use_deviator.value,
        }
      : { equilibrium_pressure: settings.equilibrium_pressure.value };
  return attempt(() => calibrate(withoutOnset(), { ...measured, strain }));
}

/** Fits the material's energies to measured pressures. */
export function Calibration(): JSX.Element {
  const isFromOnsets = settings.calibration.value === "onsets";
  const { value: report, error } = fitAt(settings.strain.value);
  const field = (name: Measured, label: string): JSX.Element => (
    <StressField
      key={name}
      label={label}
      field={`options.${name}`}
      error={error}
      {...bound(settings[name])}
    />
  );
  return (
    <Card title="Calibrate the material">
      <LocalFields>
        <Segmented
          label="Calibrate from"
          hideLabel
          options={SOURCES}
          {...bound(settings.calibration)}
        />
        {isFromOnsets ? (
          <>
            <div class="fields">
              {field("direct_onset", "α → ω onset")}
              {field("reverse_onset", "ω → α onset")}
            </div>
            <Checkbox
              label="Measured under the present deviator, not hydrostatically"
              checked={settings.use_deviator.value}
              onChange={settings.use_deviator.set}
            />
          </>
        ) : (
          field("equilibrium_pressure", "Pressure at which α and ω are in equilibrium")
        )}
        <Results>{report && <Fit report={report} />}</Results>
        {error && !error.field.startsWith("options.") && <Note kind="error">{error.message}</Note>}
      </LocalFields>
    </Card>
  );
}

function Fit({ report }: { report: ReturnType<typeof calibrate> }): JSX.Element {
  const { unit, text, brief } = display.value;
  const fitted = { thermal_jump: tidy(report.thermal_jump), interaction: tidy(report.interaction) };
  const { material } = validCase.value;
  const strain = settings.strain.value;
  const other = fitAt(otherStrain(strain)).value;
  const isReplacing = replacesOnset(fitted);
  const isInUse =
    !isReplacing &&
    material?.thermal_jump === fitted.thermal_jump &&
    material.interaction === fitted.interaction;
  const obstacle =
    settings.calibration.value === "onsets" && settings.use_deviator.value
      ? whyNotForSample.value
      : null;
  const use = (): void =>
    editCase({
      "material.thermal_jump": fitted.thermal_jump,
      "material.interaction": fitted.interaction,
      ...(isReplacing && { "material.hydrostatic_start": undefined }),
    });
  return (
    <>
      <dl class="answer-figures" aria-live="polite">
        <div>
          <dt>
            Energy jump <Sym of="thermalJump" unit={unit} />
          </dt>
          <dd>{brief(report.thermal_jump)}</dd>
        </div>
        <div>
          <dt>
            Interaction and threshold <Sym of="interaction" unit={unit} /> +{" "}
            <Sym of="threshold" unit={unit} />
          </dt>
          <dd>{brief(report.barrier)}</dd>
        </div>
        <div>
          <dt>Equilibrium</dt>
          <dd>{text(report.equilibrium_pressure)}</dd>
        </div>
      </dl>
      <StrainNote
        strain={strain}
        lead={`A fit at ${otherStrain(strain)} strain gives`}
        values={[
          { name: "Δψ", here: report.thermal_jump, other: other?.thermal_jump },
          { name: "A + k", here: report.barrier, other: other?.barrier },
          {
            name: "equilibrium",
            here: report.equilibrium_pressure,
            other: other?.equilibrium_pressure,
          },
        ]}
        format={brief}
        onSwitch={settings.strain.set}
      />
      {settings.calibration.value === "onsets" && <OtherOnsets fitted={fitted} />}
      {isReplacing && ownOnset.value !== null && (
        <Note>These values replace your hydrostatic onset of {text(ownOnset.value)}.</Note>
      )}
      <div class="row">
        <Button kind="primary" disabled={isInUse || obstacle !== null} onClick={use}>
          {isInUse ? "In use" : "Use these values"}
        </Button>
      </div>
      {obstacle && <p class="hint">These values cannot be used. {obstacle}</p>}
      <p class="hint">
        Onsets cannot tell the interaction energy <i>A</i> from the threshold <i>k</i>, so the fit
        keeps the thresholds and changes <i>A</i>. An equilibrium pressure determines only Δψ, the
        jump in free energy from α to ω.
      </p>
    </>
  );
}

/** The material is shared, so a view that uses the other model will show these onsets instead. */
function OtherOnsets({
  fitted,
}: {
  fitted: { thermal_jump: number; interaction: number };
}): JSX.Element {
  const { text } = display.value;
  const strain = otherStrain(settings.strain.value);
  const aCase = { ...validCase.value, material: { ...withoutOnset().material, ...fitted } };
  const { value: report } = attempt(() =>
    strain === "small" ? criteria(aCase) : finiteCriteria(aCase),
  );
  const onsets = settings.use_deviator.value ? report : report?.hydrostatic;
  return (
    <p>
      At {strain} strain{strain === "finite" && ", the default of Curves and the Simulator,"} these
      values give{" "}
      {onsets
        ? `onsets of ${text(onsets.start_pressure)} and ${text(onsets.reverse_start_pressure)}.`
        : "no onsets."}
    </p>
  );
}
