import type { JSX } from "preact";
import { Fold, Table } from "../../ui/index.ts";
import { loadText, stressName } from "../../loading/quantities.ts";
import { unpackRow } from "../../simulation/run/rows.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { chosenDisplay } from "./settings.ts";

const COLUMNS = [
  "Grain",
  "Volume",
  "Total ω",
  ...[1, 2, 3].map((variant) => `Variant ${variant}`),
  ...(["11", "22", "33", "pressure"] as const).map((name) => `${stressName(name)} (GPa)`),
];

export function GrainTable({ run }: { run: Run }): JSX.Element | null {
  const grains = run.grains.value;
  if (!grains) return null;
  return (
    <Fold card title="Each grain's averages" summary={`${grains.length} grains`}>
      <Averages run={run} volumes={grains.map(({ volume }) => volume)} />
    </Fold>
  );
}

/** Apart from its fold, so that the playhead costs nothing while that is closed. */
function Averages({ run, volumes }: { run: Run; volumes: number[] }): JSX.Element {
  const { grain } = chosenDisplay(run.expanded, run.layout.value);
  const rows = ((run.row && unpackRow(run.row).grains) ?? []).map(
    ({ c, fractions, stress, pressure }, index) => {
      const averages = [c, ...fractions, stress[0][0], stress[1][1], stress[2][2], pressure];
      return [
        String(index + 1),
        volumes[index],
        ...averages.map((value) => (volumes[index] > 0 ? value : null)),
      ];
    },
  );
  return (
    <Table
      caption={`Grains at ${loadText(run.case, run.row?.load ?? 0)}`}
      columns={COLUMNS}
      rows={rows}
      decimals={3}
      highlighted={grain === null ? [] : [grain]}
      scrolls
    />
  );
}
