/** Takes a list of Euler angles as the grains of a simulation, one grain a row. */
import { signal } from "@preact/signals";
import type { TextureOptions, TextureReport } from "omegalab";
import type { JSX } from "preact";
import { Assumptions, ReadingChoice } from "../../import/parts.tsx";
import { refusalOf, type Refusal } from "../../import/refusal.ts";
import { TextEntry } from "../../import/TextEntry.tsx";
import { checkSize, inBackground } from "../../sample/background.ts";
import { ANGLES, FRAMES } from "../../sample/texture/choices.ts";
import { draftCase, editCase } from "../../state/index.ts";
import { count, Note } from "../../ui/index.ts";

interface Reading {
  content: Blob;
  options: TextureOptions;
  report?: TextureReport;
  /** What it put into the case. */
  list?: unknown;
  refusal?: Refusal;
}

const latest = signal<Reading | null>(null);

/** Resolves to whether the grains got into the case. */
async function read(content: Blob, options: TextureOptions = {}): Promise<boolean> {
  const reading = (latest.value = { content, options });
  try {
    checkSize(content);
    const report = await inBackground((worker) =>
      worker.call("texture", content, { ...options, grains: true }),
    );
    if (latest.peek() !== reading) return false;
    const list = report.orientations.map((row) => ({ bunge_deg: row.slice(0, 3) }));
    editCase({ "simulation.grains": list.length, "simulation.grain_orientations": list });
    latest.value = { ...reading, report, list };
    return true;
  } catch (thrown) {
    if (latest.peek() === reading) latest.value = { ...reading, refusal: refusalOf(thrown) };
    return false;
  }
}

export function GrainList(): JSX.Element {
  const { grain_orientations: listed, grains } = draftCase.value.simulation ?? {};
  const reading = latest.value;
  const isCurrent = reading && (!reading.list || reading.list === listed);
  const rest = listed && typeof grains === "number" ? grains - listed.length : 0;
  return (
    <>
      <TextEntry
        label="The grains' Euler angles"
        rows={3}
        placeholder={"Paste Bunge angles, one grain a row:\nphi1 Phi phi2"}
        onText={(text) => read(new Blob([text]))}
        onFile={(file) => read(file)}
      >
        Up to 2,000 rows.
      </TextEntry>
      <p class="hint" role="status">
        {listed &&
          `${count(listed.length)} ${listed.length === 1 ? "grain has its" : "grains have their"} listed orientation${listed.length === 1 ? "" : "s"}.`}
        {rest > 0 && ` The rest are random.`}
      </p>
      {isCurrent && <HowRead {...reading} />}
    </>
  );
}

function HowRead({ content, options, report, refusal }: Reading): JSX.Element {
  const choice = <Name extends "frame" | "angles">(name: Name) => ({
    value: (options[name] ?? report?.[name]) as NonNullable<TextureOptions[Name]> | undefined,
    isAssumed: !options[name] && report?.assumed_about.includes(name),
    onChange: (value: TextureOptions[Name]) => void read(content, { ...options, [name]: value }),
  });
  return (
    <>
      {refusal && <Note kind="error">{refusal.message} The grains are unchanged.</Note>}
      <div class="how-read-choices">
        {report && <ReadingChoice label="Crystal X" options={FRAMES} {...choice("frame")} />}
        {(report ?? options.angles ?? refusal?.field === "angles") && (
          <ReadingChoice label="Angles in" options={ANGLES} {...choice("angles")} />
        )}
      </div>
      {report && <Assumptions sentences={report.assumed} />}
    </>
  );
}
