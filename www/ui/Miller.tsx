/** Miller indices as they are printed: the core's "[11-20]" gets a bar over its 2. */
import type { JSX } from "preact";

/** Three or four one-digit indices in any kind of bracket. */
const INDICES = /([[(⟨<{](?:[-−]?\d){3,4}[\])⟩>}])/;
const NEGATIVE = /[-−](\d)/g;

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

/** The same with combining marks, for where markup cannot go: a canvas, a menu, a text field. */
export function overbars(text: string): string {
  return text.replace(new RegExp(INDICES, "g"), (indices) => indices.replace(NEGATIVE, "$1\u0305"));
}
