import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { onDemand } from "../../ui/index.ts";
import type { Kind } from "./candidates.ts";

export interface Drop {
  files: readonly File[];
  /** What the part of the page under the pointer takes, if it is made for one kind of file. */
  target?: string;
}

const DroppedFiles = onDemand(async () => (await import("./DroppedFiles.tsx")).DroppedFiles);

/** Takes files dropped anywhere in the window. `onOpen` lets the view show where each goes. */
export function FileDrop({ onOpen }: { onOpen: (kind: Kind) => void }): JSX.Element {
  const [isOver, setOver] = useState(false);
  const [drop, setDrop] = useState<Drop | null>(null);
  // Before the first paint: a file dropped with no listener would replace the page.
  useLayoutEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type !== "drop") return;
      const part =
        event.target instanceof Element ? event.target.closest<HTMLElement>("[data-takes]") : null;
      setDrop({ files: [...event.dataTransfer.files], target: part?.dataset.takes });
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, handle, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return (
    <>
      {isOver && (
        <div class="drop-veil">
          <p class="card">Drop saved work, a case, a stress, a texture or measured runs</p>
        </div>
      )}
      {drop && <DroppedFiles drop={drop} onOpen={onOpen} />}
    </>
  );
}
