import type { MeasurementSpec } from "omegalab";
import type { JSX } from "preact";
import { Assumptions, ReadingChoice } from "../../import/parts.tsx";
import { caseError } from "../../state/index.ts";
import { Button, Note } from "../../ui/index.ts";
import { changeRun, removeRun, restoreRun } from "./edit.ts";
import { closeTable, placeOf, readAgain } from "./read.ts";
import { removedRun, runColour, runName, runs, tables, type RunTable } from "./state.ts";
import "./runs.css";

const UNITS = (["GPa", "MPa", "kbar"] as const).map((value) => ({ value, label: value }));
const SCALES = [
  { value: "fraction", label: "fractions, up to 1" },
  { value: "percent", label: "percent" },
] as const;

/** The runs of the case, and how their tables were read. */
export function RunList(): JSX.Element {
  const removed = removedRun.value;
  return (
    <>
      {tables.value.map((table) => !table.report && <Unread table={table} />)}
      <ul class="run-list" aria-label="Runs">
        {runs.value.map((run, place) => (
          <Run run={run} place={place} />
        ))}
      </ul>
      {removed && (
        <p class="hint" role="status">
          “{runName(removed.run, removed.place)}” was removed.{" "}
          <Button kind="quiet" onClick={() => restoreRun(removed)}>
            Put it back
          </Button>
        </p>
      )}
    </>
  );
}

function Run({ run, place }: { run: MeasurementSpec; place: number }): JSX.Element {
  const table = tables.value.find((table) => table.report && placeOf(table) === place);
  const [loading, unloading] = [run.loading?.length ?? 0, run.unloading?.length ?? 0];
  // The list shows the last valid case, which an edit would not reach.
  const isLocked = Boolean(caseError.value);
  return (
    <li class="stack" style={{ "--colour": `var(--${runColour(place)})` }}>
      <div class="run">
        <input
          class="text-box"
          aria-label={`Name of run ${place + 1}`}
          placeholder={`Run ${place + 1}`}
          maxLength={60}
          value={run.name ?? ""}
          disabled={isLocked}
          onInput={({ currentTarget }) =>
            changeRun(place, { name: currentTarget.value || undefined })
          }
        />
        <span class="hint">
          <span class="run-mark">{loading} on loading</span>
          {unloading > 0 && <span class="run-mark hollow">{unloading} on unloading</span>}
        </span>
        <Button
          kind="quiet"
          aria-label={`Remove ${runName(run, place)}`}
          disabled={isLocked}
          onClick={() => removeRun(place)}
        >
          Remove
        </Button>
      </div>
      {table && <HowRead table={table} />}
    </li>
  );
}

function Unread({ table }: { table: RunTable }): JSX.Element {
  return (
    <div class="stack">
      <div class="how-read-head">
        <p role="status">
          <strong>{table.name}</strong>{" "}
          <span class="hint">{table.isReading ? "is being read…" : "was not read."}</span>
        </p>
        <Button kind="quiet" onClick={() => closeTable(table)}>
          Close
        </Button>
      </div>
      <HowRead table={table} />
    </div>
  );
}

/** Only what the table left open gets a control. */
function HowRead({ table }: { table: RunTable }): JSX.Element | null {
  const { options, report, refusal } = table;
  const assumption = (about: string): string | undefined =>
    report?.assumed[report.assumed_about.indexOf(about)];
  const asks = (about: "unit" | "scale"): boolean =>
    Boolean(options[about] ?? assumption(about)) || refusal?.field === about;
  const assumedScale = assumption("scale")?.includes("percent") ? "percent" : "fraction";
  const remarks =
    report?.assumed.filter((_, index) => report.assumed_about[index] === "text") ?? [];
  if (!refusal && !asks("unit") && !asks("scale") && remarks.length === 0) return null;
  return (
    <div class="how-read run-reading" role="group" aria-label={`How ${table.name} was read`}>
      {refusal && <Note kind="error">{refusal.message}</Note>}
      {asks("unit") && (
        <ReadingChoice
          label="Pressure in"
          options={UNITS}
          value={options.unit ?? (report && "GPa")}
          isAssumed={Boolean(assumption("unit"))}
          onChange={(unit) => readAgain(table, { unit })}
        />
      )}
      {asks("scale") && (
        <ReadingChoice
          label="Share of ω in"
          options={SCALES}
          value={options.scale ?? (report && assumedScale)}
          isAssumed={Boolean(assumption("scale"))}
          onChange={(scale) => readAgain(table, { scale })}
        />
      )}
      <Assumptions sentences={remarks} />
    </div>
  );
}
