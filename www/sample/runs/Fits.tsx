import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Refusal } from "../../import/refusal.ts";
import { Plot, type Layer, type PlotSpec } from "../../plot/index.ts";
import { filledCase } from "../../state/index.ts";
import { Button, fixed, Note, Select } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { likelyRoles } from "./edit.ts";
import { estimatesOf, fitRuns, meaningOf, withError } from "./fit.ts";
import {
  fitInput,
  fitted,
  outcomes,
  roles,
  runColour,
  runName,
  runs,
  type RunFit,
} from "./state.ts";
import { UseFit } from "./UseFit.tsx";

/** A drag changes the sample many times a second, and only its end is fitted. */
const PAUSE_MS = 150;

const ROLES = [
  { label: "Hydrostatic run, for the start and scatter", none: "None: keep the sample's own" },
  { label: "Run under stress, for the differential stress t", none: "None" },
];

/** The two fits, their residuals, and whether stress alone explains the difference. */
export function Fits(): JSX.Element {
  const input = fitInput.value;
  useEffect(() => {
    if (input === null || outcomes.peek()) return;
    const stop = new AbortController();
    const timer = setTimeout(() => void fitRuns(input, stop.signal), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [input]);

  if (input === null) {
    const isPair = runs.value.length > 1;
    return (
      <div class="row fit-start">
        <Button kind="primary" onClick={() => roles.set(likelyRoles())}>
          {isPair ? "Fit the runs" : "Fit the run"}
        </Button>
        <p class="hint">
          {isPair
            ? "Can stress alone explain their difference?"
            : "Add a second run to ask whether stress explains the difference."}
        </p>
      </div>
    );
  }
  return (
    <section class="fits stack" aria-label="Fit" aria-busy={!outcomes.value}>
      <div class="fit-roles">
        {ROLES.map((_, role) => (
          <div class="stack">
            <RoleChoice role={role} />
            <Outcome outcome={outcomes.value?.[role] ?? null} />
          </div>
        ))}
      </div>
      {!outcomes.value && (
        <p class="hint" role="status">
          Fitting…
        </p>
      )}
      {fitted.value.length > 0 && (
        <>
          <Plot
            spec={residualSpec()}
            height={12}
            foldsExports
            source={{ of: "sample", case: fitted.value[fitted.value.length - 1].report.case }}
          />
          <UseFit />
          <Verdict />
        </>
      )}
    </section>
  );
}

function RoleChoice({ role }: { role: number }): JSX.Element {
  const present = roles.value ?? [null, null];
  const options = runs.value.map((run, place) => ({ value: place, label: runName(run, place) }));
  const choose = (place: number | null): void => {
    // One run cannot have both roles, so choosing the other's swaps them.
    const other = place !== null && present[1 - role] === place ? present[role] : present[1 - role];
    roles.set(role === 0 ? [place, other] : [other, place]);
  };
  return (
    <Select<number | null>
      label={ROLES[role].label}
      options={[...options, { value: null, label: ROLES[role].none }]}
      value={options.find(({ value }) => value === present[role])?.value ?? null}
      onChange={choose}
    />
  );
}

function Outcome({ outcome }: { outcome: RunFit | Refusal | null }): JSX.Element | null {
  if (!outcome) return null;
  if (!("report" in outcome))
    return <Note kind="error">This run was not fitted. {outcome.message}</Note>;
  const { report } = outcome;
  const { unit, perGpa } = display.value;
  const chiSquare = report.reduced_chi_square;
  return (
    <>
      <dl class="estimates">
        {estimatesOf(report).map(({ name, estimate, isStress }) => (
          <div>
            <dt>{name.replace(/^(?!t\b)./, (letter) => letter.toUpperCase())}</dt>
            <dd>
              {isStress ? `${withError(estimate, perGpa)} ${unit}` : withError(estimate)}
              <small>{meaningOf(estimate, report)}</small>
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        The ± are standard errors, from {report.pressures.length} points on loading. The residuals
        are {fixed(100 * report.rms_residual, 1)}% of ω (root mean square)
        {chiSquare !== undefined && `, and the reduced χ² is ${fixed(chiSquare)}`}.
      </p>
      {report.notes.map((note) => (
        <Note kind="warning">{note}</Note>
      ))}
    </>
  );
}

function residualSpec(): PlotSpec {
  const { unit, perGpa } = display.value;
  const layers = fitted.value.map(({ report, place, name, values }): Layer => {
    const measured = runs.value[place].loading ?? [];
    return {
      kind: "points",
      points: report.pressures.map((pressure, index) => [
        pressure * perGpa,
        report.residuals[index],
      ]),
      errors: measured[0].length > 2 ? measured.map((point) => point[2]) : undefined,
      colour: runColour(place),
      label: name,
      parameters: [`Fit to “${name}”: ${values}`],
    };
  });
  return {
    title: "Residuals of the fit",
    x: { label: "Pressure", unit },
    y: { label: "Measured − fit", include: [-0.01, 0.01] },
    layers: [{ kind: "rule", y: 0 }, ...layers],
  };
}

function Verdict(): JSX.Element | null {
  const verdict = fitted.value.find(({ report }) => report.verdict)?.report.verdict;
  if (!verdict) return null;
  const { digits, unit } = display.value;
  const sentence = verdict.sentence.replace(/-?\d[\d.]*( ± [\d.]+)? GPa/g, (stress) =>
    stress.replace(/-?\d[\d.]*/g, (gpa) => digits(Number(gpa))).replace(" GPa", `\u00a0${unit}`),
  );
  const isCrystal = (filledCase.value.sample?.texture ?? "crystal") === "crystal";
  return (
    <>
      <p class={`note fit-verdict ${verdict.beyond_strength ? "warning" : ""}`} role="status">
        {sentence}
      </p>
      {isCrystal && (
        <Note kind="warning">
          This is for one crystal. If yours is a foil or a powder, choose that under Grains: t and
          the strength depend on it.
        </Note>
      )}
      <p class="hint">
        {!isCrystal &&
          "The formula can overstate the shift of a solid polycrystal, so this t is on the low side. "}
        The error of t{" "}
        {fitted.value.length > 1
          ? "includes that of the fitted start"
          : "takes the sample's hydrostatic start as exact"}
        , and leaves out those of the scatter and the lattice parameters.
      </p>
    </>
  );
}
