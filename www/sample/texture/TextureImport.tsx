import type { TextureOptions, TextureReport } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Assumptions, ReadingChoice } from "../../import/parts.tsx";
import { TextEntry } from "../../import/TextEntry.tsx";
import { editCase } from "../../state/index.ts";
import { Button, count, Note } from "../../ui/index.ts";
import { ANGLES, FRAMES } from "./choices.ts";
import { offerTexture, readAgain } from "./read.ts";
import {
  closeTexture,
  listedOrientations,
  reportInSample,
  textureFile,
  type TextureFile,
} from "./state.ts";

const SOURCES: Record<string, string | undefined> = {
  ang: "an EDAX map",
  ctf: "an Oxford map",
  vpsc: "a VPSC texture",
};
const LOAD_AXES = [
  { value: "z", label: "z, the normal" },
  { value: "x", label: "x of the file" },
  { value: "y", label: "y of the file" },
] as const;

/** Takes a measured texture into the sample, and shows how it was read. */
export function TextureImport(): JSX.Element {
  const file = textureFile.value;
  const listed = listedOrientations.value;
  const shown = file && (reportInSample.value || file.reading || file.refusal) ? file : null;
  return (
    <div class="stack" data-takes="texture">
      <TextEntry
        label="Table of Euler angles"
        rows={2}
        placeholder={"Paste Euler angles: phi1 Phi phi2,\nor open an .ang, .ctf or VPSC file"}
        onText={(text) => offerTexture("Pasted table", new Blob([text]))}
        onFile={(chosen) => offerTexture(chosen.name, chosen)}
      >
        Or drop it on the page.
      </TextEntry>
      {shown && <HowRead file={shown} />}
      {!shown && listed && (
        <p class="hint">
          The sample holds {count(listed.length)} weighted orientation{listed.length > 1 && "s"}. To
          change the load axis, open the file again.
        </p>
      )}
    </div>
  );
}

function HowRead({ file }: { file: TextureFile }): JSX.Element {
  const { name, options, report, refusal, reading } = file;
  const choice = <Name extends "load_axis" | "frame" | "angles">(option: Name) => ({
    value: (options[option] ?? report?.[option]) as NonNullable<TextureOptions[Name]> | undefined,
    isAssumed: !options[option] && report?.assumed_about.includes(option),
    onChange: (value: TextureOptions[Name]) => readAgain(file, { [option]: value }),
  });
  const undo = (): void => {
    if (report) editCase({ "sample.texture": file.before });
    closeTexture();
  };
  // A question below the edge of the window would go unseen.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (refusal) section.current?.scrollIntoView({ block: "nearest" });
  }, [refusal]);
  return (
    <section ref={section} class="how-read stack" aria-label="How the texture was read">
      <div class="how-read-head">
        <p role="status">
          <strong>{name}</strong>{" "}
          <span class="hint">
            {reading
              ? "is being read…"
              : report && !refusal
                ? summary(report)
                : "was not read. The texture is unchanged."}
          </span>
        </p>
        <Button kind="quiet" onClick={undo}>
          {report ? "Undo" : reading ? "Stop" : "Close"}
        </Button>
      </div>
      {refusal && <Note kind="error">{refusal.message}</Note>}
      <div class="how-read-choices">
        {report && (
          <ReadingChoice label="Load along" options={LOAD_AXES} {...choice("load_axis")} />
        )}
        {report && <ReadingChoice label="Crystal X axis" options={FRAMES} {...choice("frame")} />}
        {(report ?? options.angles ?? refusal?.field === "angles") && (
          <ReadingChoice label="Angles in" options={ANGLES} {...choice("angles")} />
        )}
        {file.phases.length > 0 && (
          <ReadingChoice
            label="The α phase"
            options={file.phases}
            value={options.phase}
            onChange={(phase) => readAgain(file, { phase })}
          />
        )}
      </div>
      {report && !refusal && <Assumptions sentences={report.assumed} />}
    </section>
  );
}

function summary({ source, points, phase, orientations }: TextureReport): string {
  const found = `${count(points)} orientation${points === 1 ? "" : "s"}${phase ? ` of “${phase}”` : ""}`;
  const kept = orientations.length < points ? `, binned into ${count(orientations.length)}` : "";
  return `was read as ${SOURCES[source] ?? "Bunge angles"}: ${found}${kept}.`;
}
