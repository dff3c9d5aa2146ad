import { criteria, working, type Components } from "omegalab";
import type { JSX } from "preact";
import { Equation, Formula, tex } from "../../math/index.tsx";
import { fixed, significant, Sym } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { zirconium } from "./paper.ts";

function matrix(rows: Components): string {
  const entry = (value: number): string => (Math.abs(value) < 1e-9 ? "0" : significant(value, 4));
  return tex`\matrix{${rows.map((row) => row.map(entry).join(" & ")).join("; ")}}`;
}

export function Equations(): JSX.Element {
  const [first, second] = zirconium.value.variant_strains;
  return (
    <>
      <h3>Three variants</h3>
      <p>
        The ω lattice can form from α in three equivalent ways, turned by 60° from one another about
        the c axis. Each variant has its own transformation strain <Formula of={tex`\bε_i`} />. That
        of variant 3 is that of variant 2 with the opposite shear.
      </p>
      <Equation number={2} of={[tex`\bε_1 = ${matrix(first)}`, tex`\bε_2 = ${matrix(second)}`]} />
      <p>
        A point of the crystal is a mixture. It holds a fraction <Sym of="fraction" index="i" /> of
        each variant, and <Formula of="c = c_1 + c_2 + c_3" /> of ω in all.
      </p>

      <h3>Strain and stress</h3>
      <p>
        The deformation gradient <Formula of={tex`\b F`} /> is the transformation's stretch{" "}
        <Formula of={tex`\b U_"t"`} /> followed by an elastic deformation{" "}
        <Formula of={tex`\b F_"e"`} />. Only the elastic strain <Formula of={tex`\b E_"e"`} />{" "}
        causes stress:
      </p>
      <Equation
        number={3}
        of={[
          tex`\b F = \b F_"e" * \b U_"t",`,
          tex`\b U_"t" = \b I + \sum c_i \bε_i,`,
          tex`\b E_"e" = \frac{1}{2}(\b F_"e"^"T" * \b F_"e" - \b I),`,
        ]}
      />
      <Equation
        number={4}
        of={[
          tex`\b P = J_"t" \b F_"e" * (\b C : \b E_"e") * \b U_"t"^{-1},`,
          tex`\bσ = \frac{\b P * \b F^"T"}{"det" ~ \b F}.`,
        ]}
      />
      <p>
        Here <Formula of={tex`\b P`} /> is the first Piola–Kirchhoff stress and{" "}
        <Formula of={tex`J_"t" = "det" ~ \b U_"t"`} />. The stiffness <Formula of={tex`\b C`} /> is
        the mean of the phases' by volume, or, as an option, that of α throughout. At small strain
        all this becomes Hooke's law, <Formula of={tex`\bσ = \b C : (\bε - \sum c_i \bε_i)`} />.
      </p>

      <h3>Driving force</h3>
      <p>
        The driving force <Sym of="drivingForce" index="i" /> of a variant is the work{" "}
        <Sym of="work" index="i" /> that the stress does on its strain, less two costs. One is{" "}
        <Sym of="thermalJump" />, the jump in free energy from α to ω without stress. The other is
        the change in <Formula of="Ac(1 - c)" />, where the interaction energy{" "}
        <Sym of="interaction" /> stands for the misfit between the phases:
      </p>
      <Equation
        number={5}
        of={[tex`X_i = W_i - Δψ - A(1 - 2c),`, tex`W_i = (\b P^"T" * \b F_"e") : \bε_i.`]}
      />
      <p>
        At small strain <Formula of={tex`W_i = \bσ : \bε_i`} />. Like the paper, we leave out by
        default two terms in the elastic energy. The full driving force, an option under Model,
        subtracts them from <Sym of="drivingForce" index="i" />, the second at finite strain only:
      </p>
      <Equation
        number={6}
        of={[
          tex`\frac{J_"t"}{2} \b E_"e" : (\b C_i - \b C_α) : \b E_"e",`,
          tex`\frac{J_"t"}{2} (\b E_"e" : \b C : \b E_"e") (\b U_"t"^{-1} : \bε_i).`,
        ]}
      />

      <h3>Rates</h3>
      <p>
        Any two phases exchange volume once the force between them passes a threshold, for as long
        as any of the shrinking phase is left. From α to variant <i>i</i> that force is{" "}
        <Formula of="X_i" />, and the threshold <Sym of="threshold" />. From variant <i>j</i> to{" "}
        <i>i</i> they are <Formula of="X_i - X_j" /> and <Sym of="variantThreshold" />. With the
        mobility <Sym of="mobility" />, the fraction changes in time <i>t</i> as
      </p>
      <Equation number={7} of={tex`\frac{"d"c}{"d"t} = λ ~ "sign"(X) ~ "max"(0, |X| - k).`} />
      <p>
        The <a href="#/curves">curves</a> keep a uniform crystal at the threshold. The{" "}
        <a href="#/simulator">simulator</a> follows these rates at every node of a mesh, with the
        forces in balance. The model has no length of its own: an interface is about one element
        wide, and the sample may be of any size.
      </p>
    </>
  );
}

export function Criteria(): JSX.Element {
  const { start_pressure: start, finish_pressure: finish } = criteria({});
  const { constant, s11, s22 } = working({}).start_forms[0];
  const { unit, digits, text } = display.value;
  const term = (factor: number, index: string): string =>
    `${factor < 0 ? "-" : "+"} ${fixed(Math.abs(factor), 3)} ~ S_{${index}}`;
  return (
    <>
      <p>
        At small strain the work has a part from the pressure and a part from the deviator,{" "}
        <Formula of={tex`W_i = pv + \b S : \b e_i`} />. Here <Sym of="contraction" /> ={" "}
        {fixed(zirconium.value.contraction, 4)} is the loss of volume and{" "}
        <Sym of="deviatoricStrain" index="i" /> the deviator of the variant's strain. Setting{" "}
        <Formula of="X_i = k" /> in pure α and in pure ω gives the pressures that the{" "}
        <a href="#/calculator">calculator</a> shows:
      </p>
      <Equation
        number={8}
        of={[
          tex`p_"start" = \frac{Δψ + A + k - \b S : \b e_i}{v},`,
          tex`p_"finish" = \frac{Δψ - A + k - \b S : \b e_i}{v}.`,
        ]}
      />
      <p>
        For the way back, replace <Sym of="threshold" /> by <Formula of="-k" />. It starts in pure ω
        and finishes in pure α. The variant with the most work leads. For zirconium's variant 1, in{" "}
        {unit}, with tension positive and <Formula of="S_{33} = -S_{11} - S_{22}" />,
      </p>
      <Equation
        number={9}
        of={`p_"start" = ${digits(constant, 3)} ${term(s11, "11")} ${term(s22, "22")}.`}
      />
      <p>
        Without a deviator zirconium's transformation starts at {text(start)} and finishes at{" "}
        {text(finish)}. That the finish is the lower is no misprint. Each bit of ω makes the next
        one easier, so the states between are unstable, and under a held stress the transformation
        runs to its end once it has begun.
      </p>
    </>
  );
}
