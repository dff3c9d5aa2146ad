import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { meshName, shapeOf, type Shape } from "../../../simulation/mesh.ts";
import { withFields } from "../../../state/case.ts";
import { saveCase } from "../../../state/caseFile.ts";
import { filledCase, validCase } from "../../../state/index.ts";
import { Button, CopyButton, Fold, Segmented } from "../../../ui/index.ts";
import { fileStem } from "../labels.ts";
import { commandFor } from "./command.ts";
import "../runs.css";

/** Elements along an edge, up to the most that the command takes. */
const FINER: Record<Shape, number[]> = { cube: [32, 48, 64], sheet: [128, 192, 256] };

export function RunFiner(): JSX.Element {
  return (
    <Fold card title="Run it finer" summary="on the command line">
      <ShownCommand />
    </Fold>
  );
}

function ShownCommand(): JSX.Element {
  const filled = filledCase.value;
  const shape = shapeOf(filled);
  const sizes = FINER[shape];
  const [chosen, choose] = useState(0);
  const next = sizes.find((size) => size > (filled.simulation?.elements ?? 0)) ?? sizes[2];
  const elements = sizes.includes(chosen) ? chosen : next;
  const change = { "simulation.elements": elements };
  const stem = fileStem({ case: withFields(filled, change) });
  const { line, file } = commandFor(withFields(validCase.value, change), stem);
  return (
    <>
      <Segmented
        label="Finer mesh"
        options={sizes.map((value) => ({ value, label: meshName(shape, value) }))}
        value={elements}
        onChange={choose}
      />
      {file && (
        <p>This case is too long to go into a command. Save it, and run the command beside it.</p>
      )}
      <code class="simulator-command">{line}</code>
      <div class="row">
        {file && <Button onClick={() => saveCase(file.case, file.name)}>Save the case file</Button>}
        <CopyButton text={() => line}>Copy the command</CopyButton>
      </div>
      <p class="hint">
        It writes the history as CSV, and the fields as a .pvd series for ParaView. To install the
        command, run <code>cargo install --locked --path .</code> in omegalab's source folder.
      </p>
    </>
  );
}
