/** The shell command that runs a case on a finer mesh. */
import { isSameRun, type CaseSpec } from "omegalab";

/** A longer case is hard to read in a command, and some terminals cut it short. */
const LONGEST_INLINE = 800;

export interface Command {
  line: string;
  /** The case file that the line reads, unless it holds the case itself. */
  file?: { name: string; case: CaseSpec };
}

/** `stem` begins the names of the files, and must need no quotes. */
export function commandFor(aCase: CaseSpec, stem: string): Command {
  const needed = withoutUnused(aCase);
  const json = JSON.stringify(needed);
  const outputs = `--csv ${stem}.csv --pvd ${stem}.pvd > ${stem}-result.json`;
  // Between single quotes, sh, zsh, fish and PowerShell all leave these characters alone.
  if (json.length <= LONGEST_INLINE && /^[\w{}[\]":,.+*|-]+$/.test(json))
    return { line: `echo '${json}' | omegalab simulate - ${outputs}` };
  const name = `${stem}.json`;
  return { line: `omegalab simulate ${name} ${outputs}`, file: { name, case: needed } };
}

/** Without the parts that have no effect on the run, such as measured data. */
function withoutUnused(aCase: CaseSpec): CaseSpec {
  return Object.keys(aCase).reduce((kept, part) => {
    if (part === "loading" || part === "simulation") return kept;
    const without = { ...kept, [part]: undefined };
    try {
      return isSameRun(without, aCase) ? without : kept;
    } catch {
      // Another part depends on this one.
      return kept;
    }
  }, aCase);
}
