import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { bound } from "../../state/index.ts";
import { Button, Card, Select } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { entryLabel } from "./labels.ts";
import { ModelNote, Onset } from "./Onset.tsx";
import { fractionPlot, stressPlot, type Trace } from "../../simulation/figures.ts";
import { loadQuantity, STRESS_NAMES, stressName } from "../../loading/quantities.ts";
import { entries, type Entry } from "./store.ts";
import type { Run } from "../../simulation/run/Run.ts";
import { RunPlot } from "../../simulation/RunPlot.tsx";
import { chosenDisplay, settings } from "./settings.ts";

const STRESS_OPTIONS = [
  { value: "driven" as const, label: "Stress along the load" },
  ...STRESS_NAMES.map((value) => ({ value, label: stressName(value) })),
];

/** Beyond so many rows, a growing history is drawn again only once it has grown by this share. */
const [MANY_ROWS, GROWTH] = [1000, 1 / 400];

/** Changes when a run's lines are worth drawing again. The marker follows every frame anyway. */
function stageOf({ history, seconds, status }: Run): string {
  const rows = history.value.length;
  if (status.value === "running" && rows > MANY_ROWS)
    return String(Math.floor(Math.log(rows) / GROWTH));
  // A run that is loaded by hand can go back and reach the same length by another way.
  return `${rows}:${seconds.value}`;
}

export function Plots({ entry }: { entry: Entry }): JSX.Element {
  const { run } = entry;
  const all = entries.value;
  const { grain } = chosenDisplay(run.expanded, run.layout.value);
  const stress = settings.stress.value === "driven" ? undefined : settings.stress.value;
  const zoom = settings.zoom.value;
  const histories = all.map(({ number, run }) => `${number}:${stageOf(run)}`).join();
  const [stresses, fractions] = useMemo(() => {
    const trace = (each: Entry): Trace => ({
      case: each.run.case,
      history: each.run.history.value,
      label: entryLabel(each, all),
      colour: each.colour,
      number: each.number,
      isSwept: Boolean(each.swept),
    });
    const others = all.filter((each) => each.run !== run).map(trace);
    return [stressPlot, fractionPlot].map((plot) =>
      plot(trace(entry), { others, grain, stress, zoom }),
    );
  }, [run, all, histories, grain, stress, zoom, display.value]);
  const others = all
    .filter((each) => each.run !== run)
    .map((each) => ({ name: entryLabel(each, all), case: each.run.case }));

  return (
    <Card
      title="Averages"
      actions={
        <Select
          label="Stress plotted"
          hideLabel
          options={STRESS_OPTIONS}
          {...bound(settings.stress)}
        />
      }
    >
      <Onset run={run} />
      <RunPlot
        run={run}
        others={others}
        figure={stresses}
        height={22}
        tools={
          <Button kind="quiet" aria-pressed={zoom} onClick={() => settings.zoom.set(!zoom)}>
            Zoom in
          </Button>
        }
      />
      <RunPlot run={run} others={others} figure={fractions} height={17} />
      {run.grains.value && loadQuantity(run.case).label === "Pressure" && (
        <p class="hint">
          <strong>These pressures differ from the Calculator's.</strong> It uses small strain, and
          its grains all feel one stress. Here they stress each other, which brings default
          zirconium's ω about {display.value.brief(0.5)} earlier even under pressure alone. So
          compare the shifts that a stress causes, not the pressures.
        </p>
      )}
      {run.case.loading?.preset === "set4" && (
        <p class="hint">
          Steps and saw-teeth belong to the mesh: a flat interface moves one layer of nodes at a
          time.
        </p>
      )}
      <ModelNote run={run} />
    </Card>
  );
}
