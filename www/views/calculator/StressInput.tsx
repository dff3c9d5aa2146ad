import { stressForms } from "omegalab";
import type { JSX } from "preact";
import { useCallback, useEffect, useId, useRef, useState } from "preact/hooks";
import { summary } from "../../editors/material.ts";
import { ImportPanel, offerText } from "../../import/index.tsx";
import { bound, draftCase, editCase } from "../../state/index.ts";
import {
  Button,
  Card,
  FieldError,
  fixed,
  Miller,
  Note,
  NumberField,
  overbars,
  Segmented,
  Sym,
} from "../../ui/index.ts";
import { useFieldFault } from "../../ui/Results.tsx";
import { caseWithLoadAxis, DifferentialSlider, forgetLoadAxis } from "./DifferentialSlider.tsx";
import { compose, forms, isAlongAxis3, loadName, setStress, slope } from "./reports.ts";
import { isPolycrystal } from "./texture.ts";
import { settings } from "./settings.ts";
import { StressSlider, TensorFields, withComponent } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";

const FORMS = [
  { value: "anvil", label: "Anvil cell" },
  { value: "tensor", label: "Tensor" },
  { value: "deviator", label: "Pressure + deviator" },
] as const;

const COMMON_DIRECTIONS = ["[0001]", "[11-20]", "[10-10]", "[11-23]"];

/** The ways to say the stress. Each shows the one stress of the case, so they keep in step. */
export function StressInput(): JSX.Element {
  const form = settings.form.value;
  // The other forms show the growth only once there is one, and keep it while it is retyped.
  const hasGrowth = useRef(false);
  hasGrowth.current = slope.value !== 0 || (form !== "anvil" && hasGrowth.current);
  return (
    <Card title="Stress">
      <Segmented
        label="Way to give the stress"
        hideLabel
        options={FORMS}
        {...bound(settings.form)}
      />
      {form === "anvil" && <AnvilForm />}
      {form === "tensor" && <TensorForm />}
      {form === "deviator" && <DeviatorForm />}
      {form !== "anvil" && hasGrowth.current && <Growth />}
      <FieldError field="stress" />
      <ImportPanel onStress={showImported} defaults={pasteDefaults()} />
    </Card>
  );
}

/** The anvil form would show only an approximation of a general stress. */
function showImported(stress: number[][]): void {
  setStress(stress);
  if (settings.form.value === "anvil" && !forms.value.anvil.exact) settings.form.set("tensor");
}

/** Bare numbers that are pasted mean what they would if typed. */
function pasteDefaults() {
  const default_sign = `${display.value.positive}-positive` as const;
  return { default_unit: display.value.unit, default_sign };
}

function importPasted(text: string): void {
  offerText(text, pasteDefaults());
}

function PressureSlider(): JSX.Element {
  return (
    <StressSlider
      label="Pressure"
      symbol={<Sym of="pressure" unit={display.value.unit} />}
      value={forms.value.pressure}
      min={0}
      max={10}
      onChange={(pressure) => compose({ pressure })}
      onPasteText={importPasted}
    />
  );
}

function AnvilForm(): JSX.Element {
  const { anvil, pressure } = forms.value;
  const { note } = summary.value;
  const held = caseWithLoadAxis();
  useEffect(() => forgetLoadAxis, []);
  const setDirection = (direction: string): string | undefined => {
    const fault = compose({ direction });
    if (!fault) forgetLoadAxis();
    return fault;
  };
  return (
    <>
      <PressureSlider />
      <DifferentialSlider />
      <Growth />
      {!isPolycrystal.value && (
        <>
          <LoadDirection
            direction={(held ? stressForms(held).anvil : anvil).direction}
            onChange={setDirection}
          />
          {note && <Note kind="warning">{note}</Note>}
        </>
      )}
      {isPolycrystal.value && anvil.exact && !isAlongAxis3.value && (
        <Note kind="warning">
          This load is not along sample axis 3, the centre of the pole figure.{" "}
          <Button onClick={() => compose({ differential: anvil.differential, pressure }, {})}>
            Load along axis 3
          </Button>
        </Note>
      )}
      {!anvil.exact && (
        <Note kind="warning">
          The present stress is not symmetric about one axis. These are the nearest values, and
          changing <i>t</i> or the direction replaces it.
        </Note>
      )}
    </>
  );
}

function Growth(): JSX.Element {
  const path = "sample.differential_slope";
  return (
    <div class="inline-field">
      <NumberField
        label={
          <>
            <i>t</i> grows with pressure by
          </>
        }
        name="t grows with pressure by"
        unit="× p"
        step={0.01}
        placeholder="0"
        value={draftCase.value.sample?.differential_slope ?? null}
        field={path}
        onChange={(value) => editCase({ [path]: value })}
        onClear={() => editCase({ [path]: undefined })}
      />
      {slope.value !== 0 && (
        <p class="hint">
          {isAlongAxis3.value ? `So ${loadName()}.` : "This adds to t along sample axis 3."}
          {(settings.form.value !== "anvil" || !isAlongAxis3.value) &&
            " The deviator above is that at zero pressure."}
        </p>
      )}
    </div>
  );
}

interface DirectionProps {
  direction: ReturnType<typeof stressForms>["anvil"]["direction"];
  /** Returns why the text was refused, if it was. */
  onChange: (text: string) => string | undefined;
}

function LoadDirection({ direction, onChange }: DirectionProps): JSX.Element {
  const id = useId();
  const present = direction.vector.join();
  // What was typed stays until the direction changes from elsewhere.
  const [typed, setTyped] = useState<{ text: string; fault?: string; for: string } | null>(null);
  const draft = typed?.for === present ? typed : null;
  const enter = (text: string): void => {
    const fault = onChange(text);
    setTyped({ text, fault, for: fault ? present : forms.peek().anvil.direction.vector.join() });
  };
  useFieldFault(draft?.text.trim() === "", {
    name: "Load along crystal direction",
    isEmpty: true,
    undo: useCallback(() => setTyped(null), []),
  });
  const isExact = direction.off_deg < 0.05;
  return (
    <div class="field suggesting">
      <div class="load-direction">
        <label for={id}>Load along crystal direction</label>
        <input
          id={id}
          class="text-box"
          autocomplete="off"
          spellcheck={false}
          value={draft?.text ?? overbars(direction.label)}
          aria-invalid={Boolean(draft?.fault)}
          aria-describedby={`${id}-note`}
          onInput={({ currentTarget }) => enter(currentTarget.value)}
        />
      </div>
      <p id={`${id}-note`} class={draft?.fault ? "field-error" : "hint"} aria-live="polite">
        {draft?.fault ??
          (!isExact && (
            <Miller text={`The load is ${fixed(direction.off_deg, 1)}° from ${direction.label}.`} />
          ))}
      </p>
      {/* Safari gives a pressed button no focus, which would close these before the click. */}
      <div class="chips" onMouseDown={(event) => event.preventDefault()}>
        {COMMON_DIRECTIONS.map((label) => (
          <Button
            aria-pressed={isExact && label === direction.label}
            aria-label={label}
            onClick={() => enter(overbars(label))}
          >
            <Miller text={label} />
          </Button>
        ))}
      </div>
    </div>
  );
}

function TensorForm(): JSX.Element {
  const { unit } = display.value;
  return (
    <>
      <TensorFields
        name="Stress"
        field="stress"
        tensor={draftCase.value.stress ?? forms.value.stress}
        onChange={setStress}
        onPasteText={importPasted}
      />
      <p class="hint">
        The stress <Sym of="stress" unit={unit} /> is in {unit}, along sample axes 1, 2 and 3, and
        positive in {display.value.positive}. Paste a whole tensor or a program's output into any
        cell.
      </p>
    </>
  );
}

const DEVIATOR_COMPONENTS = [
  [0, 0],
  [1, 1],
  [0, 1],
  [0, 2],
  [1, 2],
];

function DeviatorForm(): JSX.Element {
  const { deviator, von_mises } = forms.value;
  const { unit, sign, text } = display.value;
  const setComponent = (i: number, j: number, value: number): void => {
    const next = withComponent(deviator, i, j, value);
    next[2][2] = -next[0][0] - next[1][1];
    compose({ deviator: next });
  };
  return (
    <>
      <PressureSlider />
      <p class="hint">
        The deviator <i>S</i> is the stress less its pressure, in sample axes.
      </p>
      <div class="compact-sliders">
        {DEVIATOR_COMPONENTS.map(([i, j]) => (
          <StressSlider
            label={`Deviator S${i + 1}${j + 1}`}
            hideLabel
            symbol={<Sym of="deviator" index={`${i + 1}${j + 1}`} unit={unit} />}
            isComponent
            value={deviator[i][j]}
            min={-1}
            max={1}
            onChange={(value) => setComponent(i, j, value)}
          />
        ))}
      </div>
      <div class="card-head">
        <p class="hint">
          <Sym of="deviator" index="33" unit={unit} /> = {text(sign * deviator[2][2])}, von Mises
          stress <Sym of="vonMises" unit={unit} /> = {text(von_mises)}
        </p>
        <Button kind="quiet" onClick={() => compose({ von_mises: 0 })}>
          Make hydrostatic
        </Button>
      </div>
    </>
  );
}
