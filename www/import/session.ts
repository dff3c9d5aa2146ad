/** The text being imported. It outlives the calculator's view, but is no part of the address. */
import { signal } from "@preact/signals";
import type { CaseSpec, Components, ReadOptions, ReadSummary } from "omegalab";
import { spawn, type Remote } from "../core/spawn.ts";
import type { InputProblem } from "../state/index.ts";
import { refusalOf } from "./refusal.ts";
import type { ImportCalls } from "./worker.ts";
import Script from "./worker.ts?worker";

export type Screening = ReturnType<ImportCalls["screen"]>;

/** Runs jobs one at a time, and drops those that a later one has overtaken while they waited. */
function latestOnly(): (job: () => Promise<void>) => void {
  let queue = Promise.resolve();
  let latest: unknown;
  return (job) => {
    latest = job;
    queue = queue.then(() => (latest === job ? job() : undefined));
  };
}

/** What to assume where the text is silent. */
export type Defaults = Pick<ReadOptions, "default_unit" | "default_sign">;

export class ImportSession {
  readonly name: string;
  /** What the user chose. It overrules the text. */
  readonly options = signal<ReadOptions>({});
  readonly summary = signal<ReadSummary | null>(null);
  readonly problem = signal<InputProblem | null>(null);
  readonly isReading = signal(false);
  readonly picked = signal<ReturnType<ImportCalls["row"]> | null>(null);
  readonly screening = signal<Screening | null>(null);
  /** Why the case cannot judge the rows. */
  readonly screeningProblem = signal<InputProblem | null>(null);

  readonly #content: Blob;
  readonly #defaults: Defaults;
  readonly #closing = new AbortController();
  readonly #worker: Remote<ImportCalls> = spawn(Script, this.#closing.signal);
  readonly #reads = latestOnly();
  readonly #picks = latestOnly();
  readonly #screenings = latestOnly();

  constructor(name: string, content: Blob, defaults: Defaults) {
    this.#defaults = defaults;
    this.name = name;
    this.#content = content;
    this.choose({});
  }

  /** Reads the text again. The picked row stays; at first it is the last, the relaxed state. */
  choose(options: ReadOptions): void {
    this.options.value = options;
    this.isReading.value = true;
    this.#reads(async () => {
      this.problem.value = await this.#attempt(async () => {
        const all = { ...this.#defaults, ...options, force: true };
        const summary = await this.#worker.call("read", this.#content, all);
        await this.#fetchRow(Math.min(this.picked.peek()?.row ?? Infinity, summary.rows));
        this.summary.value = summary;
      });
      if (this.problem.peek()) this.summary.value = null;
      this.isReading.value = options !== this.options.peek();
    });
  }

  pick(row: number): void {
    this.#picks(async () => {
      await this.#attempt(() => this.#fetchRow(row));
    });
  }

  screen(aCase: CaseSpec): void {
    this.#screenings(async () => {
      this.screeningProblem.value = await this.#attempt(async () => {
        this.screening.value = await this.#worker.call("screen", aCase);
      });
    });
  }

  /** Null if it could not be made, and `screeningProblem` then says why. */
  async csv(aCase: CaseSpec): Promise<Blob | null> {
    let file: Blob | null = null;
    this.screeningProblem.value = await this.#attempt(async () => {
      file = await this.#worker.call("csv", aCase);
    });
    return file;
  }

  close(): void {
    this.#closing.abort();
  }

  async #fetchRow(row: number): Promise<void> {
    const picked = await this.#worker.call("row", row);
    this.picked.value = picked;
    receiver?.(picked.stress);
  }

  async #attempt(work: () => Promise<void>): Promise<InputProblem | null> {
    try {
      await work();
      return null;
    } catch (thrown) {
      return refusalOf(thrown);
    }
  }
}

export const session = signal<ImportSession | null>(null);

let receiver: ((stress: Components) => void) | undefined;

/** Says who gets each stress that is read or picked, even after the user has left their view. */
export function receiveStresses(onStress: (stress: Components) => void): void {
  receiver = onStress;
}

export function closeSession(): void {
  session.peek()?.close();
  session.value = null;
}

function open(name: string, content: Blob, defaults: Defaults = {}): void {
  closeSession();
  session.value = new ImportSession(name, content, defaults);
}

export function offerText(text: string, defaults?: Defaults): void {
  open("Pasted text", new Blob([text]), defaults);
}

export function offerFile(file: File): void {
  open(file.name, file);
}
