/** Loading by hand: a slider that the load follows, from the frame that is shown. */
import { effect, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { isStressLoad } from "../loading/quantities.ts";
import { Button, Slider } from "../ui/index.ts";
import { StressSlider } from "../ui/StressField.tsx";
import { uniformCurve } from "./figures.ts";
import { MESH_SIZES, shapeOf } from "./mesh.ts";
import type { Run } from "./run/Run.ts";
import { leastUniformRow } from "./run/usePlayback.ts";
import "./hand.css";

/** Where a case has no uniform curve, the slider ends at this strain, or this stress in GPa. */
const FALLBACK_TOP = { strain: 0.05, stress: 10 };
/** A polycrystal, or a pinned interface, needs more load than a uniform crystal. */
const HEADROOM = 1.15;
/** About so many presses of an arrow key cross the slider. */
const STEPS = 200;

export function HandControl({ run }: { run: Run }): JSX.Element {
  useEffect(() => effect(() => prepareAtRest(run)), [run]);
  const isStress = isStressLoad(run.case);
  const uniformEnd = useMemo(() => uniformCurve(run.case)?.points.at(-1)?.load, [run]);
  // Taking over drops later rows, but the slider must not change its scale under the hand.
  const most = useMemo(() => ({ load: 0 }), [run]);
  most.load = run.history.value.reduce((high, { load }) => Math.max(high, load), most.load);
  const usual = HEADROOM * (uniformEnd ?? FALLBACK_TOP[isStress ? "stress" : "strain"]);
  const step = roundStep(usual / STEPS);
  const top = 10 * step * Math.ceil(Math.max(usual, most.load) / (10 * step) - 1e-6);

  const load = run.row?.load ?? 0;
  const target = run.frameStore.atEnd.value ? run.target.value : null;
  // Only a press of the button changes it, so that it never turns into "Go on" under a finger.
  const [heldRun, setHeldRun] = useState<Run | null>(null);
  const isHeld = heldRun === run && target !== null;
  const driveTo = (to: number | null): void => {
    setHeldRun(to === null ? run : null);
    run.steer({ load: to });
  };
  const slider = { label: "Load by hand", min: 0, digits: 3, disabled: !run.row };
  return (
    <div class="hand" style={{ "--reached": load / top }}>
      {isStress ? (
        <StressSlider
          {...slider}
          bounded
          max={top}
          step={step}
          value={target ?? load}
          onChange={driveTo}
        />
      ) : (
        <Slider
          {...slider}
          unit="%"
          max={Number((100 * top).toPrecision(6))}
          step={Number((100 * step).toPrecision(6))}
          value={100 * (target ?? load)}
          onChange={(percent) => driveTo(Number((percent / 100).toPrecision(12)))}
        />
      )}
      <Button disabled={!run.row} onClick={() => driveTo(isHeld ? top : null)}>
        {isHeld ? "Go on" : "Hold here"}
      </Button>
    </div>
  );
}

/** The frame on which a sheet comes to rest is where a hand is most likely to take over. */
function prepareAtRest(run: Run): void {
  const { frameStore } = run;
  if (frameStore.motion.value !== "stopped") return;
  untracked(() => {
    const elements = run.layout.value?.elements ?? 0;
    const isQuick = shapeOf(run.case) === "sheet" && elements <= MESH_SIZES.sheet.suggested;
    const isResting = run.status.value !== "stopped" && frameStore.row === leastUniformRow(run);
    if (isQuick && isResting && !frameStore.atEnd.value) run.prepare();
  });
}

/** The largest of 1, 2 and 5 times a power of ten that is within a length. */
function roundStep(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((factor) => factor * power <= length) ?? 1);
}
