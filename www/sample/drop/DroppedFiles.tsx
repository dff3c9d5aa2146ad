import { decodeFile } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { refusalOf } from "../../import/refusal.ts";
import { offerFile } from "../../import/session.ts";
import { isWork, openFile } from "../../state/caseFile.ts";
import { Button } from "../../ui/index.ts";
import { checkSize, inBackground } from "../background.ts";
import { offerRun } from "../runs/read.ts";
import { offerTexture } from "../texture/read.ts";
import { HEAD_BYTES, type Kind } from "./candidates.ts";
import type { Drop } from "./FileDrop.tsx";

const KINDS: Record<Kind, { name: string; open: (file: File) => unknown }> = {
  case: { name: "a case", open: openFile },
  stress: { name: "a stress", open: offerFile },
  texture: { name: "a texture", open: (file) => offerTexture(file.name, file) },
  run: { name: "a measured run", open: offerRun },
};

/** So many runs fit in a case. */
const MOST_FILES = 12;
const SHOWN_MS = 8000;

interface Verdict {
  file: File;
  words: string;
  /** What the user may choose from. */
  choices?: readonly Kind[];
  isSettled?: boolean;
}

interface Props {
  drop: Drop;
  onOpen: (kind: Kind) => void;
}

/** Sends each file to its reader, says which that was, and asks where it cannot tell. */
export function DroppedFiles({ drop, onOpen }: Props): JSX.Element | null {
  const [verdicts, setVerdicts] = useState<readonly Verdict[]>([]);
  const show = (verdict: Verdict): void =>
    setVerdicts((shown) => [...shown.filter(({ file }) => file !== verdict.file), verdict]);
  const open = async (file: File, kind: Kind, name = KINDS[kind].name): Promise<void> => {
    show({ file, words: `is being read as ${name}…` });
    onOpen(kind);
    const isRefused = (await KINDS[kind].open(file)) === false;
    const words = isRefused
      ? `could not be read as ${name} as it stands. The page says why.`
      : `was taken for ${name}.`;
    show({ file, words, isSettled: true });
    document.querySelector(`[data-takes="${kind}"]`)?.scrollIntoView({ block: "nearest" });
  };
  const sort = async (file: File): Promise<void> => {
    try {
      if (await isWork(file)) return await open(file, "case", "saved work");
      // This throws for a kind of file that no reader takes, and says what to do with it.
      decodeFile(new Uint8Array(await file.slice(0, 1024).arrayBuffer()));
      checkSize(file);
      const kinds = await kindsOf(file, drop.target);
      if (kinds.length === 1) return await open(file, kinds[0]);
      if (kinds.length > 1)
        return show({
          file,
          words: "does not say what its numbers are. Read it as:",
          choices: kinds,
        });
      const words = "is nothing that omegalab can read as it stands. To see why, read it as:";
      show({ file, words, choices: ["stress", "texture", "run"] });
    } catch (thrown) {
      show({ file, words: `was not read. ${refusalOf(thrown).message}` });
    }
  };

  useEffect(() => {
    const extra = drop.files.at(MOST_FILES);
    setVerdicts(
      extra
        ? [
            {
              file: extra,
              words: `and the files after it were not read: drop at most ${MOST_FILES} at once.`,
            },
          ]
        : [],
    );
    void (async () => {
      for (const file of drop.files.slice(0, MOST_FILES)) await sort(file);
    })();
  }, [drop]);
  useEffect(() => {
    if (verdicts.length === 0 || !verdicts.every(({ isSettled }) => isSettled)) return;
    const timer = setTimeout(() => setVerdicts([]), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [verdicts]);

  if (verdicts.length === 0) return null;
  return (
    <section class="dropped-files card" aria-label="Dropped files">
      <div class="stack" role="status">
        {verdicts.map(({ file, words, choices }) => (
          <div class="row">
            <p>
              <strong>{file.name}</strong> {words}
            </p>
            {choices?.map((kind) => (
              <Button onClick={() => void open(file, kind)}>
                {KINDS[kind].name.replace("a", "A")}
              </Button>
            ))}
          </div>
        ))}
      </div>
      <Button kind="quiet" onClick={() => setVerdicts([])}>
        Close
      </Button>
    </section>
  );
}

async function kindsOf(file: File, target?: string): Promise<readonly Kind[]> {
  const kinds = await inBackground((worker) => worker.call("identify", file));
  const aimedAt = (["texture", "run"] as const).find((kind) => kind === target);
  if (aimedAt && (kinds.length === 0 || kinds.includes(aimedAt))) return [aimedAt];
  if (kinds.length > 0) return kinds;
  if (/\.(ang|ctf|tex)$/i.test(file.name)) return ["texture"];
  if (/\.json$/i.test(file.name)) return ["case"];
  // Only a program's output can have its first numbers so far down.
  return file.size > HEAD_BYTES ? ["stress"] : [];
}
