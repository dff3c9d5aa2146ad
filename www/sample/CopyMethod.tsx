import { method } from "omegalab";
import type { JSX } from "preact";
import { validCase } from "../state/index.ts";
import { CopyButton } from "../ui/index.ts";
import { fitted } from "./runs/state.ts";

/** Copies a paragraph for a paper: how the sample's curve was computed, and any fit on screen. */
export function CopyMethod(): JSX.Element {
  const text = (): string =>
    [method(validCase.value).paragraph, ...fitted.value.map((run) => run.method)].join(" ");
  return <CopyButton text={text}>Copy the method</CopyButton>;
}
