import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { route } from "../../state/index.ts";
import { Button, emptyField, Results } from "../../ui/index.ts";
import type { Content } from "./lesson.ts";
import "./figures.css";

/** Where lessons.css puts the figure above the text. */
const narrowScreen = matchMedia("(max-width: 54rem) and (orientation: portrait)");
const isNarrow = signal(narrowScreen.matches);
narrowScreen.addEventListener("change", ({ matches }) => (isNarrow.value = matches));

/** A lesson's live part: its readings, its picture and its controls. */
export function Figure({ content }: { content: Content }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const controls = content.controls.filter(Boolean);
  const isFolded = isNarrow.value && controls.length > 1;
  return (
    <section class="card lesson-figure" aria-label="Live figure">
      <dl class={emptyField.value === null ? "readings" : "readings withheld"}>
        {content.readings.map(
          (reading) =>
            reading && (
              <div>
                <dt>{reading.label}</dt>
                <dd>{reading.value}</dd>
              </div>
            ),
        )}
      </dl>
      <Results class="lesson-picture">{content.figure}</Results>
      <div class="lesson-controls">{isFolded && !showsAll ? controls.slice(0, 1) : controls}</div>
      {isFolded && (
        <Button
          class="button more-controls"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? "Fewer controls" : "More controls"}
        </Button>
      )}
    </section>
  );
}

/**
 * In a plot's own ems, of which `share` is left once the controls have their room. A slide's type
 * grows with the screen, so one height fits every screen.
 */
export function plotHeight(share = 1): number {
  if (isNarrow.value) return 16;
  return share * (route.value.rest[1] === "present" ? 22 : 26);
}
