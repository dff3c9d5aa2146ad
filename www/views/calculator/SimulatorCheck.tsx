import type { SimulatorCheck as Report } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { spawn } from "../../core/spawn.ts";
import { validCase } from "../../state/index.ts";
import { Button, Note } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import CheckWorker from "./worker.ts?worker";
import type { CheckCalls } from "./worker.ts";
import { forms, slope, tidyTensor } from "./reports.ts";
import { texture } from "./texture.ts";

/** The caveat on solid polycrystals, and a simulation that says how much it matters for this one. */
export function SimulatorCheck({ assumption }: { assumption: string }): JSX.Element {
  const { material, model } = validCase.value;
  // A change to any of these ends the check and drops its result. The pressure does not enter.
  const inputs = [material, model, texture.value, slope.value, tidyTensor(forms.value.deviator)];
  return (
    <div class="simulator-check stack">
      <p class="hint">
        {assumption} <a href="#/model/sample">More on these assumptions</a>.
      </p>
      <Check key={JSON.stringify(inputs)} />
    </div>
  );
}

function Check(): JSX.Element {
  const { text } = display.value;
  const [state, setState] = useState<"idle" | "running" | Report | Error>("idle");
  const isRunning = state === "running";
  useEffect(() => {
    if (!isRunning) return;
    const worker = new AbortController();
    const finish = (outcome: Report | Error): void => {
      if (!worker.signal.aborted) setState(outcome);
    };
    spawn<CheckCalls>(CheckWorker, worker.signal)
      .call("check", validCase.peek())
      .then(finish, finish);
    return () => worker.abort();
  }, [isRunning]);

  if (typeof state === "object" && !(state instanceof Error)) {
    return (
      <div role="status">
        <Note>
          The simulator shifts the pressure of 50% ω by <b>{text(state.shift)}</b>, and the formula
          by <b>{text(state.formula_shift)}</b>. Its {state.grains} grains, on {state.elements}³
          elements at small strain and with no scatter, reach 50% ω at{" "}
          {text(state.hydrostatic_pressure)} under pure pressure and at{" "}
          {text(state.loaded_pressure)} under your stress. Compare the shifts, not the pressures.
          Another set of grains would give a slightly different shift.
        </Note>
      </div>
    );
  }
  return (
    <>
      <div class="check-row">
        <Button onClick={() => setState(isRunning ? "idle" : "running")}>
          {isRunning ? "Stop the check" : "Check with the simulator"}
        </Button>
        {isRunning && <progress aria-label="Simulating" />}
        <span class="hint" role="status">
          {isRunning && "Simulating a solid polycrystal, with and without t…"}
        </span>
      </div>
      {state instanceof Error && <Note kind="error">The check failed. {state.message}</Note>}
    </>
  );
}
