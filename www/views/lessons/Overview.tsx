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
          Eight short lessons lead from the atoms to a puzzle in the laboratory. In each you make a
          prediction, try it on a live figure, and finish with two exercises.
        </p>
        <p>
          They follow the model of one research article, which they call “the paper”. The{" "}
          <a href="#/model">Model</a> page cites it.
        </p>
        <MaterialNote />
      </header>
      <div class="lesson-cards">
        {LESSONS.map(({ title, teaser }, number) => (
          <a class="card" href={`#/lessons/${number}`}>
            <Thumbnail number={number} />
            <span class="lesson-number">
              Lesson {number}
              {predictions[number] !== undefined && " · answered"}
            </span>
            <h2>{title}</h2>
            <p>{teaser}</p>
          </a>
        ))}
        <section class="card for-class">
          <h2>In front of a class</h2>
          <p>
            Every lesson also runs as slides, in large type and with live figures. Step through them
            with the arrow keys or a clicker.
          </p>
          <a class="button primary" href="#/lessons/0/present">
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
