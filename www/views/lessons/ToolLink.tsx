import type { JSX } from "preact";
import { linkTo } from "../../state/index.ts";
import type { ToolLink as Link } from "./lesson.ts";

export function ToolLink({ label, to }: Link): JSX.Element {
  return (
    <a class="button primary tool-link" href={linkTo(to())}>
      {label} <span aria-hidden="true">→</span>
    </a>
  );
}
