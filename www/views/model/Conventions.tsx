import type { JSX } from "preact";
import { Equation, Formula, tex } from "../../math/index.tsx";
import { Sym } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";

export function Conventions(): JSX.Element {
  const { unit, sign } = display.value;
  return (
    <>
      <p>
        Stresses and energies per volume are in {unit}, as set in the header. Stiffnesses, and what
        is quoted from a source, keep the source's unit.{" "}
        <strong>In the equations tension is positive</strong>
        {sign < 0 && ", though you have chosen compression for tables and plots"}. So a compressed
        crystal has negative normal stresses and a positive pressure <Sym of="pressure" />. The rest
        of the stress <Sym of="stress" /> is its deviator <Sym of="deviator" />:
      </p>
      <Equation
        number={1}
        of={[tex`\bσ = -p\b I + \b S,`, tex`p = -\frac{σ_{11} + σ_{22} + σ_{33}}{3}.`]}
      />
      <dl>
        <dt>Crystal axes</dt>
        <dd>
          1 along [11-20], 2 along [-1100] and 3 along [0001] of α, a right-handed set. Oxford's
          .ctf files put axis 1 along a*, 30° away, which can change the leading variant.
        </dd>
        <dt>Orientations</dt>
        <dd>
          Passive: <Formula of={tex`\b g`} /> takes a vector's components in the sample to those in
          the crystal. Stresses are given in sample axes.
        </dd>
        <dt>Shear</dt>
        <dd>
          Strains are tensor components, half the engineering shear. The product{" "}
          <Formula of={tex`\bσ : \bε`} /> sums all nine terms, so each shear counts twice.
        </dd>
        <dt>Anvil cells</dt>
        <dd>
          A pressure <i>P</i> and a differential stress <Sym of="differential" /> mean a compression
          of <Formula of="P + 2t/3" /> along the load and <Formula of="P - t/3" /> across it.
        </dd>
      </dl>
    </>
  );
}
