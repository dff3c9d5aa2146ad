import type { CurveLeg, CurvePhase, State } from "omegalab";
import type { JSX } from "preact";
import { Card, Fold, Table, type Cell } from "../../ui/index.ts";
import { subscript } from "../../loading/quantities.ts";
import { COMPONENTS } from "../../loading/components.ts";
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
  return (
    <Card title="Start and finish">
      <Events
        events={[
          ...eventsOf(report, "Start", "Finish"),
          ...unloading.flatMap((leg) => eventsOf(leg, "Reverse start", "Reverse finish")),
          ...others.flatMap(({ name, outcome: { value } }) =>
            value ? eventsOf(value, `${name}: start`, `${name}: finish`) : [],
          ),
        ]}
      />
      {others.map(
        ({ name, outcome: { value } }) =>
          value?.note && <p class="hint">{`${name}. ${value.note}`}</p>,
      )}
      <Fold title="Segments of the curve">
        <Table
          caption="Segments"
          columns={["Segment", "Variants", "Stable", "From load", "To load", "From c", "To c"]}
          rows={[
            ...stretchRows(report, "Loading"),
            ...unloading.flatMap((leg) => stretchRows(leg, "Unloading")),
          ]}
          decimals={[0, 0, 0, 5, 5, 3, 3]}
        />
      </Fold>
    </Card>
  );
}

type Event = [name: string, state: State | null];

function eventsOf({ start, finish }: CurveLeg, startName: string, finishName: string): Event[] {
  return [
    [startName, start],
    [finishName, finish],
  ];
}

function Events({ events }: { events: Event[] }): JSX.Element {
  const components = COMPONENTS.filter(
    ({ i, j }) => i === j || events.some(([, state]) => Math.abs(state?.stress[i][j] ?? 0) > 1e-6),
  );
  const columns: [heading: string, decimals: number, of: (state: State) => number][] = [
    ["Load", 5, ({ load }) => load],
    ...components.map(({ name, i, j }): (typeof columns)[number] => [
      `σ${subscript(name)} (GPa)`,
      4,
      ({ stress }) => stress[i][j],
    ]),
    ["p (GPa)", 4, ({ pressure }) => pressure],
    ["ΔV/V", 4, ({ volume_strain }) => volume_strain],
    ...[0, 1, 2].map((at): (typeof columns)[number] => [
      `c${"₁₂₃"[at]}`,
      3,
      ({ fractions }) => fractions[at],
    ]),
  ];
  return (
    <Table
      caption="Cauchy stress, tension positive"
      columns={["Event", ...columns.map(([heading]) => heading)]}
      rows={events.map(([name, state]) => [name, ...columns.map(([, , of]) => state && of(state))])}
      decimals={[0, ...columns.map(([, decimals]) => decimals)]}
    />
  );
}

function stretchRows({ stretches, points }: CurveLeg, leg: string): Cell[][] {
  return stretches.map(({ phase, variants, stable, first, last }) => [
    `${leg}, ${PHASES[phase]}`,
    variants.join(", ") || null,
    stable ? "yes" : "no",
    points[first].load,
    points[last].load,
    points[first].c,
    points[last].c,
  ]);
}
