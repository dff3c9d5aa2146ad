import { materialSummary, orientationForms, type CaseSpec } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented } from "../../../ui/index.ts";
import { unpack } from "../../../simulation/run/packedFrame.ts";
import { Cube } from "../../../simulation/cube/Cube.tsx";
import { averagesOf } from "../../../simulation/run/rows.ts";
import type { Run } from "../../../simulation/run/Run.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { RunFigure } from "../RunFigure.tsx";
import { settings } from "../settings.ts";
import { inSimulator, useRun } from "../useRun.ts";
import { percent } from "../words.ts";

const POLYCRYSTAL: CaseSpec = { loading: { preset: "set6" }, simulation: { elements: 12 } };
/** The fractions of ω at which a grain counts as started, and as halfway. */
const [STARTED, HALFWAY] = [0.01, 0.5];
const RESTING_FRACTION = 0.3;
const PICKS = [
  { value: "all", label: "All grains" },
  { value: "first_started", label: "First to start" },
  { value: "first_halfway", label: "First to half ω" },
] as const;

export const grains: Lesson = {
  title: "Which grains go first?",
  teaser: "A race through a polycrystal, in which every runner leans on its neighbours.",
  useContent,
};

/** A grain in the race. It passes a mark at a row of the history, or has yet to: Infinity. */
interface Runner {
  index: number;
  /** Between its c axis and the load, in degrees. */
  tilt: number;
  started: number;
  halfway: number;
}

function useRunners(run: Run): Runner[] {
  const [reports, history] = [run.grains.value, run.history.value];
  const tilts = useMemo(
    () =>
      (reports ?? []).map(({ orientation }) => {
        const [load] = orientationForms({ orientation }, {}).sample_axes;
        return (Math.acos(Math.abs(load.vector[2])) * 180) / Math.PI;
      }),
    [reports],
  );
  const passes = (index: number, mark: number): number => {
    const row = history.findIndex((each) => averagesOf(each, index).c >= mark);
    return row < 0 ? Infinity : row;
  };
  return useMemo(
    () =>
      tilts.map((tilt, index) => ({
        index,
        tilt,
        started: passes(index, STARTED),
        halfway: passes(index, HALFWAY),
      })),
    [tilts, history],
  );
}

function firstTo(mark: "started" | "halfway", runners: Runner[]): Runner | undefined {
  const row = Math.min(...runners.map((runner) => runner[mark]));
  return runners.find((runner) => runner[mark] === row && row < Infinity);
}

function useContent(isRevealed: boolean): Content {
  const run = useRun(POLYCRYSTAL, RESTING_FRACTION);
  const runners = useRunners(run);
  const strain = materialSummary({}).transformation_strain;
  const [starter, winner] = [firstTo("started", runners), firstTo("halfway", runners)];
  const picked = { all: undefined, first_started: starter, first_halfway: winner }[
    settings.grain.value
  ];
  const count = Number(run.case.simulation?.grains);
  const degrees = (runner?: Runner): string => (runner ? `${fixed(runner.tilt, 0)}°` : "…");
  const starterThen =
    starter && winner && averagesOf(run.history.value[winner.halfway], starter.index).c;

  return {
    opening: (
      <>
        <p>
          Real zirconium is a mosaic of grains. Here are {count}, each turned at random, squeezed
          along axis 1 with the sample's sides held.
        </p>
        <p>
          A grain whose <i>c</i> axis lies across the load can shorten by up to{" "}
          {percent(-strain[0])} as it transforms. One whose <i>c</i> axis lies along the load
          shortens by only {percent(-strain[2])}.
        </p>
      </>
    ),
    question: {
      text: "Which grains will be the first to reach half ω?",
      choices: [
        { label: "Those with c across the load", isRight: false },
        { label: "Those with c along the load", isRight: true },
        { label: "All at about the same strain", isRight: false },
      ],
    },
    passages: [
      {
        text: (
          <p>
            A head start does not win this race. Each upright line is a grain, from its start up to
            half ω. Those on the right, with <i>c</i> across the load, include the earliest
            starters, but their lines are long. Those on the left start later and overtake them.
          </p>
        ),
        shows: { grain: "all" },
      },
      {
        text: (
          <p>
            The first to start has its <i>c</i> axis {degrees(starter)} from the load. It swells
            sideways into its neighbours, and they push back like the walls of lesson 4. It hardens,
            and is only {percent(starterThen, 0)} ω when the winner reaches half.
          </p>
        ),
        shows: { grain: "first_started" },
      },
      {
        text: (
          <p>
            The winner is tilted by only {degrees(winner)}. It mixes variants whose sideways strains
            partly cancel, so its neighbours resist far less. Orientation decides when a grain
            starts; how well it fits among its neighbours decides how fast it goes on.
          </p>
        ),
        shows: { grain: "first_halfway" },
      },
    ],
    readings: isRevealed
      ? [
          { label: "First to start: tilt of c", value: degrees(starter) },
          { label: "First to half ω: tilt of c", value: degrees(winner) },
        ]
      : [{ label: "Before loading", value: `${count} grains of α` }],
    figure: isRevealed ? (
      <RunFigure run={run} display={{ field: "dominant", grain: picked?.index ?? null }}>
        <RacePlot run={run} runners={runners} picked={picked} />
      </RunFigure>
    ) : (
      <Mosaic run={run} />
    ),
    controls: isRevealed && <Segmented label="Show" options={PICKS} {...bound(settings.grain)} />,
    link: {
      label: "Open in the Simulator",
      to: () =>
        inSimulator(POLYCRYSTAL, run, { field: "dominant", grain: picked && picked.index + 1 }),
    },
  };
}

function Mosaic({ run }: { run: Run }): JSX.Element {
  const [layout, first] = [run.layout.value, run.frameStore.snapshots.value.at(0)];
  const frame = useMemo(() => first && unpack(first), [first]);
  return layout && frame ? (
    <Cube layout={layout} frame={frame} display={{ field: "grains" }} />
  ) : (
    <div class="cube" />
  );
}

function RacePlot(props: { run: Run; runners: Runner[]; picked?: Runner }): JSX.Element {
  const { run, runners, picked } = props;
  const row = run.frameStore.row;
  const spec = useMemo(() => raceSpec(run, runners, picked, row), [runners, picked, row]);
  return (
    <Plot spec={spec} source={{ of: "simulation", case: run.case }} height={0.85 * plotHeight()} />
  );
}

function raceSpec(run: Run, runners: Runner[], picked: Runner | undefined, now: number): PlotSpec {
  const history = run.history.value;
  const strainAt = (row: number): number => 100 * history[Math.min(row, history.length - 1)].load;
  const marks = (mark: "started" | "halfway"): Point[] =>
    runners
      .filter((each) => each[mark] < Infinity)
      .map((each) => [each.tilt, strainAt(each[mark])]);
  const lanes = runners
    .filter(({ started }) => started < Infinity)
    .map((runner): Layer => ({
      kind: "line",
      points: [runner.started, runner.halfway].map((row) => [runner.tilt, strainAt(row)]),
      guide: true,
      ...(runner === picked ? { colour: "series2", width: 6 } : { colour: "alpha", width: 1.25 }),
    }));
  return {
    title: "The strain at which each grain starts, and reaches half ω",
    x: { label: "Tilt of c from the load", unit: "°", range: [0, 90] },
    y: { label: "Compressive strain", unit: "%", include: [2, 7] },
    layers: [
      ...lanes,
      { kind: "points", points: marks("started"), colour: "ink", hollow: true, label: "Starts" },
      { kind: "points", points: marks("halfway"), colour: "omega", radius: 4.5, label: "Half ω" },
      history.length > 0 && strainAt(now) < 7 && { kind: "rule", y: strainAt(now), dashed: true },
    ],
  };
}
