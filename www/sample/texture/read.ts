import { batch } from "@preact/signals";
import type { TextureOptions } from "omegalab";
import { refusalOf } from "../../import/refusal.ts";
import { draftCase, editCase } from "../../state/index.ts";
import { checkSize, inBackground } from "../background.ts";
import { textureFile, type TextureFile } from "./state.ts";

/** Reads a texture into the sample. Resolves to whether it got there. */
export function offerTexture(name: string, content: Blob): Promise<boolean> {
  return read({ name, content, options: {}, before: draftCase.peek().sample?.texture, phases: [] });
}

export function readAgain(file: TextureFile, changes: TextureOptions): void {
  void read({ ...file, options: { ...file.options, ...changes } });
}

async function read(file: TextureFile): Promise<boolean> {
  textureFile.peek()?.reading?.abort();
  const reading = new AbortController();
  const settled = { ...file, reading: undefined, refusal: undefined };
  textureFile.value = { ...settled, reading };
  try {
    checkSize(file.content);
    const report = await inBackground(
      (worker) => worker.call("texture", file.content, file.options),
      reading.signal,
    );
    batch(() => {
      editCase({ "sample.texture": { orientations: report.orientations } });
      textureFile.value = { ...settled, report };
    });
    return true;
  } catch (thrown) {
    if (reading.signal.aborted) return false;
    const refusal = refusalOf(thrown);
    const phases = refusal.field === "phase" ? phasesIn(refusal.message) : file.phases;
    textureFile.value = { ...settled, refusal, phases };
    return false;
  }
}

/** The reader lists them in its question, as "phase 2 “Zr omega” with 120 points". */
function phasesIn(question: string): TextureFile["phases"] {
  return Array.from(question.matchAll(/phase (\d+)(?: “(.*?)”)? with \d+ points/g), (found) => ({
    value: Number(found[1]),
    label: `${found[1]}: ${found.at(2) ?? "no name"}`,
  }));
}
