import { historyCsv, type Layout } from "omegalab";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { allParameters, csvFooter } from "../../../plot/parameters.ts";
import { withPngText } from "../../../plot/pngText.ts";
import { Button, Card, download, Note } from "../../../ui/index.ts";
import { fileStem } from "../labels.ts";
import { roundingNote } from "../../../simulation/run/packedFrame.ts";
import type { Snapshot } from "../../../simulation/run/recorder.ts";
import { unpackRow } from "../../../simulation/run/rows.ts";
import type { Run } from "../../../simulation/run/Run.ts";
import { chosenDisplay, settings } from "../settings.ts";
import { picture, stagesOf } from "./pictures.ts";
import { snapshotVti, zipSeries } from "./series.ts";

interface Format {
  label: string;
  ending: string;
  /** `snapshot` is the frame at the playhead. */
  make: (run: Run, layout: Layout, snapshot: Snapshot) => BlobPart | Promise<BlobPart>;
}

const FORMATS: Format[] = [
  {
    label: "History (CSV)",
    ending: ".csv",
    make: (run) =>
      historyCsv(run.case, run.history.value.map(unpackRow)) +
      csvFooter({ of: "simulation", case: run.case }),
  },
  {
    label: "This frame (.vti)",
    ending: ".vti",
    make: snapshotVti,
  },
  {
    label: "All frames (.pvd)",
    ending: ".zip",
    make: (run, layout) => zipSeries(run, layout, fileStem(run)),
  },
  {
    label: "This view (PNG)",
    ending: ".png",
    make: (run, layout, snapshot) => asShown(run, layout, [snapshot]),
  },
  {
    label: "Strip of stages (PNG)",
    ending: "-stages.png",
    make: (run, layout) =>
      asShown(run, layout, stagesOf(run, chosenDisplay(run.expanded, layout).grain)),
  },
];

export function Exports({ run }: { run: Run }): JSX.Element {
  const [busy, setBusy] = useState<Format | null>(null);
  const [fault, setFault] = useState("");
  const first = run.frameStore.snapshots.value.at(0);
  const save = async (format: Format): Promise<void> => {
    const [layout, snapshot] = [run.layout.value, run.frameStore.snapshot];
    if (!layout || !snapshot || busy) return;
    setBusy(format);
    setFault("");
    try {
      download(fileStem(run) + format.ending, await format.make(run, layout, snapshot));
    } catch (error) {
      setFault(`${format.label} could not be saved. ${(error as Error).message}`);
    }
    setBusy(null);
  };
  return (
    <Card title="Export">
      <div class="row">
        {FORMATS.map((format) => (
          <Button disabled={!first} onClick={() => void save(format)}>
            {busy === format ? "Saving…" : format.label}
          </Button>
        ))}
      </div>
      {fault && <Note kind="error">{fault}</Note>}
      <p class="hint">
        ParaView opens .vti and .pvd files. The series comes as a zip archive. These files and the
        history are always in GPa, with tension positive. {first && roundingNote(first)}
      </p>
    </Card>
  );
}

async function asShown(run: Run, layout: Layout, snapshots: Snapshot[]): Promise<Blob> {
  const png = await picture(
    run,
    layout,
    snapshots,
    chosenDisplay(run.expanded, layout),
    settings.pose.value,
  );
  return withPngText(png, allParameters({ of: "simulation", case: run.case }).join("\n"));
}
