import type { JSX } from "preact";
import { Button, fixed } from "../ui/index.ts";
import { loadText } from "../loading/quantities.ts";
import type { Run } from "./run/Run.ts";
import "./timeline.css";

/** Scrubs and replays a run's frames. */
export function Timeline({ run }: { run: Run }): JSX.Element {
  const { frameStore, row } = run;
  const last = Math.max(frameStore.snapshots.value.length - 1, 0);
  const isPlaying = frameStore.motion.value !== "stopped";
  const place = row ? `${fixed(100 * row.c, 0)}% ω at ${loadText(run.case, row.load)}` : "";
  return (
    <div class="timeline">
      <Button
        aria-label={isPlaying ? "Stop playing" : "Play"}
        disabled={last === 0}
        onClick={() =>
          isPlaying ? frameStore.seek(frameStore.position.value) : frameStore.replay()
        }
      >
        <svg viewBox="0 0 12 12" aria-hidden="true">
          <path d={isPlaying ? "M2 1h3v10H2zM7 1h3v10H7z" : "M2.5 1l8 5-8 5z"} />
        </svg>
      </Button>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={place}
        min={0}
        max={last}
        value={Math.round(frameStore.position.value)}
        disabled={last === 0}
        onInput={({ currentTarget }) => frameStore.seek(currentTarget.valueAsNumber)}
      />
      <span class="timeline-place">{place}</span>
    </div>
  );
}
