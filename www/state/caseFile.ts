/** The case as the JSON file that the command line reads. */
import { checkCase, decodeFile, type CaseSpec } from "omegalab";
import { download } from "../ui/download.ts";
import { navigate } from "./address.ts";
import { validCase } from "./case.ts";
import { notice } from "./notice.ts";
import { storedSettings } from "./settings.ts";

const MOST_BYTES = 1_000_000;

export function saveCase(): void {
  const json = JSON.stringify({ format: 1, ...validCase.value }, null, 2);
  // A row of numbers reads best on one line.
  const compact = json.replace(/\[[^[\]{}"]*\]/g, (row) =>
    row.replace(/\s/g, "").replace(/,/g, ", "),
  );
  download("omegalab-case.json", `${compact}\n`, "application/json");
}

/** Replaces the case, as a step that Back undoes. A bad file changes nothing, and gives false. */
export async function openCaseFile(file: File): Promise<boolean> {
  try {
    if (file.size > MOST_BYTES) throw new Error("a case is at most 1 MB");
    const text = decodeFile(new Uint8Array(await file.arrayBuffer()));
    checkCase(text);
    // A file that names no shape means the cube, so the Simulator must not offer its sheet.
    const simulator = { ...storedSettings.value.simulator, fresh: undefined };
    navigate({ case: JSON.parse(text) as CaseSpec, views: { simulator } });
    return true;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    notice.value = `${file.name} could not be opened: ${cause}`;
    return false;
  }
}
