import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { answerText, checkAnswer, unitOf, type Verdict } from "./checkAnswer.ts";
import type { Exercise } from "./lesson.ts";

interface Props {
  number: number;
  exercise: Exercise;
}

/** A change of the page's unit or sign starts it afresh, as what was typed then means another thing. */
export function ExerciseCard(props: Props): JSX.Element {
  const { unit, sign } = display.value;
  return <Attempt key={`${props.number} ${unit} ${sign}`} {...props} />;
}

function Attempt({ number, exercise }: Props): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  const [isGivenUp, setGivenUp] = useState(false);
  const isSolved = isGivenUp || verdict?.isRight;
  const check = (): void => setVerdict(checkAnswer(typed, exercise, display.value));

  // Not a form, which a sandboxed frame would refuse to submit.
  return (
    <div class="exercise" role="group" aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>Exercise {number}</h2>
      <p id={`${id}-text`}>{exercise.text}</p>
      <div class="exercise-entry">
        <div class="number-box">
          <input
            type="text"
            autocomplete="off"
            spellcheck={false}
            aria-label={`Answer to exercise ${number}`}
            aria-describedby={`${id}-text ${id}-unit`}
            value={typed}
            onInput={({ currentTarget }) => {
              setTyped(currentTarget.value);
              setVerdict(null);
            }}
            onKeyDown={({ key }) => key === "Enter" && check()}
          />
          <span id={`${id}-unit`} class="unit">
            {unitOf(exercise, display.value)}
          </span>
        </div>
        <Button onClick={check}>Check</Button>
        <Button
          kind="quiet"
          aria-expanded={isGivenUp}
          onClick={() => {
            setGivenUp(!isGivenUp);
            setVerdict(null);
          }}
        >
          Solution
        </Button>
      </div>
      <p role="status" class={verdict?.isRight ? "exercise-reply right" : "exercise-reply"}>
        {verdict && <b>{verdict.reply} </b>}
        {isSolved && `${exercise.working} ${answerText(exercise, display.value)}.`}
      </p>
    </div>
  );
}
