/** A lesson as a page, to read at one's own pace. */
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../../ui/index.ts";
import { LESSONS } from "./catalogue.ts";
import { Figure } from "./Figure.tsx";
import { Prediction, Verdict } from "./Prediction.tsx";
import { isShown, predict, settings, show, type Controls } from "./settings.ts";
import { ToolLink } from "./ToolLink.tsx";
import { MaterialNote } from "./MaterialNote.tsx";

export function Reading({ number }: { number: number }): JSX.Element {
  const lesson = LESSONS[number - 1];
  const chosen = settings.predictions.value[number];
  const isRevealed = chosen !== undefined;
  const content = lesson.useContent(isRevealed);
  const { opening, question, passages, link } = content;
  const figure = useRef<HTMLDivElement>(null);

  const answer = (choice: number | null | undefined): void =>
    batch(() => {
      predict(number, choice);
      show(passages[0].shows);
    });
  const bringIntoView = (controls: Controls): void => {
    show(controls);
    figure.current?.scrollIntoView({ block: "nearest" });
  };

  return (
    <article class="lesson">
      <header>
        <div>
          <span class="lesson-number">
            <a href="#/lessons">Lessons</a> · {number} of {LESSONS.length}
          </span>
          <h1>{lesson.title}</h1>
          <MaterialNote />
        </div>
        <a class="button" href={`#/lessons/${number}/present`}>
          Present
        </a>
      </header>
      <div class="lesson-text">
        {opening}
        <Prediction question={question} chosen={chosen} isRevealed={isRevealed} onChoose={answer} />
        <div class="lesson-outcome">
          <div role="status">{isRevealed && <Verdict question={question} chosen={chosen} />}</div>
          <Button kind="quiet" onClick={() => answer(isRevealed ? undefined : null)}>
            {isRevealed ? "Ask again" : "Skip to the answer"}
          </Button>
        </div>
      </div>
      <div class="lesson-stage" ref={figure}>
        <Figure content={content} />
      </div>
      <div class="lesson-text">
        {isRevealed && (
          <>
            {passages.map(({ text, shows }) => (
              <div class="passage">
                {text}
                <Button aria-pressed={isShown(shows)} onClick={() => bringIntoView(shows)}>
                  Show me
                </Button>
              </div>
            ))}
            <ToolLink {...link} />
          </>
        )}
        <nav aria-label="Lessons">
          {number > 1 && <a href={`#/lessons/${number - 1}`}>Previous</a>}
          {number < LESSONS.length ? (
            <a href={`#/lessons/${number + 1}`}>Next: {LESSONS[number].title}</a>
          ) : (
            <a href="#/model">Next: the model in full</a>
          )}
        </nav>
      </div>
    </article>
  );
}
