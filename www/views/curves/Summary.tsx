/** The answer in a line: where the transformation starts and finishes, and what it does between. */
import type { State } from "omegalab";
import type { JSX } from "preact";
import { modelDetail, StrainNote } from "../../editors/index.ts";
import { RESPONSE_WORDS } from "../../loading/names.ts";
import { editCase } from "../../state/index.ts";
import { fixed, Note, Sym } from "../../ui/index.ts";
import { driveOf, entry, loadText, stressQuantity } from "../../loading/quantities.ts";
import { atOtherStrain, type CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

export function Summary({ report }: { report: CurveReport }): JSX.Element {
  const { start, finish, response, reverse, remarks, note } = report;
  const reverseNote = settings.unloading.value && finish && reverse.note;
  const kinds = response?.stages.map(({ kind }) => RESPONSE_WORDS[kind]) ?? [];
  const other = atOtherStrain.value.outcome.value;
  return (
    <>
      <dl class="curve-summary" aria-live="polite">
        <Event name="Starts at" state={start} report={report} />
        <Event name="Finishes at" state={finish} report={report} />
        <div>
          <dt>The path</dt>
          <dd class="curve-value">{kinds[0] ?? <span class="absent">–</span>}</dd>
          <dd class="hint">{kinds.length > 1 && `then ${kinds.slice(1).join(", then ")}`}</dd>
        </div>
      </dl>
      {driveOf(report.case).component === "path" && (
        <p class="hint">
          This path drives several components, so the stress and the strain are taken along it, by
          their double products with N, the imposed tensor scaled to unit size. The table gives each
          component.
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
        format={(gpa) => `${fixed(gpa, 3)}\u00a0GPa`}
        onSwitch={(strain) => editCase({ "model.strain": strain })}
      />
      {[note, reverseNote].map((text) => text && <Note kind="warning">{text}</Note>)}
      {remarks.map((text) => (
        <Note>{text}</Note>
      ))}
    </>
  );
}

/** The driven stress. A component and the pressure keep their usual signs. */
function headline({ case: aCase }: CurveReport, state: State | null): number | null {
  const { component } = driveOf(aCase);
  if (!state) return null;
  if (component === "path") return stressQuantity(aCase).of(state);
  return component === "pressure" ? state.pressure : entry(state.stress, component);
}

interface EventProps {
  name: string;
  state: State | null;
  report: CurveReport;
}

function Event({ name, state, report }: EventProps): JSX.Element {
  const { component, control } = driveOf(report.case);
  const value = headline(report, state);
  return (
    <div>
      <dt>
        {name}{" "}
        {component === "path" ? (
          "σ:N"
        ) : component === "pressure" ? (
          <Sym of="pressure" />
        ) : (
          <Sym of="stress" index={component} />
        )}
      </dt>
      <dd class="curve-value">
        {value === null ? "none" : fixed(value, 3)}
        {value !== null && <small> GPa</small>}
      </dd>
      <dd class="hint">{state && control === "strain" && loadText(report.case, state.load)}</dd>
    </div>
  );
}
