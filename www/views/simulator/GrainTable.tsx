import type { JSX } from "preact";
import { Fold, Table } from "../../ui/index.ts";
import { componentColumn, entry, loadText } from "../../loading/quantities.ts";
import { unpackRow } from "../../simulation/run/rows.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { display } from "../../ui/units.ts";
import { chosenDisplay } from "./settings.ts";

const COLUMNS = ["Grain", "Volume", "Total ω", ...[1, 2, 3].map((variant) => `Variant ${variant}`)];
const NORMALS = ["11", "22", "33"] as const;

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
  const { unit, perGpa, sign, positive, places } = display.value;
  const rows = ((run.row && unpackRow(run.row).grains) ?? []).map(
    ({ c, fractions, stress, pressure }, index) => {
      const normals = NORMALS.map((name) => sign * perGpa * entry(stress, name));
      const averages = [c, ...fractions, ...normals, perGpa * pressure];
      return [
        String(index + 1),
        volumes[index],
        ...averages.map((value) => (volumes[index] > 0 ? value : null)),
      ];
    },
  );
  return (
    <Table
      caption={`Grains at ${loadText(run.case, run.row?.load ?? 0)}, ${positive} positive`}
      columns={[...COLUMNS, ...NORMALS.map(componentColumn), `p (${unit})`]}
      rows={rows}
      decimals={[...COLUMNS.map(() => 3), ...NORMALS.map(() => places(3)), places(3)]}
      highlighted={grain === null ? [] : [grain]}
      scrolls
    />
  );
}
