/** A lesson as slides: its opening, its question, each passage, the real metal and the exercises. */
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { navigate } from "../../state/index.ts";
import { Button } from "../../ui/index.ts";
import { LESSONS } from "./catalogue.ts";
import { ExerciseCard } from "./Exercise.tsx";
import { Figure } from "./Figure.tsx";
import { Prediction, Verdict } from "./Prediction.tsx";
import { RealityCheck } from "./Reality.tsx";
import { predict, settings, show } from "./settings.ts";
import { ToolLink } from "./ToolLink.tsx";
import { useSlideKeys } from "./useSlideKeys.ts";
import "./presentation.css";

const OPENING = 1;
const QUESTION = 2;
const ANSWER = 3;
const EXERCISES = 2;

interface Props {
  number: number;
  /** From the address: a number from 1, or "end". */
  slide: string | undefined;
}

export function Presentation({ number, slide: named }: Props): JSX.Element {
  const lesson = LESSONS[number];
  const wanted = named === "end" ? Infinity : Math.max(Math.trunc(Number(named)) || 0, OPENING);
  const content = lesson.useContent(wanted >= ANSWER);
  const { opening, begins, ends, question, passages, link } = content;
  const reality = ANSWER + passages.length;
  const last = reality + EXERCISES;
  const slide = Math.min(wanted, last);
  const passage = slide >= ANSWER ? passages.at(slide - ANSWER) : undefined;
  const chosen = settings.predictions.value[number];
  const hasPrevious = slide > OPENING || number > 0;
  const hasNext = slide < last || number + 1 < LESSONS.length;

  useLayoutEffect(() => {
    const name = `${number}/${slide}`;
    const closing = slide >= reality ? (ends ?? passages[0].shows) : undefined;
    const shows = slide === OPENING ? begins : (passage?.shows ?? closing);
    if (settings.slide.value !== name) show({ slide: name, ...shows });
  }, [number, slide]);

  const goTo = (target: number, choice?: number): void =>
    batch(() => {
      navigate({ path: `lessons/${number}/present/${target}` });

      // An earlier reader's prediction is not this class's.
      if (slide === QUESTION && target === ANSWER) predict(number, choice);
    });
  const previous = (): void => {
    if (slide > OPENING) goTo(slide - 1);
    else if (hasPrevious) navigate({ path: `lessons/${number - 1}/present/end` });
  };
  const next = (): void => {
    if (slide < last) goTo(slide + 1);
    else if (hasNext) navigate({ path: `lessons/${number + 1}/present` });
  };
  const leave = (): void => {
    if (document.fullscreenElement) void document.exitFullscreen();
    navigate({ path: `lessons/${number}` });
    if (slide >= ANSWER) predict(number, chosen ?? null);
  };
  useSlideKeys({ previous, next, leave });

  return (
    <article class="presentation">
      <h1>
        <span class="lesson-number">{number}</span> {lesson.title}
      </h1>
      <div class="lesson-text" aria-live="polite">
        {slide === OPENING && opening}
        {slide === QUESTION && (
          <Prediction
            question={question}
            chosen={undefined}
            isRevealed={false}
            onChoose={(choice) => goTo(ANSWER, choice)}
          />
        )}
        {slide === ANSWER && <Verdict question={question} chosen={chosen} />}
        {passage?.text}
        {slide === reality - 1 && link && <ToolLink {...link} />}
        {slide === reality && <RealityCheck {...lesson.reality()} />}
        {slide > reality && (
          <ExerciseCard
            number={slide - reality}
            exercise={lesson.exercises()[slide - reality - 1]}
          />
        )}
      </div>
      <Figure content={content} />
      <nav aria-label="Slides">
        <Button aria-label="Previous slide" disabled={!hasPrevious} onClick={previous}>
          ←
        </Button>
        <Button aria-label="Next slide" disabled={!hasNext} onClick={next}>
          →
        </Button>
        <span class="hint">
          Slide {slide} of {last}
        </span>
        {document.fullscreenEnabled && (
          <Button kind="quiet" onClick={toggleFullScreen}>
            Full screen
          </Button>
        )}
        <Button kind="quiet" onClick={leave}>
          Exit
        </Button>
      </nav>
    </article>
  );
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else void document.documentElement.requestFullscreen();
}
