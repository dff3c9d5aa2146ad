/** A lesson as a page, to read at one's own pace. */
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { LESSONS } from "./catalogue.ts";
import { ExerciseCard } from "./Exercise.tsx";
import { Figure } from "./Figure.tsx";
import type { Lesson } from "./lesson.ts";
import { Prediction, Verdict } from "./Prediction.tsx";
import { RealityCheck } from "./Reality.tsx";
import { isShown, predict, settings, show } from "./settings.ts";
import { ToolLink } from "./ToolLink.tsx";
import { MaterialNote } from "./MaterialNote.tsx";

export function Reading({ number }: { number: number }): JSX.Element {
  const lesson = LESSONS[number];
  const chosen = settings.predictions.value[number];
  const isRevealed = chosen !== undefined;
  const content = lesson.useContent(isRevealed);
  const { opening, begins, question, passages, link } = content;

  const answer = (choice: number | null | undefined): void =>
    batch(() => {
      predict(number, choice);
      show(choice === undefined ? { ...passages[0].shows, ...begins } : passages[0].shows);
    });

  return (
    <article class="lesson">
      <header>
        <div>
          <span class="lesson-number">
            <a href="#/lessons">Lessons</a> · Lesson {number}
          </span>
          <h1>{lesson.title}</h1>
          <MaterialNote />
        </div>
        <a class="button" href={`#/lessons/${number}/present`}>
          Present
        </a>
      </header>
      <div class="lesson-body">
        <div class="lesson-text">
          {opening}
          <Prediction
            question={question}
            chosen={chosen}
            isRevealed={isRevealed}
            onChoose={answer}
          />
          <Button kind="quiet" onClick={() => answer(isRevealed ? undefined : null)}>
            {isRevealed ? "Ask again" : "Skip to the answer"}
          </Button>
          <div class="lesson-outcome" role="status">
            {isRevealed && <Verdict question={question} chosen={chosen} />}
          </div>
        </div>
        <div class="lesson-stage">
          <Figure content={content} />
        </div>
        {isRevealed && (
          <div class="lesson-text">
            {passages.map(({ text, shows }) => (
              <div class="passage">
                {text}
                <Button aria-pressed={isShown(shows)} onClick={() => show(shows)}>
                  Show me
                </Button>
              </div>
            ))}
            {link && <ToolLink {...link} />}
          </div>
        )}
      </div>
      <div class="lesson-text">
        {isRevealed && <Ending lesson={lesson} />}
        <nav aria-label="Lessons">
          {number > 0 && <a href={`#/lessons/${number - 1}`}>Previous</a>}
          {number + 1 < LESSONS.length ? (
            <a href={`#/lessons/${number + 1}`}>Next: {LESSONS[number + 1].title}</a>
          ) : (
            <a href="#/model">Next: the model in full</a>
          )}
        </nav>
      </div>
    </article>
  );
}

/** Memoised, so that a drag in the figure does not compute the exercises again. */
function Ending({ lesson }: { lesson: Lesson }): JSX.Element {
  return useMemo(
    () => (
      <>
        <RealityCheck {...lesson.reality()} />
        {lesson.exercises().map((exercise, index) => (
          <ExerciseCard number={index + 1} exercise={exercise} />
        ))}
      </>
    ),
    [lesson, display.value],
  );
}
