import type { JSX } from "preact";
import { Miller } from "../../ui/index.ts";

const SYMBOL = /(?<!\p{L})([σεΩλνSKeJkc])(\d+|[tRiv])(?![\p{L}\d])/u;

/** Sets the σ11 and Jt of the core's plain text with subscripts. */
export function Subscripted({ text }: { text: string }): JSX.Element {
  const parts = text.split(SYMBOL);
  return (
    <>
      {parts.map(
        (part, index) => [<Miller text={part} />, <i>{part}</i>, <sub>{part}</sub>][index % 3],
      )}
    </>
  );
}
