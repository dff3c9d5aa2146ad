import type { JSX } from "preact";
import { TextEntry } from "../../import/TextEntry.tsx";
import { notice } from "../../state/index.ts";
import { Card, LOAD_FAILURE, onDemand } from "../../ui/index.ts";
import { removedRun, runs, tables } from "./state.ts";

const RunList = onDemand<object>(async () => (await import("./RunList.tsx")).RunList);
const Fits = onDemand<object>(async () => (await import("./Fits.tsx")).Fits);

async function offer(content: Blob): Promise<boolean> {
  const reader = await import("./read.ts").catch(() => void (notice.value = LOAD_FAILURE));
  return reader ? reader.offerRun(content) : false;
}

/** Takes tables of the ω fraction against pressure, and fits them. */
export function MeasuredRuns(): JSX.Element {
  const count = runs.value.length;
  return (
    <Card title="Your measured runs" class="measured-runs">
      <div class="stack" data-takes="run">
        <TextEntry
          label="Table of a measured run"
          rows={2}
          action="Add the run"
          placeholder={`Paste ${count ? "another" : "a"} table: pressure,\nω fraction and perhaps its error`}
          onText={(text) => offer(new Blob([text]))}
          onFile={offer}
        />
        {(count > 0 || tables.value.length > 0 || removedRun.value) && <RunList />}
        {count > 0 && <Fits />}
      </div>
    </Card>
  );
}
