import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { shareableLink } from "../state/address.ts";
import { openCaseFile, saveCase } from "../state/caseFile.ts";
import { Button, CopyButton } from "../ui/index.ts";

/** The ways to take the present state out, and to bring a case in. */
export function ShareMenu(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const closing = (action: () => void) => (): void => {
    menu.current?.hidePopover?.();
    action();
  };
  const open = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const file = input.files?.[0];
    if (file) void openCaseFile(file).finally(() => (input.value = ""));
  };
  return (
    <>
      <CopyButton text={shareableLink}>Copy link</CopyButton>
      <div class="menu-holder">
        <Button popovertarget="case-menu">Save / open</Button>
        <div ref={menu} id="case-menu" class="card menu" popover="auto">
          <Button kind="quiet" onClick={closing(saveCase)}>
            Save the case as JSON
          </Button>
          <Button kind="quiet" onClick={closing(() => picker.current?.click())}>
            Open a case…
          </Button>
          <CopyButton kind="quiet" text={embedCode}>
            Copy code to embed this view
          </CopyButton>
        </div>
      </div>
      <input ref={picker} type="file" accept=".json,application/json" hidden onChange={open} />
    </>
  );
}

function embedCode(): string {
  const frame = Object.assign(document.createElement("iframe"), {
    src: shareableLink().replace("#", "?embed#"),
    title: document.title,
    width: "100%",
    height: "720",
    allow: "fullscreen",
    // Safari knows only this older spelling.
    allowFullscreen: true,
  });
  return frame.outerHTML;
}
