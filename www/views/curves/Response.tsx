/** How the branch runs: the condition on A, its stability, and its line where it is straight. */
import type { BranchLine, PathResponse, ResponseKind } from "omegalab";
import type { JSX } from "preact";
import { RESPONSE_WORDS } from "../../loading/names.ts";
import { editCase } from "../../state/index.ts";
import { Button, Card, fixed, significant, Sym } from "../../ui/index.ts";
import { loadText, subscript } from "../../loading/quantities.ts";
import { COMPONENTS } from "../../loading/components.ts";
import { display } from "../../ui/units.ts";
import type { CurveReport } from "./reports.ts";

const MEANINGS: Record<ResponseKind, string> = {
  hardens: "the stress along the load must keep rising as ω grows",
  flat: "ω grows at a constant stress",
  softens:
    "the stress along the load falls while the strain grows, because the ω that is there makes more of it easier to form",
  snaps_back:
    "the stress and the strain both fall, because the crystal springs back by more than ω deforms it",
};

const percent = (fraction: number): string => `${fixed(100 * fraction, 0)}%`;

export function Response({ report }: { report: CurveReport }): JSX.Element | null {
  const { response, closed_form: lines, case: aCase } = report;
  if (!response) return null;
  const isLinear = aCase.model?.strain === "small" && aCase.model.moduli === "alpha";
  return (
    <Card title="Hardening and stability" class="curve-response">
      <p>
        When ω starts to form, the crystal <strong>{RESPONSE_WORDS[response.kind]}</strong>:{" "}
        {MEANINGS[response.kind]}.
        {response.stages
          .slice(1)
          .map(({ kind, from_c }) => ` From ${percent(from_c)} ω on, it ${RESPONSE_WORDS[kind]}.`)}
      </p>
      <Condition response={response} isExact={isLinear} />
      <p>{stability(report)}</p>
      <h3>The curve as a formula</h3>
      {lines.map((line) => (
        <Line line={line} driven={report.driven} />
      ))}
      {!isLinear && (
        <>
          <p class="hint">
            At small strain, and with the stiffness of α in both phases, the curve is a straight
            line while ω forms.
          </p>
          <div class="row">
            <Button onClick={() => editCase({ "model.strain": "small", "model.moduli": "alpha" })}>
              Use that model
            </Button>
          </div>
        </>
      )}
    </Card>
  );
}

function Condition({
  response,
  isExact,
}: {
  response: PathResponse;
  isExact: boolean;
}): JSX.Element {
  const { interaction, hardens_below: low, snaps_back_above: high } = response;
  const { brief } = display.value;
  const parts = [
    low !== null && low > 0 && `hardens for A\u00a0<\u00a0${brief(low)}`,
    high !== null && high > 0 && `snaps back for A\u00a0>\u00a0${brief(high)}`,
  ].filter(Boolean);
  const softensBetween = low !== null && high !== null && high > Math.max(low, 0);
  return (
    <p>
      The interaction energy <Sym of="interaction" /> is {brief(interaction)}.{" "}
      {parts.length > 0 && `The crystal ${parts.join(" and ")}`}
      {softensBetween && `, and softens ${parts.length > 1 ? "in between" : "below that"}`}
      {parts.length > 0 && "."}
      {parts.length > 0 &&
        !isExact &&
        " These limits are approximate, because the start itself moves with A."}
    </p>
  );
}

function stability({ jumps, control, case: aCase }: CurveReport): string {
  if (!jumps.length) return `A test that controls the ${control} can follow the whole curve.`;
  const described = jumps.map(({ from, to }) => {
    const target = to ? `to ${percent(to.c)}` : "past the end of the curve";
    return `at ${loadText(aCase, from.load)}, from ${percent(from.c)} ω ${target}`;
  });
  return `A test that controls the ${control} cannot follow the curve where that falls back. The test keeps its load, and the crystal jumps: ${described.join("; ")}.`;
}

/** Such as "80.47 ε₁₁ − 1.462". `factor` takes the line from GPa to the display. */
function affine(slope: number, strain: string, intercept: number, factor: number): string {
  if (Math.abs(slope) < 1e-6) return significant(factor * intercept);
  const [gradient, constant] = [slope, intercept].map((value) => factor * Number(value.toFixed(6)));
  return `${significant(gradient)} ${strain} ${constant < 0 ? "−" : "+"} ${significant(Math.abs(constant))}`;
}

function Line({ line, driven }: { line: BranchLine; driven: string }): JSX.Element {
  const strain = { volume: "ΔV/V", path: "(ε : N)" }[driven] ?? `ε${subscript(driven)}`;
  const { unit, perGpa, sign, positive } = display.value;
  const factor = driven === "volume" ? perGpa : sign * perGpa;
  const equations = COMPONENTS.map(({ name, i, j }) => ({
    stress: `σ${subscript(name)}`,
    slope: line.stress_slope[i][j],
    intercept: line.stress_intercept[i][j],
  })).filter(({ slope, intercept }) => Math.abs(slope) + Math.abs(intercept) > 1e-6);
  return (
    <div>
      <p class="hint">
        In {unit}
        {driven !== "volume" &&
          `, with stress positive in ${positive}${sign < 0 ? " and strain in extension" : ""}`}
        , from {percent(line.from_c)} to {percent(line.to_c)} ω, with{" "}
        {line.variants.length > 1 ? "variants" : "variant"} {line.variants.join(", ")}
        {driven === "path" && "; N is the unit tensor of the path"}:
      </p>
      <ul class="curve-equations">
        {(driven === "volume" ? [{ ...line, stress: "p" }] : equations).map(
          ({ stress, slope, intercept }) => (
            <li>
              {stress} = {affine(slope, strain, intercept, factor)}
            </li>
          ),
        )}
      </ul>
    </div>
  );
}
