import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { attempt, caseError, filledCase, validCase } from "../state/index.ts";
import { Button, emptyField, Fold } from "../ui/index.ts";
import { digitsOf, PARAMETERS, unitOf, type SweptView } from "./parameters.ts";
import type { Sweep } from "./sweep.ts";
import { MOST_VALUES, parseValues } from "./values.ts";
import "./sweep.css";

interface Props {
  view: SweptView;
  /** The sweep in use. */
  sweep: Sweep | null;
  /** Why that cannot be shown, if it cannot. */
  problem?: string;
  /** Throws, with the cause, to refuse. */
  onSweep: (sweep: Sweep) => void;
  /** The parameter that is offered first. */
  first: string;
  /** Further buttons. */
  children?: ComponentChildren;
}

/** Chooses a parameter and its values, in the page's units. */
export function SweepControl(props: Props): JSX.Element {
  const { sweep } = props;
  const summary = sweep && `${PARAMETERS[sweep.parameter].name}, ${sweep.values.length} values`;
  return (
    <Fold card title="Sweep a parameter" summary={summary} open={sweep !== null}>
      <Fields {...props} />
    </Fold>
  );
}

function Fields({ view, sweep, problem, onSweep, first, children }: Props): JSX.Element {
  const id = useId();
  const filled = filledCase.value;
  const [chosen, choose] = useState<string | null>(null);
  const offered = Object.entries(PARAMETERS).filter(
    ([, { applies }]) => applies?.(filled, view) ?? true,
  );
  const wanted = chosen ?? sweep?.parameter ?? first;
  const [key, parameter] = offered.find(([each]) => each === wanted) ?? offered[0];
  const { unit, factor } = unitOf(parameter, filled);

  const [typed, setTyped] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  // What was typed would mean something else for another parameter, or in another unit.
  useLayoutEffect(() => {
    setTyped(null);
    setRefusal(null);
  }, [key, unit, sweep]);
  const values =
    sweep?.parameter === key
      ? sweep.values
      : parameter.suggested(filled).map((value) => Number(value.toPrecision(4)));
  const text = typed ?? values.map((value) => digitsOf(factor * value)).join("  ");

  const isBlocked = Boolean(caseError.value ?? emptyField.value);
  const submit = (): void => {
    if (isBlocked) return;
    const { error } = attempt(() => {
      const shown = parseValues(text, parameter.integer);
      const inCase = (value: number): number =>
        factor === 1 ? value : Number((value / factor).toPrecision(14));
      onSweep({ parameter: key, values: shown.map(inCase) });
    });
    setRefusal(error?.message ?? null);
  };
  const message = refusal ?? problem;

  return (
    <>
      <div class="field">
        <label for={`${id}-parameter`} class="field-label">
          Parameter
        </label>
        <select
          id={`${id}-parameter`}
          value={key}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {[...new Set(offered.map(([, { group }]) => group))].map((group) => (
            <optgroup key={group} label={group}>
              {offered
                .filter(([, each]) => each.group === group)
                .map(([value, { label }]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </div>
      <div class="field">
        <label for={`${id}-values`} class="field-label">
          Values, up to {MOST_VALUES}
        </label>
        <div class={`number-box sweep-values ${refusal ? "invalid" : ""}`}>
          <input
            id={`${id}-values`}
            type="text"
            autocomplete="off"
            spellcheck={false}
            value={text}
            aria-invalid={Boolean(refusal)}
            aria-describedby={`${id}-unit ${id}-error`}
            onInput={({ currentTarget }) => {
              setTyped(currentTarget.value);
              setRefusal(null);
            }}
            onKeyDown={(event) => event.key === "Enter" && submit()}
          />
          <span id={`${id}-unit`} class="unit" hidden={!unit}>
            {unit}
          </span>
        </div>
      </div>
      <p id={`${id}-error`} class="field-error" role="alert" hidden={!message}>
        {message}
      </p>
      {parameter.movesOnset && validCase.value.material?.hydrostatic_start != null && (
        <p class="hint">
          Your hydrostatic onset is not held in this sweep. It moves with the value.
        </p>
      )}
      <div class="row">
        <Button kind="primary" disabled={isBlocked} onClick={submit}>
          Sweep
        </Button>
        {children}
      </div>
    </>
  );
}
