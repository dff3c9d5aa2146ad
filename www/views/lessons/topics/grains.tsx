import { criteria, materialSummary, type GrainState } from "omegalab";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { averagesOf, type Row } from "../../../simulation/run/rows.ts";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented } from "../../../ui/index.ts";
import { plotHeight } from "../Figure.tsx";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { GrainCube } from "../pictures/GrainCube.tsx";
import { RunFigure } from "../RunFigure.tsx";
import { ProgressSlider } from "../ProgressSlider.tsx";
import { SAMPLES, settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { useRun } from "../useRun.ts";
import { percent, stressText } from "../words.ts";
import { DIVIDE, firstTo, groupMeans, MARKS, MOMENTS, polycrystal, tiltOf } from "./grainGroups.ts";

const PICKS = [
  { value: "all", label: "All" },
  { value: "first_started", label: "First to start" },
  { value: "first_halfway", label: "First to half ω" },
] as const;

export const grains: Lesson = {
  title: "Which grains go first?",
  teaser: "In a real metal, every grain that transforms must push on its neighbours.",
  useContent,
  reality,
  exercises,
};

function useContent(isRevealed: boolean): Content {
  const aCase = polycrystal(settings.sample.value);
  const run = useRun(aCase);
  const [reports, history] = [run.grains.value, run.history.value];
  const tilts = useMemo(() => (reports ?? []).map(tiltOf), [reports]);
  const grainsAt = (row: Row): GrainState[] => tilts.map((_, grain) => averagesOf(row, grain));
  const [starter, winner] = useMemo(
    () => Object.values(MARKS).map((mark) => firstTo(mark, history, grainsAt)),
    [tilts, history],
  );
  const picked = { all: undefined, first_started: starter, first_halfway: winner }[
    isRevealed ? settings.grain.value : "all"
  ];

  const wanted = useGlide(isRevealed ? settings.sample_omega.value / 100 : 0, 0.15);
  const snapshots = run.frameStore.snapshots.value;
  useLayoutEffect(
    () => run.frameStore.seekLeast(({ c }) => Math.abs(c - wanted)),
    [run, snapshots, wanted],
  );
  const { row } = run;
  const fractions = row ? grainsAt(row).map(({ c }) => c) : [];
  const means = row && tilts.length > 0 ? groupMeans(tilts, fractions) : undefined;

  const strain = materialSummary({}).transformation_strain;
  const count = Number(run.case.simulation?.grains);
  const degrees = (grain?: number): string =>
    grain === undefined ? "…" : `${fixed(tilts[grain], 0)}°`;

  return {
    opening: (
      <>
        <p>
          A piece of metal is a mosaic of grains. Here are {count}, each turned at random. Drag the
          cube to look around it. We squeeze it along axis&nbsp;1, between rigid walls.
        </p>
        <p>
          A grain whose <i>c</i> axis lies across the load can shorten by up to{" "}
          {percent(-strain[0])} as it transforms. A grain whose <i>c</i> axis lies along the load
          shortens by only {percent(-strain[2])}.
        </p>
      </>
    ),
    question: {
      text: `When ${MOMENTS.later}% of the sample is ω, which grains have come furthest, on average?`,
      choices: [
        {
          label: "Those with c across the load",
          isRight: false,
          reply:
            "They can get the most work from the load, and one of them does start first. But their neighbours soon hold them back.",
        },
        { label: "Those with c along the load", isRight: true },
        {
          label: "Both kinds are level",
          isRight: false,
          reply:
            "They do share one sample and one load. But each kind changes shape in its own way, and one fits in far better.",
        },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Each dot is a grain. Those on the left have <i>c</i> within {DIVIDE}° of the load, which
            we count as along it. They are well ahead on average, though single grains scatter
            widely. Try the other samples: the dots move, but the left side still leads.
          </p>
        ),
        shows: { sample_omega: MOMENTS.later, grain: "all" },
      },
      {
        text: (
          <p>
            Go back to {MOMENTS.early}% ω, and the right side leads. The first grain to start has
            its <i>c</i> axis {degrees(starter)} from the load. Such a grain forms mostly one
            variant, which swells sideways. Its neighbours push back, like the walls of
            lesson&nbsp;4, and slow it down.
          </p>
        ),
        shows: { sample_omega: MOMENTS.early, grain: "first_started" },
      },
      {
        text: (
          <p>
            The first grain to reach half ω is tilted by only {degrees(winner)}. Such a grain mixes
            variants whose sideways strains partly cancel, so its neighbours resist less. The load
            decides which grain starts, but the fit among neighbours decides which goes on.
          </p>
        ),
        shows: { sample_omega: MOMENTS.later, grain: "first_halfway" },
      },
    ],
    readings: isRevealed
      ? [
          { label: "ω in the sample", value: percent(row?.c) },
          { label: "With c along the load", value: percent(means?.[0]) },
          { label: "With c across it", value: percent(means?.[1]) },
        ]
      : [{ label: "Before loading", value: `${count} grains of α` }],
    figure: (
      <RunFigure run={run}>
        <GrainCube
          run={run}
          field={isRevealed ? "dominant" : "grains"}
          grain={picked === undefined ? undefined : { index: picked, fraction: fractions[picked] }}
        />
        {isRevealed && (
          <Plot
            spec={grainsSpec(tilts, fractions, picked)}
            source={{ of: "simulation", case: run.case }}
            height={plotHeight(0.85)}
          />
        )}
      </RunFigure>
    ),
    controls: isRevealed
      ? [
          <ProgressSlider label="Load until ω fills" setting={settings.sample_omega} />,
          <Segmented
            label="Random sample"
            options={SAMPLES.map((value) => ({ value, label: `${value}` }))}
            {...bound(settings.sample)}
          />,
          <Segmented label="Grains shown" hideLabel options={PICKS} {...bound(settings.grain)} />,
        ]
      : [],
    link: {
      label: "Open in the Simulator",
      to: () => ({
        path: "simulator",
        case: aCase,
        views: {
          simulator: {
            field: "dominant",
            grain: picked === undefined ? undefined : picked + 1,
            row: run.frameStore.row,
          },
        },
      }),
    },
  };
}

function grainsSpec(tilts: number[], fractions: number[], picked?: number): PlotSpec {
  const points = fractions.map((c, grain): Point => [tilts[grain], 100 * c]);
  const means = points.length > 0 ? groupMeans(tilts, fractions) : [];
  const chosen = picked === undefined ? undefined : points.at(picked);
  // The axis opens out as the sample transforms, or the first moments would be too small to see.
  const top = Math.min(12 + 3 * Math.max(0, ...means.map((mean) => 100 * mean)), 100);
  return {
    title: "The ω in each grain, against its tilt",
    x: { label: "Angle from c to the load", unit: "°", range: [0, 90] },
    y: { label: "ω in the grain", unit: "%", include: [0, top] },
    layers: [
      ...means.map((mean, side): Layer => ({
        kind: "line",
        points: [DIVIDE, 90 * side].map((tilt) => [tilt, 100 * mean]),
        colour: "series2",
        width: 3,
        label: "Average",
      })),
      { kind: "points", points, colour: "omega", radius: 4, label: "Grains" },
      chosen && { kind: "marker", at: chosen, shape: "ring", colour: "ink", text: "Shown" },
    ],
  };
}

function reality(): Reality {
  return {
    model:
      "These claims held in each of 24 random samples that we ran. They are for this loading, between walls, and each grain is computed as only about 60 small blocks. The grains cannot slip, so they bear all the stress that their neighbours put on them.",
    real: "Grains slip, and that relieves much of the push between them. Rolled or drawn metal also has a texture, so its grains are not turned at random. The order found here is a prediction, which we have not compared with a measurement.",
  };
}

function exercises(): [Exercise, Exercise] {
  const [along, across, height] = materialSummary({}).transformation_strain;
  const { hydrostatic, work } = criteria({
    stress: [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, -1],
    ],
  });
  const needed = hydrostatic.start_pressure * materialSummary({}).contraction;
  const strains = materialSummary({}).variant_strains;
  const mixed = strains.reduce((sum, strain) => sum + strain[1][1], 0) / strains.length;
  return [
    {
      text: `A grain starts when the work reaches ${stressText(needed, 3)}. Take one grain with no neighbours, pressed along its c axis, where it shortens by ${percent(-height)}. How large a stress starts it?`,
      answer: needed / work[0],
      unit: "stress",
      within: 0.03,
      hint: "The work is the stress times the strain along the load.",
      signReply: "The question asks for the size of the stress, which is positive.",
      slips: [
        { value: needed / -along, reply: "That is for a grain pressed along axis 1, across c." },
      ],
      working: "The work divided by the strain is",
    },
    {
      text: `Across c, one variant strains by ${percent(along, 2)} in one direction and +${percent(across, 2)} in the other. An even mixture of all three strains alike in every direction across c. By how much?`,
      answer: 100 * mixed,
      unit: "%",
      within: 0.01,
      hint: "The mixture changes the area across c just as one variant does.",
      signReply:
        "The lengthening is the larger of the two strains, so the mixture swells a little.",
      slips: [
        { value: 200 * mixed, reply: "That is the change of area, which two directions share." },
      ],
      working: "The mixture has the mean of the two strains, which is only",
    },
  ];
}
