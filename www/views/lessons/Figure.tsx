import type { JSX } from "preact";
import { route } from "../../state/index.ts";
import { emptyField, Results } from "../../ui/index.ts";
import type { Content } from "./lesson.ts";
import "./figures.css";

/** A lesson's live part: its readings, its picture and its controls. */
export function Figure({ content }: { content: Content }): JSX.Element {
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
      <div class="lesson-controls">{content.controls}</div>
    </section>
  );
}

/** In a plot's own ems. A slide's type grows with the screen, so one height fits every screen. */
export function plotHeight(): number {
  return route.value.rest[1] === "present" ? 22 : 26;
}
