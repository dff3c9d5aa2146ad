import type { JSX } from "preact";
import { Button, Card, Checkbox, emptyField } from "../../ui/index.ts";
import { overlays, pinPresent, pins, present, unpin } from "./reports.ts";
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
      {isFull && <p class="hint">Remove a pin to keep another.</p>}
    </Card>
  );
}
