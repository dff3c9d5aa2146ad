import type { ComponentChildren, JSX } from "preact";
import { Card, Sym, Table, VariantTag } from "../../../ui/index.ts";
import type { Shown } from "../../../ui/Table.tsx";
import type { Criteria } from "../reports.ts";
import { display } from "../../../ui/units.ts";

export function Variants({ report }: { report: Criteria }): JSX.Element {
  const { unit, perGpa, decimals } = display.value;
  const heading = (name: string, symbol?: ComponentChildren): Shown<string> => ({
    value: `${name} (${unit})`,
    shown: (
      <>
        {name} {symbol} ({unit})
      </>
    ),
  });
  const tag = (variant: number): Shown<string> => ({
    value: `Variant ${variant}`,
    shown: <VariantTag variant={variant} />,
  });
  const pressures = (of: Criteria["hydrostatic"]): number[] =>
    [
      of.start_pressure,
      of.finish_pressure,
      of.reverse_start_pressure,
      of.reverse_finish_pressure,
    ].map((gpa) => gpa * perGpa);
  const [energy, pressure] = [decimals + 2, decimals + 1];
  return (
    <>
      <Card>
        <Table
          caption="The three variants"
          columns={[
            "Variant",
            heading("Work", <Sym of="work" unit={unit} />),
            heading("Driving force", <Sym of="drivingForce" unit={unit} />),
            heading("α → ω starts"),
            heading("α → ω finishes"),
            heading("ω → α starts"),
            heading("ω → α finishes"),
          ]}
          decimals={[0, energy, energy, pressure, pressure, pressure, pressure]}
          rows={[
            ...report.variants.map((own, index) => [
              tag(index + 1),
              report.work[index] * perGpa,
              report.driving_force[index] * perGpa,
              ...pressures(own),
            ]),
            ["Hydrostatic", null, null, ...pressures(report.hydrostatic)],
          ]}
          highlighted={report.leading_variants.map((variant) => variant - 1)}
        />
        <p class="hint">
          A variant is one of the three orientations that ω can take in α. A shaded row leads: it
          forms first. The driving force is given for pure α, and a variant forms when it passes the
          threshold <Sym of="threshold" unit={unit} />.
        </p>
      </Card>
      <Card>
        <Table
          caption="From one variant to another"
          columns={[
            "Change",
            heading("Gain in work"),
            heading("Threshold", <Sym of="variantThreshold" unit={unit} />),
            "Does it change?",
          ]}
          decimals={energy}
          rows={report.reorientations.map(({ from, to, work, met }) => [
            {
              value: `${from} → ${to}`,
              shown: (
                <span class="variant-change">
                  <VariantTag variant={from} short /> → <VariantTag variant={to} short />
                </span>
              ),
            },
            work * perGpa,
            report.variant_threshold * perGpa,
            met ? "yes" : "no",
          ])}
          highlighted={report.reorientations.flatMap(({ met }, index) => (met ? [index] : []))}
        />
        <p class="hint">
          Pressure does the same work on every variant, so only the deviator turns one into another.
        </p>
      </Card>
    </>
  );
}
