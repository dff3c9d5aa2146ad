/** The answer in a line: where the transformation starts and finishes, and what it does between. */
import type { State } from "omegalab";
import type { JSX } from "preact";
import { modelDetail, StrainNote } from "../../editors/index.ts";
import { RESPONSE_WORDS } from "../../loading/names.ts";
import { editCase } from "../../state/index.ts";
import { Note, Sym } from "../../ui/index.ts";
import {
  driveOf,
  entry,
  loadText,
  pathSymbol,
  stressQuantity,
  withLoadUnit,
} from "../../loading/quantities.ts";
import { display } from "../../ui/units.ts";
import { atOtherStrain, type CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

export function Summary({ report }: { report: CurveReport }): JSX.Element {
  const { start, finish, response, reverse, remarks, note } = report;
  const reverseNote = settings.unloading.value && finish && reverse.note;
  const kinds = response?.stages.map(({ kind }) => RESPONSE_WORDS[kind]) ?? [];
  const other = atOtherStrain.value.outcome.value;
  const [jump] = report.jumps;
  // The finish then lies on a branch that no test follows, and can be below the start.
  const jumpsToOmega = finish && jump?.to && jump.from.c < 1e-6 && jump.to.c > 1 - 1e-6;
  const isRetraced = finish && reverse.start && Math.abs(reverse.start.load - finish.load) < 1e-7;
  return (
    <>
      <dl class="curve-summary" aria-live="polite">
        <Event name="Starts at" state={start} report={report} />
        {jumpsToOmega ? (
          <div>
            <dt>There, a real test</dt>
            <dd class="curve-value">jumps to all ω</dd>
            <dd class="hint">
              The dashed line ends at {display.value.text(headline(report, finish) ?? 0, 3)}
            </dd>
          </div>
        ) : (
          <Event name="Finishes at" state={finish} report={report} />
        )}
        <div>
          <dt>{jumpsToOmega ? "In equilibrium" : "In between"}, the crystal</dt>
          <dd class="curve-value">{kinds[0] ?? <span class="absent">–</span>}</dd>
          <dd class="hint">{kinds.length > 1 && `then ${kinds.slice(1).join(", then ")}`}</dd>
        </div>
      </dl>
      {driveOf(report.case).component === "path" && (
        <p class="hint">
          This path loads several components at once, so the stress and the strain are measured
          along it, as σ:N and E:N. N is the imposed tensor, scaled to unit size and positive in
          extension. The table gives each component.
        </p>
      )}
      <StrainNote
        strain={report.case.model?.strain ?? "finite"}
        detail={modelDetail(report.case)}
        values={(["start", "finish"] as const).map((name) => ({
          name,
          here: headline(report, report[name]),
          other: other && headline(other, other[name]),
        }))}
        format={(gpa) => display.value.text(gpa, 3)}
        onSwitch={(strain) => editCase({ "model.strain": strain })}
      />
      {isRetraced && settings.unloading.value && (
        <p class="hint">
          Unloading, in grey, lies under the loading line. A threshold <Sym of="threshold" /> above
          zero, under Material, would part them.
        </p>
      )}
      {[note, reverseNote].map(
        (text) => text && <Note kind="warning">{withLoadUnit(report.case, text)}</Note>,
      )}
      {remarks.map((text) => (
        <Note>{withLoadUnit(report.case, text)}</Note>
      ))}
    </>
  );
}

/** The driven stress in GPa. A component has the page's sign, and the pressure its own. */
function headline({ case: aCase }: CurveReport, state: State | null): number | null {
  const { component } = driveOf(aCase);
  if (!state) return null;
  if (component === "path") return stressQuantity(aCase).inGpa(state);
  return component === "pressure"
    ? state.pressure
    : display.value.sign * entry(state.stress, component);
}

interface EventProps {
  name: string;
  state: State | null;
  report: CurveReport;
}

function Event({ name, state, report }: EventProps): JSX.Element {
  const { component, control } = driveOf(report.case);
  const value = headline(report, state);
  const { unit, sign, digits } = display.value;
  return (
    <div>
      <dt>
        {name}{" "}
        {component === "path" ? (
          pathSymbol()
        ) : component === "pressure" ? (
          <Sym of="pressure" />
        ) : (
          <>
            <Sym of="stress" index={component} />
            {sign < 0 && ", compression +"}
          </>
        )}
      </dt>
      <dd class="curve-value">
        {value === null ? "none" : digits(value, 3)}
        {value !== null && <small> {unit}</small>}
      </dd>
      <dd class="hint">{state && control === "strain" && loadText(report.case, state.load)}</dd>
    </div>
  );
}
