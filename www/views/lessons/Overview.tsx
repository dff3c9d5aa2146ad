import type { JSX } from "preact";
import { Button, Note } from "../../ui/index.ts";
import { LESSONS } from "./catalogue.ts";
import { settings } from "./settings.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import { MaterialNote } from "./MaterialNote.tsx";
import "./overview.css";

export function Overview({ isLost }: { isLost: boolean }): JSX.Element {
  const predictions = settings.predictions.value;
  return (
    <div class="lessons-overview">
      {isLost && <Note kind="warning">There is no such lesson. Here are all of them.</Note>}
      <header>
        <h1>How stress turns α zirconium into ω</h1>
        <p>
          Seven short lessons, from one crystal cell to a puzzle in the laboratory. In each, make a
          prediction, then try it on a live figure.
        </p>
        <MaterialNote />
      </header>
      <div class="lesson-cards">
        {LESSONS.map(({ title, teaser }, index) => (
          <a class="card" href={`#/lessons/${index + 1}`}>
            <Thumbnail number={index + 1} />
            <span class="lesson-number">
              Lesson {index + 1}
              {predictions[index + 1] !== undefined && " · answered"}
            </span>
            <h2>{title}</h2>
            <p>{teaser}</p>
          </a>
        ))}
        <section class="card for-class">
          <h2>In front of a class</h2>
          <p>
            The same lessons as slides, in large type. Step with the arrow keys or a clicker; the
            figures stay live.
          </p>
          <a class="button primary" href="#/lessons/1/present">
            Present
          </a>
          {Object.keys(predictions).length > 0 && (
            <Button onClick={() => settings.predictions.set({})}>Clear my answers</Button>
          )}
        </section>
      </div>
    </div>
  );
}
