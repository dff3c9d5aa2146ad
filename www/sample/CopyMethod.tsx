import { method } from "omegalab";
import type { JSX } from "preact";
import { validCase } from "../state/index.ts";
import { CopyButton, count } from "../ui/index.ts";
import { fitted } from "./runs/state.ts";
import { reportInSample } from "./texture/state.ts";

/** Copies a paragraph for a paper: how the sample's curve was computed, and any fit on screen. */
export function CopyMethod({ remarks }: { remarks: () => string[] }): JSX.Element {
  return (
    <CopyButton kind="quiet" text={() => paragraph(remarks())}>
      Copy the method
    </CopyButton>
  );
}

function paragraph(remarks: string[]): string {
  const read = reportInSample.value;
  const texture =
    read &&
    `The texture was binned from ${count(read.points)} measured orientations, with crystal X along ${read.frame.slice(3)} and the load along their ${read.load_axis} axis.`;
  const fits = fitted.value.map((run) => run.method);
  return [
    method(validCase.value).paragraph,
    texture ?? [],
    remarks.map((remark) => `${remark}.`),
    fits,
  ]
    .flat()
    .join(" ");
}
