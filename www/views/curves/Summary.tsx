/** The answer in a line: where the transformation starts and finishes, and what it does between. */
import type { State } from "omegalab";
import type { JSX } from "preact";
import { RESPONSE_WORDS } from "../../loading/names.ts";
import { fixed, Note, Sym } from "../../ui/index.ts";
import { driveOf, entry, loadText } from "../../loading/quantities.ts";
import type { CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

export function Summary({ report }: { report: CurveReport }): JSX.Element {
  const { start, finish, response, reverse, remarks, note } = report;
  const reverseNote = settings.unloading.value && finish && reverse.note;
  const kinds = response?.stages.map(({ kind }) => RESPONSE_WORDS[kind]) ?? [];
  return (
    <>
      <dl class="curve-summary" aria-live="polite">
        <Event name="Starts at" state={start} report={report} />
        <Event name="Finishes at" state={finish} report={report} />
        <div>
          <dt>The path</dt>
          <dd class="curve-value">{kinds[0] ?? "–"}</dd>
          <dd class="hint">{kinds.length > 1 && `then ${kinds.slice(1).join(", then ")}`}</dd>
        </div>
      </dl>
      {[note, reverseNote].map((text) => text && <Note kind="warning">{text}</Note>)}
      {remarks.map((text) => (
        <Note>{text}</Note>
      ))}
    </>
  );
}

interface EventProps {
  name: string;
  state: State | null;
  report: CurveReport;
}

function Event({ name, state, report }: EventProps): JSX.Element {
  const { component, control } = driveOf(report.case);
  const isPressure = component === "pressure";
  const value = state && (isPressure ? state.pressure : entry(state.stress, component));
  return (
    <div>
      <dt>
        {name} {isPressure ? <Sym of="pressure" /> : <Sym of="stress" index={component} />}
      </dt>
      <dd class="curve-value">
        {value === null ? "none" : fixed(value, 3)}
        {value !== null && <small> GPa</small>}
      </dd>
      <dd class="hint">{state && control === "strain" && loadText(report.case, state.load)}</dd>
    </div>
  );
}
