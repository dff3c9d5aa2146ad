import type { JSX } from "preact";
import { Equation, Formula, tex } from "../../math/index.tsx";
import { Miller, Sym } from "../../ui/index.ts";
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
        of the stress <Sym of="stress" /> is its deviator <Sym of="deviator" />. With the unit
        tensor <Formula of={tex`\b I`} />,
      </p>
      <Equation
        number={1}
        of={[tex`\bσ = -p\b I + \b S,`, tex`p = -\frac{σ_{11} + σ_{22} + σ_{33}}{3}.`]}
      />
      <dl>
        <dt>Crystal axes</dt>
        <dd>
          <Miller text="Axis 1 lies along [11-20] of α, axis 2 along [-1100], and axis 3 along [0001], the c axis." />{" "}
          They are right-handed. Oxford's .ctf files put axis 1 along a*, 30° away, which can change
          the leading variant.
        </dd>
        <dt>Symbols with two meanings</dt>
        <dd>
          The “c axis” is the crystal's six-fold axis, while <i>c</i> alone is the volume fraction
          of ω. A single subscript numbers a variant of ω, as in <Formula of="c_1" />, and a pair
          names two axes, as in <Formula of="σ_{12}" />. A plain <i>P</i> is the pressure in an
          anvil cell, and a bold <Formula of={tex`\b P`} /> the first Piola–Kirchhoff stress. The
          letter <i>t</i> is the differential stress, but in the rate equation it is time, and as a
          subscript it marks the transformation.
        </dd>
        <dt>Orientations</dt>
        <dd>
          Rotations are passive: the matrix <Formula of={tex`\b g`} /> takes a vector's components
          in the sample to those in the crystal. Stresses are given in sample axes.
        </dd>
        <dt>Shear</dt>
        <dd>
          Strains are tensor components, half the engineering shear. The product{" "}
          <Formula of={tex`\bσ : \bε`} /> of a stress and a strain sums all nine terms, so each
          shear counts twice.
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
