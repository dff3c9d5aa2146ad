/** Miller indices as they are printed: the core's "[11-20]" gets a bar over its 2. */
import type { JSX } from "preact";
import { INDICES, NEGATIVE } from "./overbars.ts";

/** Any text, with bars over the negative indices in it. Copied, it gives the minus signs again. */
export function Miller({ text }: { text: string }): JSX.Element {
  const barred = (indices: string): JSX.Element => (
    <span class="miller">
      {indices.split(NEGATIVE).map((part, index) =>
        index % 2 ? (
          <span class="overbar">
            <span>-</span>
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </span>
  );
  return <>{text.split(INDICES).map((part, index) => (index % 2 ? barred(part) : part))}</>;
}
