import type { JSX } from "preact";
import { Plot, type Source } from "../../plot/index.ts";
import { bound, validCase } from "../../state/index.ts";
import { Card, Checkbox, Select } from "../../ui/index.ts";
import { subscript } from "../../loading/quantities.ts";
import { COMPONENTS } from "../../loading/components.ts";
import { fractionSpec, stateTable, stressSpec } from "./figures.ts";
import { comparisons, type Comparison, type CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

type StressChoice = typeof settings.stress.value;
type StrainChoice = typeof settings.strain.value;

function componentOptions<Choice>(symbol: string): { value: Choice; label: string }[] {
  return COMPONENTS.map(({ name }) => ({ value: name as Choice, label: symbol + subscript(name) }));
}

function sourceOf(others: readonly Comparison[]): Source {
  return {
    of: "curve",
    case: validCase.value,
    others: others.flatMap(({ name, outcome }) =>
      outcome.value ? [{ name, case: outcome.value.case }] : [],
    ),
  };
}

export function StressPlot({ report }: { report: CurveReport }): JSX.Element {
  const others = comparisons.value;
  return (
    <>
      <Plot
        source={sourceOf(others)}
        spec={stressSpec(report, others)}
        height={28}
        table={() => stateTable(report, others)}
      />
      <div class="row">
        <Select<StressChoice>
          label="Stress shown"
          options={[
            { value: "driven", label: "Stress along the load" },
            ...componentOptions<StressChoice>("σ"),
            { value: "pressure", label: "Pressure" },
          ]}
          {...bound(settings.stress)}
        />
        <Select<StrainChoice>
          label="Against"
          options={[
            { value: "driven", label: "Strain along the load" },
            ...componentOptions<StrainChoice>("Strain ε"),
            { value: "volume", label: "Volume strain" },
            { value: "load", label: "Load" },
          ]}
          {...bound(settings.strain)}
        />
        <Checkbox
          label="Show unloading"
          checked={settings.unloading.value}
          onChange={settings.unloading.set}
        />
      </div>
    </>
  );
}

export function FractionPlot({ report }: { report: CurveReport }): JSX.Element {
  return (
    <Card title="Variant fractions">
      <Plot
        source={sourceOf(comparisons.value)}
        spec={fractionSpec(report, comparisons.value)}
        height={20}
        caption="ω can form in three orientations, its variants. Those that the stress favours most form. They are drawn for loading."
      />
    </Card>
  );
}
