import { materialSources } from "omegalab";
import type { JSX } from "preact";
import { Equation, Formula, tex } from "../../math/index.tsx";
import { fieldName } from "../../state/index.ts";
import { Sym } from "../../ui/index.ts";

export function Sample(): JSX.Element {
  return (
    <>
      <p>
        The calculator's fraction of ω in a powder or a textured sample goes beyond the paper. It is
        at small strain, and makes three assumptions.
      </p>
      <dl>
        <dt>One stress</dt>
        <dd>Every grain bears the same stress, and a grain that starts transforms completely.</dd>
        <dt>A linear path</dt>
        <dd>
          The differential stress <Sym of="differential" /> is constant, or linear in the pressure{" "}
          <i>P</i>. A grain starts at the lowest pressure at which one of its variants meets the
          criterion.
        </dd>
        <dt>Normal scatter</dt>
        <dd>
          Defects scatter the grains' start pressures normally, with the standard deviation <i>s</i>
          .
        </dd>
      </dl>
      <p>
        With each grain's share of the volume <Formula of="w_g" />, its start <Formula of="P_g" />{" "}
        and the cumulative normal distribution Φ,
      </p>
      <Equation number={10} of={tex`c = \sum w_g ~ "Φ"(\frac{P - P_g}{s}).`} />
      <p>
        In a solid polycrystal the grains stress each other, so it starts earlier, and the formula
        overstates its shift: the simulator's is smaller, by up to 27% in a random polycrystal and
        by about half in a wire. So enter your own hydrostatic onset, and expect the true <i>t</i>{" "}
        to be higher than a fitted one.
      </p>
    </>
  );
}

/** Names a group of the preset's values by the first of its fields. */
const GROUP_NAMES: Record<string, string | undefined> = {
  lattice: "Lattices",
  transformation_strain: "Transformation strain",
  alpha: "Stiffness of α",
  omega: "Stiffness of ω",
  thermal_jump: "Energies and thresholds",
  mobility: "Kinetics",
};

export function Titanium(): JSX.Element {
  const { sources } = materialSources({ material: { preset: "ti" } });
  return (
    <>
      <p>
        The paper does not model titanium. Our titanium preset puts these values into the same
        equations, and gives no strength, as we have no source for one.
      </p>
      <dl>
        {sources.map(({ fields, source, assumed }) => (
          <>
            <dt>{GROUP_NAMES[fields[0]] ?? fields.map(fieldName).join(", ")}</dt>
            <dd>
              {assumed && <strong>Assumed. </strong>}
              {source}.
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}
