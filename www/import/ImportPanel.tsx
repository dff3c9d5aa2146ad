import type { Components } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button, Fold } from "../ui/index.ts";
import { HowRead } from "./HowRead.tsx";
import { offerFile, offerText, receiveStresses, session, type Defaults } from "./session.ts";

interface Props {
  /** Gets each stress that is read or picked, in GPa and tension-positive. */
  onStress: (stress: Components) => void;
  /** The unit and sign of pasted numbers that state neither. */
  defaults: Defaults;
}

/** A place to paste text or choose a file, and how that was read. */
export function ImportPanel({ onStress, defaults }: Props): JSX.Element {
  useEffect(() => receiveStresses(onStress), [onStress]);
  return (
    <div class="import stack">
      <Fold title="Paste or open data" summary="DFT, MD, FE, CSV">
        <Entry defaults={defaults} />
      </Fold>
      {session.value && <HowRead session={session.value} />}
    </div>
  );
}

/** A text box lays out all that it holds, which for a longer text would freeze the page. */
const MOST_CHARACTERS_SHOWN = 20_000;

function Entry({ defaults }: Pick<Props, "defaults">): JSX.Element {
  const [text, setText] = useState("");
  const chooser = useRef<HTMLInputElement>(null);

  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= MOST_CHARACTERS_SHOWN) return;
    event.preventDefault();
    offerText(pasted, defaults);
  };
  const edit = (box: HTMLTextAreaElement, inputType: string): void => {
    setText(box.value);
    if (/^insertFrom(Paste|Drop)/.test(inputType)) offerText(box.value, defaults);
  };
  const choose = (input: HTMLInputElement): void => {
    const file = input.files?.item(0);
    if (file) offerFile(file);
    // The same file may be chosen again once it has changed.
    input.value = "";
  };

  return (
    <>
      <textarea
        aria-label="Text with stresses"
        rows={4}
        wrap="off"
        spellcheck={false}
        placeholder={
          "VASP, CP2K, LAMMPS, Abaqus, ParaView…\na table or a matrix,\nor s11 = -4.2 GPa, s12 = 150 MPa"
        }
        value={text}
        onPaste={paste}
        onInput={(event) => edit(event.currentTarget, event.inputType)}
      />
      <div class="row">
        <Button disabled={!text.trim()} onClick={() => offerText(text, defaults)}>
          Read the text
        </Button>
        <Button onClick={() => chooser.current?.click()}>Open a file…</Button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ currentTarget }) => choose(currentTarget)}
        />
      </div>
      <p class="hint">Or drop a file on the page. It stays on your device.</p>
    </>
  );
}
