import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { MaterialEditor, ModelEditor, OrientationEditor } from "../../editors/index.ts";
import { filledCase, validCase } from "../../state/index.ts";
import { Card } from "../../ui/index.ts";
import { Exports } from "./export/Exports.tsx";
import { GrainTable } from "./GrainTable.tsx";
import { MicrostructureOptions, PaceOptions } from "./Options.tsx";
import { Plots } from "./Plots.tsx";
import { preview, shown } from "./store.ts";
import { RunList } from "./RunList.tsx";
import { runOptions, settings } from "./settings.ts";
import { Setup } from "./Setup.tsx";
import { Viewer } from "./Viewer.tsx";
import "./simulator.css";

export default function Simulator(): JSX.Element {
  useLayoutEffect(
    () => preview(validCase.peek(), { ...runOptions(), restAt: settings.row.value }),
    [],
  );
  const entry = shown.value;
  return (
    <div class="workbench simulator">
      <h1 class="visually-hidden">Simulator</h1>
      <Setup />
      <div class="stack simulator-results">
        {entry ? (
          <>
            <div class="simulator-stage">
              <Viewer run={entry.run} />
              <Plots entry={entry} />
            </div>
            <GrainTable run={entry.run} />
            <div class="columns">
              <RunList shown={entry} />
              <Exports run={entry.run} />
            </div>
          </>
        ) : (
          <Card>Choose a loading and a mesh, and press Start.</Card>
        )}
      </div>
      <div class="stack">
        <p class="hint">
          Meshes this coarse show trends. The paper's microstructures need 32³ elements or more,
          which the command line can run.
        </p>
        <PaceOptions />
        <MicrostructureOptions />
        {filledCase.value.simulation?.grains ? (
          <p class="hint">
            Each grain has its own orientation, so the crystal's has no effect on this run.
          </p>
        ) : (
          <OrientationEditor />
        )}
        <MaterialEditor />
        <ModelEditor />
      </div>
    </div>
  );
}
