import type { JSX } from "preact";
import { validCase } from "../../state/index.ts";
import type { Sweep } from "../../sweep/sweep.ts";
import { SweepControl } from "../../sweep/SweepControl.tsx";
import { runOptions } from "./settings.ts";
import { startSweep, sweep } from "./store.ts";

export function SweepRuns(): JSX.Element {
  const begin = (next: Sweep): void => {
    startSweep(next, validCase.value, runOptions());
    // This card lies far below the pictures.
    requestAnimationFrame(() =>
      document
        .querySelector(".side-by-side, .simulator-viewer")
        ?.scrollIntoView({ block: "start" }),
    );
  };
  return <SweepControl view="simulator" first="elements" sweep={sweep.value} onSweep={begin} />;
}
