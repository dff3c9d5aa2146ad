import type { JSX } from "preact";
import { bound, type Stored } from "../../state/index.ts";
import { Slider } from "../../ui/index.ts";

/** How far the transformation has gone, in percent. */
export function ProgressSlider(props: { label: string; setting: Stored<number> }): JSX.Element {
  return (
    <Slider label={props.label} unit="%" min={0} max={100} step={1} {...bound(props.setting)} />
  );
}
