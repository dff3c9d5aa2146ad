import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isTooLargeForLink, route, shareableLink } from "../state/address.ts";
import { notice } from "../state/notice.ts";
import { Button, CopyButton, LOAD_FAILURE } from "../ui/index.ts";

type Files = typeof import("../state/caseFile.ts");

function withFiles(action: (files: Files) => unknown): Promise<unknown> {
  return import("../state/caseFile.ts").then(action, () => (notice.value = LOAD_FAILURE));
}

/** The ways to take the present state out, and to bring a case or saved work in. */
export function ShareMenu(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const closing = (action: () => unknown) => (): void => {
    menu.current?.hidePopover?.();
    action();
  };
  const open = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const file = input.files?.[0];
    if (file) void withFiles(({ openFile }) => openFile(file)).finally(() => (input.value = ""));
  };
  const isTooLarge = isTooLargeForLink.value;
  useLayoutEffect(takeDrops, []);
  return (
    <>
      {isTooLarge ? (
        <Button popovertarget="case-menu">Copy link</Button>
      ) : (
        <CopyButton text={shareableLink}>Copy link</CopyButton>
      )}
      <div class="menu-holder">
        <Button popovertarget="case-menu">Save / open</Button>
        <div ref={menu} id="case-menu" class="card menu" popover="auto">
          {isTooLarge && (
            <p class="note">This case is too large for a link. Save it, and send the file.</p>
          )}
          <Button kind="quiet" onClick={closing(() => withFiles(({ saveWork }) => saveWork()))}>
            Save my work, with its runs
          </Button>
          <Button kind="quiet" onClick={closing(() => withFiles(({ saveCase }) => saveCase()))}>
            Save the case as JSON
          </Button>
          <Button kind="quiet" onClick={closing(() => picker.current?.click())}>
            Open saved work or a case…
          </Button>
          {!isTooLarge && (
            <CopyButton kind="quiet" text={embedCode}>
              Copy code to embed this view
            </CopyButton>
          )}
        </div>
      </div>
      <input ref={picker} type="file" hidden onChange={open} />
    </>
  );
}

/** A file that nothing takes would replace the page. The Calculator sorts its own. */
function takeDrops(): () => void {
  const listening = new AbortController();
  const take = (event: DragEvent): void => {
    const isTaken = event.defaultPrevented || route.value.view === "calculator";
    if (isTaken || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file, ...others] = event.type === "drop" ? event.dataTransfer.files : [];
    if (!file) return;
    void withFiles(async ({ openFile }) => {
      if ((await openFile(file)) && others.length > 0)
        notice.value = `Only ${file.name} was opened, as this view takes one file at a time.`;
    });
  };
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, take, { signal: listening.signal });
  return () => listening.abort();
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
