/**
 * Saved work, as docs/saved-work.md describes it. People keep these files for years, so every
 * release must open format 1. Its records are its own, whatever the page holds in memory.
 */
import { checkCase } from "omegalab";
import type { CaseSpec, FieldFrame, GrainReport, HistoryRow, Layout, RunWarning } from "omegalab";
import type { State } from "omegalab";
import { meshProblem, shapeOf } from "../simulation/mesh.ts";
import { isRecord, type PageState } from "../state/linkFormat.ts";
import { field, integers, toBase64, writeField } from "./arrays.ts";
import { readLines, writeLines } from "./lines.ts";
import { anyObject, flag, list, number, object, oneOf, optional } from "./shapes.ts";
import { such, text, triple, whole, type Shape } from "./shapes.ts";

const FORMAT = 1;
const MOST_RUNS = 32;
const MOST_FRAMES = 1000;
/** Histories stay in memory whole, so their text in all runs together has a limit. */
const MOST_HISTORY_CHARACTERS = 200e6;

const STATUSES = [
  "complete",
  "until",
  "unloaded",
  "finished",
  "limit",
  "failed",
  "stopped",
] as const;

export interface Page {
  /** The path in the address, such as "simulator". */
  view: string;
  settings: PageState["views"];
  case: CaseSpec;
}

export interface RunRecord {
  case: CaseSpec;
  kept: boolean;
  swept?: { parameter: string; value: number };
  status: (typeof STATUSES)[number];
  note?: string;
  warnings: readonly RunWarning[];
  onset?: State;
  progress: number;
  seconds: number;
  grains?: GrainReport[];
  layout: Layout;
  /** How many lines of each kind follow. */
  rows: number;
  frames: number;
}

export interface Frame extends FieldFrame {
  progress: number;
  /** How finely the file holds its fields. */
  bits: 8 | 16;
}

export interface RunSource {
  record: RunRecord;
  rows: Iterable<HistoryRow>;
  frames: Iterable<Frame>;
}

export function writeWork(page: Page, runs: readonly RunSource[]): Promise<Blob> {
  if (runs.length > MOST_RUNS) throw new Error(`a file holds ${MOST_RUNS} runs. Remove some first`);
  const countHistory = historyCounter();
  function* lines(): Generator<string> {
    const { view, settings } = page;
    yield JSON.stringify({ omegalab_work: FORMAT, view, settings, runs: runs.length });
    yield JSON.stringify({ format: 1, ...page.case });
    for (const { record, rows, frames } of runs) {
      const { mirrored, corners, grains } = record.layout;
      const layout = { mirrored, corners: toBase64(corners), grains: toBase64(grains) };
      yield JSON.stringify({ run: { ...record, layout } });
      for (const row of rows) yield countHistory(JSON.stringify({ row }));
      for (const { row, progress, bits, fractions, stress, displacement } of frames) {
        const fields = {
          fractions: writeField(fractions, 3, bits),
          stress: writeField(stress, 6, bits),
          displacement: displacement && writeField(displacement, 2, bits),
        };
        yield JSON.stringify({ frame: { row, progress, bits, ...fields } });
      }
    }
  }
  return writeLines(lines(), "omegalab_work.jsonl");
}

/** Takes a run's rows, and then its frames. */
export interface RunSink {
  row(row: HistoryRow): void;
  frame(frame: Frame): void;
}

/** Throws, with the line and the cause, at the first fault. `onRun` may have been called by then. */
export async function readWork(
  file: Blob,
  onRun: (record: RunRecord, runs: number) => RunSink,
): Promise<Page> {
  const lines = readLines(file);
  const countHistory = historyCounter();
  let lineNumber = 0;
  /** A line is an object with the one field `kind`, or for none the value itself. */
  const next = async <T>(shape: Shape<T>, name: string, isNamed = true): Promise<T> => {
    const { value: line } = await lines.next();
    if (line === undefined) throw new Error("it was cut short");
    lineNumber++;
    try {
      const parsed: unknown = JSON.parse(name === "row" ? countHistory(line) : line);
      return shape(isNamed ? anyObject(parsed, "the line")[name] : parsed, name);
    } catch (error) {
      const cause = error instanceof SyntaxError ? "it is not JSON" : (error as Error).message;
      throw new Error(`in line ${lineNumber}, ${cause}`, { cause: error });
    }
  };
  try {
    const { view, settings, runs } = await next(heading, "heading", false);
    const aCase = await next(checkedCase, "case", false);
    for (let run = 0; run < runs; run++) {
      const record = await next(runRecord, "run");
      const [sink, row, frame] = [onRun(record, runs), rowOf(record), frameOf(record)];
      for (let index = 0; index < record.rows; index++) sink.row(await next(row, "row"));
      for (let index = 0; index < record.frames; index++) sink.frame(await next(frame, "frame"));
    }
    for await (const line of lines) {
      if (line.trim() || ++lineNumber > 1e7) throw new Error("it goes on after its last run");
    }
    return { view, settings, case: aCase };
  } finally {
    await lines.return();
  }
}

function historyCounter(): (line: string) => string {
  let characters = 0;
  return (line) => {
    characters += line.length;
    if (characters > MOST_HISTORY_CHARACTERS)
      throw new Error("the histories of its runs are longer than the limit of 200 MB");
    return line;
  };
}

const heading: Shape<Omit<Page, "case"> & { runs: number }> = (value, path) => {
  const { omegalab_work: format } = object({ omegalab_work: whole(1, 1e6) })(value, path);
  if (format > FORMAT)
    throw new Error(`it says that it is of format ${format}; this release reads format ${FORMAT}`);
  return object({
    view: text,
    settings: such<Page["settings"]>(
      "an object for each view",
      (views) => isRecord(views) && Object.values(views).every(isRecord),
    ),
    runs: whole(0, MOST_RUNS),
  })(value, path);
};

const checkedCase: Shape<CaseSpec> = (value, path) => {
  checkCase(anyObject(value, path));
  return value as CaseSpec;
};

const tensor = triple(triple(number));
const averages = { c: number, fractions: triple(number), stress: tensor, pressure: number };
const state = { ...averages, load: number, strain: tensor, volume_strain: number };

const runRecord: Shape<RunRecord> = (value, path) => {
  const { layout, ...record } = object({
    case: checkedCase,
    kept: flag,
    swept: optional(object({ parameter: text, value: number })),
    status: oneOf(STATUSES),
    note: optional(text),
    warnings: list(object({ kind: text as Shape<RunWarning["kind"]>, message: text }), 0, 1000),
    onset: optional(object(state)),
    progress: number,
    seconds: number,
    grains: optional(list(grainReport, 1, 2 ** 16)),
    layout: anyObject,
    rows: whole(1, 1e6),
    frames: whole(1, MOST_FRAMES),
  })(value, path);
  return { ...record, layout: layoutOf(record)(layout, `${path}.layout`) };
};

const grainReport: Shape<GrainReport> = object({
  center: triple(number),
  volume: number,
  bunge_deg: triple(number),
  orientation: (value, path) => checkedCase({ orientation: value }, path).orientation ?? {},
});

/** The mesh's size and shape are those of the run's case. */
function layoutOf(record: Pick<RunRecord, "case" | "grains">): Shape<Layout> {
  return (value, path) => {
    const filled = checkCase(record.case);
    const [shape, elements] = [shapeOf(filled), filled.simulation?.elements ?? 0];
    const tooFine = meshProblem(filled);
    if (tooFine) throw new Error(`${tooFine.field}: ${tooFine.message}`);
    const given = filled.simulation?.grains ?? 1;
    const isPolycrystal = (Array.isArray(given) ? given.length : given) > 1;
    if (isPolycrystal !== Boolean(record.grains))
      throw new Error("run.grains must be given for a polycrystal, and only for one");
    const count = elements ** (shape === "sheet" ? 2 : 3);
    const { mirrored, corners, grains } = object({
      mirrored: flag,
      corners: integers(32, 8 * count),
      grains: integers(16, count),
    })(value, path);
    whole(0, 8 * count - 1)(largest(corners), `the largest of ${path}.corners`);
    whole(0, (record.grains?.length ?? 1) - 1)(largest(grains), `the largest of ${path}.grains`);
    return { shape, elements, mirrored, corners, grains };
  };
}

function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, value);
  return most;
}

function rowOf({ grains }: RunRecord): Shape<HistoryRow> {
  return object({
    ...state,
    spread: number,
    transformation_strain: tensor,
    time: number,
    dissipation: number,
    grains: optional(list(object(averages), grains?.length ?? 0)),
  });
}

/** Frames come in the order of their rows. */
function frameOf({ layout, rows }: RunRecord): Shape<Frame> {
  const sites = largest(layout.corners) + 1;
  let earliest = 0;
  return (value, path) => {
    const { bits } = object({ bits: oneOf([8, 16]) })(value, path);
    const frame = object({
      row: whole(earliest, rows - 1),
      progress: number,
      fractions: field(3, sites, bits),
      stress: field(6, layout.grains.length, bits),
      displacement:
        layout.shape === "sheet" ? field(2, (layout.elements + 1) ** 2, bits) : () => undefined,
    })(value, path);
    earliest = frame.row;
    return { ...frame, bits };
  };
}
