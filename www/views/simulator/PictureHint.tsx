/** What a click or a drag will do to the run, what the last one did, and the way back. */
import type { JSX } from "preact";
import { shapeOf } from "../../simulation/mesh.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { grainText } from "../../simulation/RunPicture.tsx";
import { editCase } from "../../state/index.ts";
import { Button } from "../../ui/index.ts";
import { runOptions } from "./settings.ts";
import { start } from "./store.ts";

/** Less ω than this is none to the eye. */
const TRACE = 1e-3;

interface Props {
  run: Run;
  /** The grain that is shown alone. */
  grain: number | null;
  isFixed: boolean;
  picksGrain: boolean;
}

export function PictureHint(props: Props): JSX.Element {
  const { run, grain, isFixed } = props;
  const fate = nucleusFate(run);
  return (
    <div class="simulator-hint">
      <p class="hint" aria-live="polite">
        {grain !== null && <strong>{grainText(run, grain)}. </strong>}
        {fate ? <strong>{fate}</strong> : advice(props)}
      </p>
      {!isFixed && run.target.value !== null && (
        <Button kind="quiet" onClick={() => undo(run)}>
          Undo my changes
        </Button>
      )}
    </div>
  );
}

function advice({ run, grain, isFixed, picksGrain }: Props): string {
  const isSheet = shapeOf(run.case) === "sheet";
  if (picksGrain && isSheet)
    return grain === null
      ? "Click or tap a grain to see it alone, with its own averages."
      : "Click or tap it again to see all grains.";
  if (isFixed)
    return "A kept, swept or saved run stays as it is. Start a new one to load it by hand.";
  if (run.isCatchingUp.value) return "One moment: the run is being repeated up to this frame…";
  return isSheet
    ? "Click or tap the sheet to plant a nucleus of ω; at too low a load it dissolves. Planting or loading by hand drops the later frames."
    : "Drag the load to take over from this frame. That drops the later frames.";
}

/** Says so once a planted nucleus has come to nothing. */
function nucleusFate({ beforeNucleus, status, history }: Run): string | null {
  const [before, c] = [beforeNucleus.value, history.value.at(-1)?.c ?? 0];
  if (before === null || status.value !== "finished" || c > before + TRACE) return null;
  return c < TRACE
    ? "Your nucleus dissolved, as the load is too low. Raise the load, and plant another."
    : "Your nucleus added no ω: it dissolved, or that place was ω already.";
}

/** Runs the case again as it was before the hand took over. */
function undo({ original }: Run): void {
  start([original], runOptions());
  editCase({
    "simulation.protocol": original.simulation?.protocol,
    "simulation.from_load": original.simulation?.from_load,
    "loading.until": original.loading?.until,
    "loading.unload": original.loading?.unload,
  });
}
