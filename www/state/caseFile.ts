/** The files of "Save / open": a case, which the command line also reads, and saved work. */
import { checkCase, decodeFile, type CaseSpec } from "omegalab";
import { download } from "../ui/download.ts";
import { navigate } from "./address.ts";
import { validCase } from "./case.ts";
import { notice } from "./notice.ts";
import { storedSettings } from "./settings.ts";

const MOST_BYTES = 1_000_000;

export function saveCase(aCase = validCase.value, name = "omegalab-case.json"): void {
  const whole = { format: 1, ...aCase };
  // A row of numbers reads best on one line.
  const indented = JSON.stringify(whole, null, 2).replace(/\[[^[\]{}"]*\]/g, (row) =>
    row.replace(/\s/g, "").replace(/,/g, ", "),
  );
  // The spaces must not take a long case past the size that can be opened.
  const fits = new Blob([indented]).size < MOST_BYTES;
  download(name, `${fits ? indented : JSON.stringify(whole)}\n`, "application/json");
}

export async function saveWork(): Promise<void> {
  await reporting("Saving your work…", "Your work could not be saved", async () =>
    (await import("../work/index.ts")).saveWork(),
  );
}

/** Opens a case or saved work, as a step that Back undoes. A bad file changes nothing: false. */
export function openFile(file: File): Promise<boolean> {
  return reporting(`Opening ${file.name}…`, `${file.name} could not be opened`, async () => {
    if (await isWork(file)) return (await import("../work/index.ts")).openWork(file);
    // Decoding comes first, as it says what a file of another kind is.
    const text = decodeFile(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()));
    if (file.size > MOST_BYTES) throw new Error("a case is at most 1 MB");
    checkCase(text);
    // A file that names no shape means the cube, so the Simulator must not offer its sheet.
    const simulator = { ...storedSettings.value.simulator, fresh: undefined, sweep: undefined };
    navigate({ case: JSON.parse(text) as CaseSpec, views: { simulator } });
  });
}

/** Saved work names itself in its gzip header, and in its first line once it is unpacked. */
export async function isWork(file: File): Promise<boolean> {
  const head = await file.slice(0, 64).text();
  return head.includes("omegalab_work") || (head[0] === "\x1f" && /\.omegalab$/i.test(file.name));
}

/** Says what it is doing if that takes a while, and why it failed if it does. */
async function reporting(
  doing: string,
  failed: string,
  job: () => Promise<void>,
): Promise<boolean> {
  const timer = setTimeout(() => (notice.value = doing), 500);
  try {
    await job();
    if (notice.value === doing) notice.value = null;
    return true;
  } catch (error) {
    notice.value = `${failed}: ${error instanceof Error ? error.message : String(error)}`;
    return false;
  } finally {
    clearTimeout(timer);
  }
}
