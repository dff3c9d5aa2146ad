import type { CaseSpec, CurveLeg, CurvePhase, State } from "omegalab";
import type { JSX } from "preact";
import { Card, fixed, Fold, Table, type Cell } from "../../ui/index.ts";
import {
  componentColumn,
  loadQuantity,
  withLoadUnit,
  type Quantity,
} from "../../loading/quantities.ts";
import { COMPONENTS } from "../../loading/components.ts";
import { display } from "../../ui/units.ts";
import type { Shown } from "../../ui/Table.tsx";
import { comparisons, type CurveReport } from "./reports.ts";
import { settings } from "./settings.ts";

const PHASES: Record<CurvePhase, string> = {
  alpha: "elastic α",
  transforming: "transforming",
  mixture: "elastic α + ω",
  omega: "elastic ω",
};

export function Tables({ report }: { report: CurveReport }): JSX.Element {
  const unloading = settings.unloading.value ? [report.reverse] : [];
  const others = comparisons.value;
  const load = loadQuantity(report.case);
  const inUnit = load.unit ? ` (${load.unit})` : "";
  return (
    <Card title="Start and finish">
      <Events
        events={[
          ...eventsOf(report, report.case, "Start", "Finish"),
          ...unloading.flatMap((leg) =>
            eventsOf(leg, report.case, "Reverse start", "Reverse finish"),
          ),
          ...others.flatMap(({ name, outcome: { value } }) =>
            value ? comparedEvents(name, value) : [],
          ),
        ]}
      />
      <p class="hint">
        Here p is the pressure, ΔV/V the change of volume, and c₁ to c₃ the volume fractions of the
        three ω variants.
        {unloading.length > 0 &&
          " The reverse start and finish are where ω returns to α on unloading."}
      </p>
      {others.map(({ name, outcome: { value, error } }) => {
        const note = value ? value.note && withLoadUnit(value.case, value.note) : error.message;
        return note && <p class="hint">{`${name}. ${note}`}</p>;
      })}
      <Fold title="Segments of the curve">
        <Table
          caption="Segments"
          columns={[
            "Segment",
            "Variants",
            "Stable",
            `From load${inUnit}`,
            `To load${inUnit}`,
            "From ω fraction",
            "To ω fraction",
          ]}
          rows={[
            ...stretchRows(report, "Loading", load),
            ...unloading.flatMap((leg) => stretchRows(leg, "Unloading", load)),
          ]}
          decimals={[0, 0, 0, loadDecimals(load), loadDecimals(load), 3, 3]}
        />
      </Fold>
    </Card>
  );
}

type Load = Quantity<State>;
/** A pinned curve's load may be a stress where the present one is a strain. */
type Event = [name: string, state: State | null, load: Load];

function loadDecimals({ unit }: Load): number {
  return unit ? display.value.places(5) : 5;
}

function eventsOf(
  { start, finish }: CurveLeg,
  aCase: CaseSpec,
  startName: string,
  finishName: string,
): Event[] {
  return [
    [startName, start, loadQuantity(aCase)],
    [finishName, finish, loadQuantity(aCase)],
  ];
}

/** The reverse events are left out where unloading only retraces the curve. */
function comparedEvents(name: string, report: CurveReport): Event[] {
  const { reverse, start, case: aCase } = report;
  const retraces = Math.abs((reverse.finish?.load ?? NaN) - (start?.load ?? NaN)) < 1e-7;
  return [
    ...eventsOf(report, aCase, `${name}: start`, `${name}: finish`),
    ...(settings.unloading.value && reverse.start && !retraces
      ? eventsOf(reverse, aCase, `${name}: reverse start`, `${name}: reverse finish`)
      : []),
  ];
}

function Events({ events }: { events: Event[] }): JSX.Element {
  const components = COMPONENTS.filter(
    ({ i, j }) => i === j || events.some(([, state]) => Math.abs(state?.stress[i][j] ?? 0) > 1e-6),
  );
  const { unit, perGpa, sign, positive, places } = display.value;
  const [[, , { unit: loadUnit }]] = events;
  const loadCell = ([, state, load]: Event): Cell => {
    if (!state) return null;
    const digits = fixed(load.of(state), loadDecimals(load));
    return load.unit === loadUnit
      ? { value: load.of(state), shown: digits }
      : `${digits} ${load.unit ?? "(strain)"}`;
  };
  const columns: [
    heading: string | Shown<string>,
    decimals: number,
    of: (state: State) => number,
  ][] = [
    ...components.map(({ name, i, j }): (typeof columns)[number] => [
      componentColumn(name),
      places(4),
      ({ stress }) => sign * perGpa * stress[i][j],
    ]),
    [`p (${unit})`, places(4), ({ pressure }) => perGpa * pressure],
    ["ΔV/V", 4, ({ volume_strain }) => volume_strain],
    ...[0, 1, 2].map((at): (typeof columns)[number] => [
      `c${"₁₂₃"[at]}`,
      3,
      ({ fractions }) => fractions[at],
    ]),
  ];
  return (
    <Table
      caption={`Cauchy stress, ${positive} positive`}
      columns={[
        "Event",
        loadUnit ? `Load (${loadUnit})` : "Load",
        ...columns.map(([heading]) => heading),
      ]}
      rows={events.map((event) => {
        const [name, state] = event;
        return [name, loadCell(event), ...columns.map(([, , of]) => state && of(state))];
      })}
      decimals={[0, 0, ...columns.map(([, decimals]) => decimals)]}
    />
  );
}

function stretchRows({ stretches, points }: CurveLeg, leg: string, load: Load): Cell[][] {
  return stretches.map(({ phase, variants, stable, first, last }) => [
    `${leg}, ${PHASES[phase]}`,
    variants.join(", ") || null,
    stable ? "yes" : "no",
    load.of(points[first]),
    load.of(points[last]),
    points[first].c,
    points[last].c,
  ]);
}
