import { orientationForms, type ReadOptions } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { editCase, validCase } from "../state/index.ts";
import { Button, count, directionName, Miller, Note, Select } from "../ui/index.ts";
import { DECIMALS, LAYOUTS, ORDERS, PROGRAMS, SIGNS, UNITS } from "./choices.ts";
import { Assumptions } from "./parts.tsx";
import { closeSession, type ImportSession } from "./session.ts";

/** How a text was read or why it was not, with a control for each thing that can be otherwise. */
export function HowRead({ session }: { session: ImportSession }): JSX.Element {
  const [summary, problem] = [session.summary.value, session.problem.value];
  const options = session.options.value;
  const asks = (name: keyof ReadOptions): boolean =>
    problem?.field === name || options[name] !== undefined;
  const hasControls = summary ?? (problem?.field ? true : Object.keys(options).length > 0);
  const isProgram = summary && summary.source in PROGRAMS;
  const found = summary && !options.source ? summary.source : "";
  // An error or an assumption below the edge of the window would go unseen.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    section.current?.scrollIntoView({ block: "nearest" });
  }, [session, summary, problem]);
  return (
    <section ref={section} class="how-read stack" aria-label="How the text was read">
      <div class="how-read-head">
        <p role="status">
          <strong>{session.name}</strong> <span class="hint">{status(session)}</span>
        </p>
        <Button kind="quiet" aria-label="Close the imported text" onClick={closeSession}>
          {session.isReading.value ? "Stop" : "Close"}
        </Button>
      </div>
      {problem && <Note kind="error">{problem.message}</Note>}
      {hasControls && (
        <div class="how-read-choices">
          <Choice
            session={session}
            name="source"
            label="Source"
            values={PROGRAMS}
            found={isProgram ? found : null}
            otherwise={LAYOUTS[found] ?? "As detected"}
          />
          <Choice session={session} name="unit" label="Unit" values={UNITS} found={summary?.unit} />
          <Choice
            session={session}
            name="sign"
            label="Positive means"
            values={SIGNS}
            found={summary?.sign}
          />
          <Choice
            session={session}
            name="order"
            label="Order of shears"
            values={ORDERS}
            found={summary?.order}
            disabled={!summary?.order && !asks("order")}
          />
          {(summary?.decimal ?? asks("decimal")) && (
            <Choice
              session={session}
              name="decimal"
              label="Decimal mark"
              values={DECIMALS}
              found={summary?.decimal}
            />
          )}
        </div>
      )}
      {summary && <Assumptions sentences={summary.assumed} />}
      {summary && <Axes />}
    </section>
  );
}

/** No text says how the crystal lies, and an earlier load direction may have turned it. */
function Axes(): JSX.Element {
  const axes = orientationForms(validCase.value, {}).sample_axes.map(directionName);
  const words = `The data's x, y and z are taken along ${axes.join(", ")} of the crystal`;
  if (!validCase.value.orientation)
    return (
      <p class="hint">
        <Miller text={words} />. You can change that under Orientation.
      </p>
    );
  return (
    <Note kind="warning">
      <div class="stack">
        <p>
          <Miller text={words} />, as set under Orientation.
        </p>
        <Button onClick={() => editCase({ orientation: undefined })}>Use the crystal's axes</Button>
      </div>
    </Note>
  );
}

interface ChoiceProps {
  session: ImportSession;
  name: Exclude<keyof ReadOptions, "force">;
  label: string;
  values: Record<string, string>;
  /** What the reader took. */
  found?: string | null;
  /** Names the lack of a choice. */
  otherwise?: string;
  disabled?: boolean;
}

function Choice(props: ChoiceProps): JSX.Element {
  const { session, name, label, values, found, otherwise = "As written", disabled } = props;
  const { [name]: chosen, ...others } = session.options.value;
  const value = chosen ?? (found || "");
  const options = Object.entries(values).map(([value, label]) => ({ value, label }));
  const isAssumed = session.summary.value?.assumed_about.includes(name);
  const isOpen = isAssumed ?? session.problem.value?.field === name;
  return (
    <div class={isOpen ? "open-question" : undefined}>
      <Select
        label={isAssumed ? `${label} (assumed)` : label}
        options={chosen || !value ? [{ value: "", label: otherwise }, ...options] : options}
        value={value}
        disabled={disabled}
        onChange={(next) => session.choose(next ? { ...others, [name]: next } : others)}
      />
    </div>
  );
}

function status({ isReading, summary, picked }: ImportSession): string {
  if (isReading.value) return "is being read…";
  if (!summary.value) return "was not read. The stress is unchanged.";
  const { rows } = summary.value;
  if (rows === 1) return "holds one stress.";
  return `holds ${count(rows)} stresses. Row ${count(picked.value?.row ?? rows)} was taken.`;
}
