import { checkCase } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase } from "../../state/index.ts";
import { NumberField } from "../../ui/index.ts";
import { StressField } from "../../ui/StressField.tsx";
import { Notation } from "../../ui/Sym.tsx";
import { display } from "../../ui/units.ts";
import { isZirconium } from "../../editors/material.ts";
import { curve } from "./reports.ts";

const EDGES = ["a_α", "c_α", "a_ω", "c_ω"];

/** The rest of `sample`: what few users know of theirs, and what a fit writes. */
export function SampleDetails(): JSX.Element {
  const { sample } = draftCase.value;
  const strength = curve.value.value?.strength;
  const optional = (name: "scatter" | "strength" | "final_fraction") => ({
    min: 0,
    value: sample?.[name] ?? null,
    field: `sample.${name}`,
    onChange: (value: number) => editCase({ [`sample.${name}`]: value }),
    onClear: () => editCase({ [`sample.${name}`]: undefined }),
  });
  const errors = sample?.lattice_errors ?? defaultErrors();
  return (
    <>
      <div class="inline-field">
        <StressField label="Scatter of the onset" placeholder="0" {...optional("scatter")} />
        <p class="hint">
          Defects make grains start at different pressures. This is their standard deviation.
        </p>
      </div>
      <div class="inline-field">
        <NumberField
          label="Final ω fraction"
          placeholder="1"
          step={0.01}
          {...optional("final_fraction")}
        />
      </div>
      <div class="inline-field">
        <StressField
          label="Strength of the sample"
          placeholder={strength == null ? "none" : display.value.digits(strength)}
          {...optional("strength")}
        />
        <p class="hint">
          This is the von Mises stress at which the sample yields.{" "}
          {isZirconium.value
            ? "Left empty, it is the measured strength of hardened zirconium for a polycrystal, and the estimated strength of a hardened grain for one crystal."
            : "We have no source for titanium's strength, so there is no default."}
        </p>
      </div>
      <fieldset class="editor-group">
        <legend>Errors of the lattice parameters</legend>
        <div class="fields pairs">
          {EDGES.map((edge, index) => (
            <NumberField
              label={<Notation text={edge} />}
              name={`Error of ${edge.replace("_", " of ")}`}
              unit="Å"
              min={0}
              step={0.001}
              value={errors[index]}
              field={`sample.lattice_errors[${index}]`}
              onChange={(error) => editCase({ "sample.lattice_errors": errors.with(index, error) })}
            />
          ))}
        </div>
        <p class="hint">
          These standard errors of the cell edges a and c are taken as independent. They give the ±
          of the shift.
        </p>
      </fieldset>
    </>
  );
}

function defaultErrors(): number[] {
  return checkCase({ sample: {} }).sample?.lattice_errors ?? [];
}
