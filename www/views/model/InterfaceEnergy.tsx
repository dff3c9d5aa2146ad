import { interfaceEnergy } from "omegalab";
import type { JSX } from "preact";
import { Equation, Formula } from "../../math/index.tsx";
import { bound } from "../../state/index.ts";
import { fixed, LocalFields, NumberField, Results, significant } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { BARRIERS, settings, WIDTHS } from "./paper.ts";

/** In J/m²: what the earlier phase-field simulations that the paper discusses assumed. */
const EARLIER_ENERGY = 0.01;

export function InterfaceEnergy(): JSX.Element {
  const { barrier, width } = settings;
  const { unit, perGpa } = display.value;
  const estimate = interfaceEnergy({}, { barrier: barrier.value, width: width.value });
  return (
    <>
      <p>
        The model needs no interface energy, but models at the scale of nanometres do, and it sets
        how fine their microstructure comes out. The paper estimates that energy, <Formula of="γ" />
        , from the barrier <Formula of={'G_"max"'} /> between the phases and the interface's width{" "}
        <Formula of="δ" />:
      </p>
      <Equation number={11} of={'γ = 2 ~ G_"max" δ.'} />
      <LocalFields>
        <div class="estimate" role="group" aria-label="Interface energy calculator">
          <NumberField
            label="Barrier"
            unit="eV/atom"
            step={0.005}
            {...BARRIERS}
            {...bound(barrier)}
          />
          <NumberField label="Width" unit="nm" step={0.1} {...WIDTHS} {...bound(width)} />
          <Results class="stack estimate-result">
            <output aria-label="Interface energy">
              <i>γ</i> = <strong>{significant(estimate.energy, 3)}</strong> J/m²
            </output>
            <p class="hint">
              At {fixed(estimate.atomic_volume)} Å³ an atom, the barrier is{" "}
              {significant(perGpa * estimate.barrier_density, 3)} {unit}. This <i>γ</i> is{" "}
              {significant(estimate.energy / EARLIER_ENERGY, 2)} times the {EARLIER_ENERGY} J/m² of
              the earlier simulations that the paper discusses.
            </p>
          </Results>
        </div>
      </LocalFields>
    </>
  );
}
