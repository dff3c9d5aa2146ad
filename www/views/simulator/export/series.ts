import { strToU8, Zip, ZipDeflate } from "fflate";
import { frameVti, seriesPvd, type Layout } from "omegalab";
import { roundingNote, unpack } from "../../../simulation/run/packedFrame.ts";
import type { Snapshot } from "../../../simulation/run/recorder.ts";
import type { Run } from "../../../simulation/run/Run.ts";

/** A stored frame as a .vti file, which says in a comment if its values were rounded. */
export function snapshotVti(run: Run, layout: Layout, snapshot: Snapshot): string {
  const text = frameVti(layout, unpack(snapshot), run.history.value[snapshot.row]);
  const note = roundingNote(snapshot);
  return note ? text.replace("<ImageData", `<!-- ${note} -->\n<ImageData`) : text;
}

/** All stored frames as .vti files with their .pvd, in a zip archive. */
export async function zipSeries(run: Run, layout: Layout, stem: string): Promise<Blob> {
  const parts: BlobPart[] = [];
  const archive = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  const add = (path: string, text: string): void => {
    const file = new ZipDeflate(path, { level: 1 });
    archive.add(file);
    file.push(strToU8(text), true);
  };
  const files = [];
  for (const [index, snapshot] of run.frameStore.snapshots.value.entries()) {
    const row = run.history.value[snapshot.row];
    const path = `${stem}_${String(index).padStart(4, "0")}.vti`;
    add(path, snapshotVti(run, layout, snapshot));
    files.push({ time: row.time, path });
    // Lets the page respond between files.
    await new Promise((resolve) => setTimeout(resolve));
  }
  add(`${stem}.pvd`, seriesPvd(files));
  archive.end();
  return new Blob(parts, { type: "application/zip" });
}
