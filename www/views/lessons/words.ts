/** Numbers as they stand in a sentence. One that a run has yet to give is an ellipsis. */
import { fixed } from "../../ui/index.ts";

export function gpa(value: number | undefined, decimals = 2): string {
  return value === undefined ? "…" : `${fixed(value, decimals)}\u00a0GPa`;
}

export function percent(share: number | undefined, decimals = 1): string {
  return share === undefined ? "…" : `${fixed(100 * share, decimals)}%`;
}
