import { checkCase, type CaseSpec } from "omegalab";
import { useMemo } from "preact/hooks";
import { bound } from "../../../state/index.ts";
import { fixed, Segmented, Term } from "../../../ui/index.ts";
import { stressPlot } from "../../../simulation/figures.ts";
import { stressQuantity } from "../../../loading/quantities.ts";
import { RunPlot } from "../../../simulation/RunPlot.tsx";
import { plotHeight } from "../Figure.tsx";
import type { Content, Lesson } from "../lesson.ts";
import { RunFigure } from "../RunFigure.tsx";
import { MESHES, settings, SPEEDS } from "../settings.ts";
import { inSimulator, rowAt, useRun } from "../useRun.ts";
import { stressText } from "../words.ts";
import { display } from "../../../ui/units.ts";

const HALFWAY = 0.5;
/** Plates can slant either way. These flaws pick one; those of the default seed cross the two. */
const SEED = 2;
const [COARSEST, FINEST] = [Math.min(...MESHES), Math.max(...MESHES)];
const FASTEST = Math.max(...SPEEDS);
const DISPLAY = { field: "omega", regions: false } as const;

export const plates: Lesson = {
  title: "From uniform to patterned",
  teaser: "Let every part of a softening crystal go its own way, and watch.",
  useContent,
};

function caseOf(elements: number, speed: number): CaseSpec {
  const loading = { preset: "set1" } as const;
  const usual = checkCase({ loading }).simulation?.rate ?? NaN;
  return {
    loading,
    simulation: { elements, seed: SEED, rate: Number((speed * usual).toPrecision(6)) },
  };
}

function useContent(isRevealed: boolean): Content {
  const aCase = isRevealed
    ? caseOf(settings.elements.value, settings.speed.value)
    : caseOf(COARSEST, 1);
  const run = useRun(aCase, HALFWAY);
  const history = run.history.value;
  const figure = useMemo(() => {
    const { spec, pointOf } = stressPlot({
      case: run.case,
      history,
      label: "Simulated",
      colour: "omega",
    });
    const axes = {
      x: { label: "Compressive strain" },
      y: { ...spec.y, label: "Compressive stress" },
    };
    return { spec: { ...spec, ...axes }, pointOf };
  }, [run, history, display.value]);
  const halfway = rowAt(run, HALFWAY);

  return {
    opening: (
      <>
        <p>
          So far the whole crystal has transformed in step. Here is the softening crystal again, now
          simulated on a mesh, with {COARSEST} elements along each edge.
        </p>
        <p>
          So coarse a mesh leaves little freedom: the cube fades evenly from α to ω. Yet it hides
          flaws, too small to see, that make some spots a little readier than others.
        </p>
      </>
    ),
    question: {
      text: `Refine the mesh to ${FINEST} along each edge. What does the crystal look like when half of it is ω?`,
      choices: [
        { label: "Still an even blend", isRight: false },
        { label: "Speckled, like its flaws", isRight: false },
        { label: "Slanting plates of ω in α", isRight: true },
      ],
    },
    passages: [
      {
        text: (
          <p>
            Softening is <b>unstable</b>. A spot that gets ahead needs less stress to go on, so it
            runs further ahead and relieves the rest. It grows as a plate, slanted so that the
            shortening along axis&nbsp;1 and the swelling along axis&nbsp;2 cancel in its face.
            Either slant will do, and with other flaws the two cross.
          </p>
        ),
        shows: { elements: FINEST, speed: 1 },
      },
      {
        text: (
          <p>
            The model has no length of its own, so the mesh limits how thin a plate can be. Coarsen
            it, and the plates blur, while the curve changes far less. Trust the average stress here
            more than the pattern's detail.
          </p>
        ),
        shows: { elements: 8, speed: 1 },
      },
      {
        text: (
          <p>
            Plates also need time. Load {FASTEST} times as fast, and the transformation lags behind.
            The stress overshoots and drives every spot at once, before any can pull ahead: even the
            fine mesh stays uniform.
          </p>
        ),
        shows: { elements: FINEST, speed: FASTEST },
      },
    ],
    readings: [
      {
        label: (
          <>
            <Term meaning="Standard deviation of the fraction of ω: 0 in an even blend, 0.5 for pure α beside pure ω">
              Unevenness
            </Term>{" "}
            at half ω
          </>
        ),
        value: halfway ? fixed(halfway.spread) : "…",
      },
      {
        label: "Stress at half ω",
        value: stressText(halfway && stressQuantity(run.case).inGpa(halfway)),
      },
    ],
    figure: (
      <RunFigure run={run} display={DISPLAY}>
        <RunPlot run={run} figure={figure} height={0.85 * plotHeight()} />
      </RunFigure>
    ),
    controls: isRevealed && (
      <>
        <Segmented
          label="Mesh"
          options={MESHES.map((value) => ({ value, label: `${value}³` }))}
          {...bound(settings.elements)}
        />
        <Segmented
          label="Rate of loading"
          options={SPEEDS.map((value) => ({ value, label: value > 1 ? `${value}×` : "Slow" }))}
          {...bound(settings.speed)}
        />
      </>
    ),
    link: { label: "Open in the Simulator", to: () => inSimulator(aCase, run, DISPLAY) },
  };
}
