import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../ui/index.ts";
import "./import.css";

interface Props {
  /** The box's accessible name. */
  label: string;
  placeholder: string;
  rows?: number;
  /** Names the button that reads typed text. */
  action?: string;
  /** Takes pasted text at once, and typed text on request. Resolving to true empties the box. */
  onText: (text: string) => unknown;
  onFile: (file: File) => unknown;
  /** A hint beside the buttons. */
  children?: ComponentChildren;
}

/** A text box lays out all that it holds, which for a longer text would freeze the page. */
const MOST_CHARACTERS_SHOWN = 20_000;

/** A place to paste or type text, or to choose a file. */
export function TextEntry(props: Props): JSX.Element {
  const { label, placeholder, rows = 4, action = "Read the text", onText, onFile } = props;
  const [text, setText] = useState("");
  const chooser = useRef<HTMLInputElement>(null);

  const offer = async (offered: string): Promise<void> => {
    if ((await onText(offered)) === true) setText((now) => (now === offered ? "" : now));
  };
  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= MOST_CHARACTERS_SHOWN) return;
    event.preventDefault();
    void offer(pasted);
  };
  const edit = (box: HTMLTextAreaElement, inputType: string): void => {
    setText(box.value);
    if (/^insertFrom(Paste|Drop)/.test(inputType)) void offer(box.value);
  };
  const choose = (input: HTMLInputElement): void => {
    const file = input.files?.item(0);
    if (file) onFile(file);
    // The same file may be chosen again once it has changed.
    input.value = "";
  };

  return (
    <div class="text-entry stack">
      <textarea
        aria-label={label}
        rows={rows}
        wrap="off"
        spellcheck={false}
        placeholder={placeholder}
        value={text}
        onPaste={paste}
        onInput={(event) => edit(event.currentTarget, event.inputType)}
      />
      <div class="row">
        {text.trim() && <Button onClick={() => void offer(text)}>{action}</Button>}
        <Button onClick={() => chooser.current?.click()}>Open a file…</Button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ currentTarget }) => choose(currentTarget)}
        />
        <p class="hint">{props.children ?? "Or drop one on the page. It stays on your device."}</p>
      </div>
    </div>
  );
}
