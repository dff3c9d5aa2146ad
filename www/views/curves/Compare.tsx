import type { JSX } from "preact";
import { Button, Card, Checkbox, emptyField } from "../../ui/index.ts";
import { membersOf, type Sweep } from "../../sweep/sweep.ts";
import { SweepControl } from "../../sweep/SweepControl.tsx";
import { bulkCase, overlays, pinPresent, pins, present, unpin } from "./reports.ts";
import { sweep, sweptCurves } from "./reports.ts";
import { MOST_PINS } from "./settings.ts";

/** The other model options to overlay, and curves that are kept while the case changes. */
export function Compare(): JSX.Element {
  const isFull = pins.value.length >= MOST_PINS;
  return (
    <Card
      title="Compare with"
      actions={
        <Button
          disabled={isFull || emptyField.value !== null || !present.value.value}
          onClick={pinPresent}
        >
          Pin this curve
        </Button>
      }
    >
      <div>
        {overlays.map(({ shown, label }) => (
          <Checkbox label={label.value} checked={shown.value} onChange={shown.set} />
        ))}
      </div>
      {pins.value.map(({ label, colour, outcome }, index) => (
        <div class="curve-pin" style={{ "--colour": `var(--${colour})` }}>
          <span>
            {label}
            {outcome.error && ` cannot be drawn: ${outcome.error.message}`}
          </span>
          <Button kind="quiet" aria-label={`Remove pin ${index + 1}`} onClick={() => unpin(index)}>
            Remove
          </Button>
        </div>
      ))}
      <p class="hint">
        {isFull
          ? "Remove a pin to keep another."
          : "A pinned curve stays while you change the case."}
      </p>
    </Card>
  );
}

export function SweepCurves(): JSX.Element {
  const begin = (next: Sweep): void => {
    // This throws for a bad value, and the sweep in use then stays.
    membersOf(next, bulkCase.value, "curves");
    sweep.set(next);
  };
  return (
    <SweepControl
      view="curves"
      first={bulkCase.value.loading?.anvil ? "differential" : "interaction"}
      sweep={sweep.value}
      problem={sweptCurves.value.error?.message}
      onSweep={begin}
    >
      {sweep.value && <Button onClick={() => sweep.set(null)}>Remove the sweep</Button>}
    </SweepControl>
  );
}
