import type { JSX } from "preact";
import type { Run } from "../../../simulation/run/Run.ts";
import { usePlayback } from "../../../simulation/run/usePlayback.ts";
import { Sheet } from "../../../simulation/sheet/Sheet.tsx";
import { dragging } from "./dragging.ts";

/** An enlarged deformation would turn the band away from its angle. */
const DISPLAY = { field: "omega", magnification: 1 } as const;
const ARROWS = [-24, 0, 24].map((y) => `M-50,${y}h7l-3-2.5m3,2.5-3,2.5`).join("");

interface Props {
  run: Run;
  /** The reader's guess at the band's angle from the load, in degrees. */
  angle: number | null;
  /** The angle of the directions that keep their length, if they are to be marked. */
  fit: number | null;
  onGuess: (angle: number) => void;
}

/** The sheet under its load, with a line that the reader turns. */
export function GuessedSheet({ run, angle, fit, onGuess }: Props): JSX.Element {
  usePlayback(run);
  const [layout, frame] = [run.layout.value, run.frameStore.frame];
  const guess = ([right, up]: readonly number[]): void =>
    onGuess(Math.round((Math.atan2(Math.abs(up), Math.abs(right)) * 180) / Math.PI));
  return (
    <figure>
      <div class="guessed-sheet">
        {layout && frame && <Sheet layout={layout} frame={frame} display={DISPLAY} />}
        <svg
          class="picture draggable"
          viewBox="-51 -51 102 102"
          aria-hidden="true"
          {...dragging(guess)}
        >
          <path class="load" d={ARROWS} />
          <path class="load" d={ARROWS} transform="scale(-1)" />
          {bothWays("guess", angle)}
          {bothWays("fit", fit)}
        </svg>
      </div>
      <figcaption>
        Grey is α, and violet is ω.{fit !== null && " The solid lines keep their length."}
        {/* It keeps its room, or the sheet would move under the hand that makes the first guess. */}
        <div style={{ visibility: angle === null ? "hidden" : undefined }}>
          Dashes show your guess, both ways.
        </div>
      </figcaption>
    </figure>
  );
}

function bothWays(kind: string, angle: number | null): JSX.Element[] {
  const turns = angle === null ? [] : [angle, -angle];
  return turns.map((turn) => <path class={kind} d="M-36 0H36" transform={`rotate(${turn})`} />);
}
