import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { MaterialEditor, ModelEditor, OrientationEditor } from "../../editors/index.ts";
import { filledCase } from "../../state/index.ts";
import { Card } from "../../ui/index.ts";
import { Exports } from "./export/Exports.tsx";
import { RunFiner } from "./finer/RunFiner.tsx";
import { GrainOptions } from "./GrainOptions.tsx";
import { GrainTable } from "./GrainTable.tsx";
import { PaceOptions } from "./Options.tsx";
import { Plates } from "./Plates.tsx";
import { Plots } from "./Plots.tsx";
import { entries, shown } from "./store.ts";
import { RunList } from "./RunList.tsx";
import { ScenePicker } from "./ScenePicker.tsx";
import { Setup } from "./Setup.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { SweepRuns } from "./SweepRuns.tsx";
import { open } from "./starting.ts";
import { Viewer } from "./Viewer.tsx";
import "./simulator.css";

export default function Simulator(): JSX.Element {
  useLayoutEffect(() => {
    open();
    // A link that is opened in this tab brings its own run.
    addEventListener("hashchange", open);
    return () => removeEventListener("hashchange", open);
  }, []);
  const entry = shown.value;
  const isSweep = entries.value.some(({ swept }) => swept);
  return (
    <div class="workbench simulator">
      <h1 class="visually-hidden">Simulator</h1>
      <div class="stack simulator-choices">
        <ScenePicker />
        <Setup />
      </div>
      <div class="stack simulator-results">
        {entry ? (
          <>
            {/* A sweep is run for the comparison, so that comes first. */}
            {isSweep && <SideBySide />}
            <div class="simulator-stage">
              <div class="stack simulator-main">
                <Viewer entry={entry} />
                <Plates run={entry.run} />
              </div>
              <Plots entry={entry} />
            </div>
            {!isSweep && <SideBySide />}
            <GrainTable run={entry.run} />
            <div class="columns">
              <RunList shown={entry} />
              <Exports run={entry.run} />
            </div>
          </>
        ) : (
          <Card>Choose a scene, or set up a run and press Start.</Card>
        )}
      </div>
      <div class="stack">
        <SweepRuns />
        <PaceOptions />
        <GrainOptions />
        {filledCase.value.simulation?.grains ? (
          <p class="hint">
            Each grain has its own orientation, so the crystal's has no effect on this run.
          </p>
        ) : (
          <OrientationEditor />
        )}
        <MaterialEditor />
        <ModelEditor />
        <RunFiner />
      </div>
    </div>
  );
}
