import type { GrainReport } from "omegalab";
import type { JSX } from "preact";
import { count, Fold, Table } from "../../ui/index.ts";
import { componentColumn, entry, loadText } from "../../loading/quantities.ts";
import { averagesOf, withGrains } from "../../simulation/run/rows.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { display } from "../../ui/units.ts";
import { chosenDisplay } from "./settings.ts";

const ANGLES = ["φ₁ (°)", "Φ (°)", "φ₂ (°)"];
const SHARES = ["Volume", "Total ω", ...[1, 2, 3].map((variant) => `Variant ${variant}`)];
const NORMALS = ["11", "22", "33"] as const;
/** Few enough to be drawn again at each move of the playhead. */
const ROWS_A_PAGE = 50;

export function GrainTable({ run }: { run: Run }): JSX.Element | null {
  const grains = run.grains.value;
  if (!grains) return null;
  return (
    <Fold card title="Each grain's averages" summary={`${count(grains.length)} grains`}>
      <Averages run={run} grains={grains} />
    </Fold>
  );
}

/** Apart from its fold, so that the playhead costs nothing while that is closed. */
function Averages({ run, grains }: { run: Run; grains: GrainReport[] }): JSX.Element | null {
  const { grain } = chosenDisplay(run.expanded, run.layout.value);
  const { unit, perGpa, sign, positive, places } = display.value;
  const history = run.history.value;
  const row = run.row && withGrains(history, run.row);
  if (!row) return null;
  const rows = grains.map(({ volume, bunge_deg }, index) => {
    const { c, fractions, stress, pressure } = averagesOf(row, index);
    const normals = NORMALS.map((name) => sign * perGpa * entry(stress, name));
    const averages = [c, ...fractions, ...normals, perGpa * pressure];
    return [
      String(index + 1),
      ...bunge_deg,
      volume,
      ...averages.map((value) => (volume > 0 ? value : null)),
    ];
  });
  return (
    <>
      <Table
        caption={`Grains at ${loadText(run.case, row.load)}, ${positive} positive`}
        columns={["Grain", ...ANGLES, ...SHARES, ...NORMALS.map(componentColumn), `p (${unit})`]}
        rows={rows}
        decimals={[
          ...[0, 1, 1, 1, grains.length > 200 ? 4 : 3, 3, 3, 3, 3],
          ...[...NORMALS, "p"].map(() => places(3)),
        ]}
        highlighted={grain === null ? [] : [grain]}
        rowsAPage={ROWS_A_PAGE}
        scrolls
      />
      <p class="hint">
        φ₁, Φ and φ₂ are Bunge's angles, with crystal X along a.
        {history.some(({ packedGrains }) => !packedGrains) &&
          " With this many grains their averages are kept at only some loads, and the history's CSV leaves them out. Copy takes every grain at this load."}
      </p>
    </>
  );
}
