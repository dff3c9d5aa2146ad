import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Choice, Question } from "./lesson.ts";

interface Props {
  question: Question;
  /** The index of the reader's choice, if one was made. */
  chosen: number | null | undefined;
  isRevealed: boolean;
  onChoose: (index: number) => void;
}

/** The question and its choices. They stay in place once it is answered, and keep the focus. */
export function Prediction({ question, chosen, isRevealed, onChoose }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="prediction" role="group" aria-labelledby={id}>
      <h2>Predict</h2>
      <p id={id}>{question.text}</p>
      {question.choices.map(({ label, isRight }, index) => {
        const outcome = !isRevealed ? "" : isRight ? "right" : index === chosen ? "wrong" : "other";
        return (
          <button
            type="button"
            class={`choice ${outcome}`}
            aria-disabled={isRevealed}
            onClick={() => isRevealed || onChoose(index)}
          >
            <span aria-hidden="true">
              {outcome === "right" ? "✓" : outcome === "wrong" ? "✗" : "ABC"[index]}
            </span>
            {label}
          </button>
        );
      })}
    </div>
  );
}

export function Verdict({ question, chosen }: Pick<Props, "question" | "chosen">): JSX.Element {
  const choice = question.choices[chosen ?? -1] as Choice | undefined;
  const lead = !choice ? "The answer:" : choice.isRight ? "Right:" : "Not so. The answer:";
  return (
    <>
      <p class="verdict">
        {lead} <b>{question.choices.find(({ isRight }) => isRight)?.label}.</b>
      </p>
      {choice && !choice.isRight && (
        <p class="reply">
          You chose “{choice.label}”. {choice.reply}
        </p>
      )}
    </>
  );
}
