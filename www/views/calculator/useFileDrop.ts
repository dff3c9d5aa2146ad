import { useLayoutEffect, useState } from "preact/hooks";

/** Takes a file dropped anywhere in the window. Returns whether one is being held over it. */
export function useFileDrop(onFile: (file: File) => Promise<void>): boolean {
  const [isOver, setOver] = useState(false);
  // Before the first paint: a file dropped with no listener would replace the page.
  useLayoutEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      const file = event.dataTransfer.files.item(0);
      if (event.type === "drop" && file) void onFile(file);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, handle, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [onFile]);
  return isOver;
}
