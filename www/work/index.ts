/** Saves all that the page holds, and brings it back. It is loaded on demand, above the views. */
import { batch } from "@preact/signals";
import { loadWholeEngine } from "../core/engine.ts";
import { pack, unpack } from "../simulation/run/packedFrame.ts";
import { packRow, unpackRow, type Row } from "../simulation/run/rows.ts";
import { Run } from "../simulation/run/Run.ts";
import { navigate, route, validCase } from "../state/index.ts";
import { storedSettings } from "../state/settings.ts";
import { isSwept, sweepColour } from "../sweep/sweep.ts";
import { download } from "../ui/download.ts";
import { entries, restore, sweep, type Entry } from "../views/simulator/store.ts";
import { markSaved } from "../views/simulator/unsaved.ts";
import { readWork, writeWork, type Frame, type RunRecord, type RunSource } from "./format.ts";

/** The memory for the frames of all the runs in a file. */
const FRAME_BYTES = 512e6;

export async function saveWork(): Promise<void> {
  const { view, rest } = route.value;
  const page = {
    view: [view, ...rest].join("/"),
    settings: storedSettings.value,
    case: validCase.value,
  };
  const histories = entries.value.map(({ run }) => run.history.value);
  const file = await writeWork(page, entries.value.flatMap(sourceOf));
  download("my-work.omegalab", file);
  markSaved(histories);
}

/** A run as it stands now: one that is still going is saved as stopped. */
function sourceOf({ run, kept, swept }: Entry): RunSource[] {
  const [layout, history] = [run.layout.value, run.history.value];
  const [snapshots, status] = [run.frameStore.snapshots.value, run.status.value];
  if (!layout || snapshots.length === 0) return [];
  const record: RunRecord = {
    case: run.case,
    kept,
    swept,
    status: status === "running" || status === "paused" ? "stopped" : status,
    note: run.note.value ?? undefined,
    warnings: run.warnings.value,
    onset: run.onset.value ?? undefined,
    progress: run.progress.value,
    seconds: run.seconds.value,
    grains: run.grains.value ?? undefined,
    rows: history.length,
    frames: snapshots.length,
    layout,
  };
  const frames = lazily(snapshots, (snapshot): Frame => {
    const bits = snapshot.bits === 8 ? 8 : 16;
    return { ...unpack(snapshot), progress: snapshot.progress, bits };
  });
  return [{ record, rows: lazily(history, unpackRow), frames }];
}

function* lazily<From, To>(items: Iterable<From>, convert: (item: From) => To): Generator<To> {
  for (const item of items) yield convert(item);
}

/** The page changes only once the whole file has been read and found sound. */
export async function openWork(file: File): Promise<void> {
  await loadWholeEngine();
  const read: { run: Run; record: RunRecord }[] = [];
  const page = await readWork(file, (record, runs) => {
    const [run, history] = [runOf(record), [] as Row[]];
    run.history.value = history;
    run.frameStore.budget = Math.min(run.frameStore.budget, FRAME_BYTES / runs);
    read.push({ run, record });
    return {
      row: (row) => history.push(packRow(row)),
      frame({ progress, bits, ...fields }) {
        const packed = pack(fields);
        const fewest = packed.bits < bits ? packed.bits : bits;
        run.frameStore.add([{ ...packed, bits: fewest, progress, c: history[fields.row].c }]);
      },
    };
  });
  const unnamed = Object.fromEntries(Object.keys(storedSettings.value).map((view) => [view, {}]));
  batch(() => {
    // Any other path would spoil the address.
    const path = /^[\w/-]{1,99}$/.test(page.view) ? page.view : undefined;
    navigate({ path, case: page.case, views: { ...unnamed, ...page.settings } });
    restore(
      read.map(({ run, record: { kept, swept } }) =>
        isSwept(swept)
          ? { run, kept, swept, colour: sweepColour(sweep.value, swept) }
          : { run, kept },
      ),
    );
  });
  markSaved(read.map(({ run }) => run.history.value));
}

function runOf(record: RunRecord): Run {
  const run = new Run(record.case, { isRestored: true });
  run.status.value = record.status;
  run.note.value = record.note ?? null;
  run.warnings.value = record.warnings;
  run.onset.value = record.onset ?? null;
  run.progress.value = record.progress;
  run.seconds.value = record.seconds;
  run.grains.value = record.grains ?? null;
  run.layout.value = record.layout;
  return run;
}
