import { working, type LinearForm } from "omegalab";
import type { JSX } from "preact";
import { validCase } from "../../state/index.ts";
import { fixed, significant, Sym, Table, VariantTag } from "../../ui/index.ts";
import { Guarded } from "./Guarded.tsx";

const COMPONENTS = ["11", "22", "12", "13", "23"] as const;

/** The criterion with the user's numbers in it, always in the core's units and signs. */
export function Working(): JSX.Element {
  return (
    <Guarded call={() => working(validCase.value)}>{(report) => <Steps {...report} />}</Guarded>
  );
}

function Steps(report: ReturnType<typeof working>): JSX.Element {
  const number = (value: number): string =>
    value < 0 ? `(${significant(value, 5)})` : significant(value, 5);
  const product = (
    <>
      <Sym unit="GPa" of="deviator" />:<Sym of="deviatoricStrain" index={report.variant} />
    </>
  );
  return (
    <>
      <p>
        Variant {report.variant} starts when the work of the stress,{" "}
        <Sym unit="GPa" of="pressure" /> <Sym of="contraction" /> + {product}, reaches Δψ + <i>A</i>{" "}
        + <i>k</i>. Here <i>p</i> is the pressure and <i>S</i> the deviator, the rest of the stress.
        The transformation strain has the loss of volume <i>v</i> and the deviator <i>e</i>. Δψ is
        the jump in free energy, <i>A</i> the interaction energy and <i>k</i> the threshold. All is
        at small strain, in GPa and sample axes, with tension positive.
      </p>
      <p class="formula">
        <span>
          <Sym unit="GPa" of="pressure" /> = (<Sym unit="GPa" of="thermalJump" /> +{" "}
          <Sym unit="GPa" of="interaction" /> + <Sym unit="GPa" of="threshold" /> − {product}) /{" "}
          <Sym of="contraction" />
        </span>{" "}
        <span>
          = ({number(report.thermal_jump)} + {number(report.interaction)} +{" "}
          {number(report.threshold)} − {number(Number(report.deviatoric_work.toFixed(12)))}) /{" "}
          {number(report.contraction)}
        </span>{" "}
        <span>
          = <b>{fixed(report.start_pressure, 4)} GPa</b>
        </span>
      </p>
      <Table
        caption="The deviator's work, term by term"
        columns={["Component", "Times counted", "S (GPa)", "e", "Work (GPa)"]}
        decimals={[0, 0, 4, 5, 6]}
        rows={[
          ...report.terms.map((term) => [
            term.component,
            term.count,
            term.deviator,
            term.strain,
            term.work,
          ]),
          ["Sum, S:e", "", "", "", report.deviatoric_work],
        ]}
        highlighted={[report.terms.length]}
      />
      <h3>When each change starts, for this material and orientation</h3>
      <p class="hint">
        Coloured numbers are variants of ω, and subscripts are sample axes. <i>S</i>
        <sub>33</sub> is replaced by −<i>S</i>
        <sub>11</sub> − <i>S</i>
        <sub>22</sub>, and <i>k</i>
        <sub>MM</sub> is the threshold between variants.
      </p>
      <div class="formula forms">
        {report.start_forms.map((form, index) => (
          <p>
            α → <VariantTag variant={index + 1} short />: <i>p</i> ≥ <Linear form={form} />
          </p>
        ))}
        {report.reverse_forms.map((form, index) => (
          <p>
            <VariantTag variant={index + 1} short /> → α: <i>p</i> ≤ <Linear form={form} />
          </p>
        ))}
        {report.reorientation_forms.map(({ from, to, form }) => (
          <p>
            <VariantTag variant={from} short /> → <VariantTag variant={to} short />:{" "}
            <Linear form={{ ...form, constant: 0 }} /> ≥ <i>k</i>
            <sub>MM</sub>
          </p>
        ))}
      </div>
    </>
  );
}

/** Such as "5.0633 + 0.6203 S11 − 3.7975 S22", without the terms that round to zero. */
function Linear({ form }: { form: LinearForm }): JSX.Element {
  const terms = [
    { factor: form.constant, index: "" },
    ...COMPONENTS.map((index) => ({ factor: form[`s${index}`], index })),
  ].filter(({ factor }) => Math.abs(factor) >= 5e-5);
  if (terms.length === 0) return <>0</>;
  return (
    <>
      {terms.map(({ factor, index }, position) => (
        <>
          {" "}
          <span>
            {position === 0
              ? fixed(factor, 4)
              : `${factor < 0 ? "−" : "+"} ${fixed(Math.abs(factor), 4)}`}
            {index && (
              <>
                {" "}
                <i>S</i>
                <sub>{index}</sub>
              </>
            )}
          </span>
        </>
      ))}
    </>
  );
}
