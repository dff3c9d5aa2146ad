import type { FieldFrame } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Cube } from "../../../simulation/cube/Cube.tsx";
import type { Run } from "../../../simulation/run/Run.ts";
import { usePlayback } from "../../../simulation/run/usePlayback.ts";
import { RunCube } from "../../../simulation/RunCube.tsx";
import { clamp } from "./dragging.ts";

const MOST_GAIN = 20;

interface Props {
  run: Run;
  field: "dominant" | "grains";
  /** The one grain to show, with its fraction of ω. */
  grain?: { index: number; fraction: number };
}

/** The polycrystal or one of its grains. A little ω would look grey, so a grain's colours deepen. */
export function GrainCube({ run, field, grain }: Props): JSX.Element {
  usePlayback(run);
  const [layout, frame] = [run.layout.value, run.frameStore.frame];
  const gain = grain?.fraction ? Math.round(clamp(0.7 / grain.fraction, 1, MOST_GAIN)) : 1;
  const shown = useMemo(() => (frame && gain > 1 ? deepened(frame, gain) : frame), [frame, gain]);
  if (!layout || !shown) return <RunCube run={run} display={{ field }} />;
  const display = { field, grain: grain?.index ?? null };
  return (
    <figure>
      <Cube layout={layout} frame={shown} expanded={run.expanded} display={display} />
      {gain > 1 && <figcaption>Colours are deepened {gain} times.</figcaption>}
    </figure>
  );
}

/** The three variants keep their shares at each site. */
function deepened(frame: FieldFrame, gain: number): FieldFrame {
  const fractions = frame.fractions.map((fraction, index, all) => {
    const site = index - (index % 3);
    return fraction * Math.min(gain, 1 / (all[site] + all[site + 1] + all[site + 2]));
  });
  return { ...frame, fractions };
}
