import type { Layer, Point } from "../../plot/index.ts";
import { scaled } from "../../ui/units.ts";
import { fitted, runColour, runName, runs } from "./state.ts";

/** The runs' points and their fitted curves, for a plot of the ω fraction against pressure. */
export function measuredLayers({ perGpa }: { perGpa: number }): Layer[] {
  const curves = fitted.value.flatMap(({ curve, report, place, name, values }): Layer[] => {
    const [first, last] = [curve.at(0), curve.at(-1)];
    if (!first || !last) return [];
    // The curve covers its rise, which may end far beyond the run, and is level outside it.
    const [low, high] = [Math.min(...report.pressures), Math.max(...report.pressures)];
    const near = curve.filter(([at]) => at > 2 * low - high && at < 2 * high - low);
    const before: Point[] = low < first[0] ? [[low, first[1]]] : [];
    const after: Point[] = high > last[0] ? [[high, last[1]]] : [];
    const points = scaled([...before, ...near, ...after], perGpa, 1);
    const parameters = [`Fit to “${name}”: ${values}`];
    return [
      {
        kind: "line",
        points,
        colour: runColour(place),
        width: 1.5,
        label: `${name}, fit`,
        optional: "Draw the fitted curves",
        parameters,
      },
    ];
  });
  const measured = runs.value.flatMap((run, place) =>
    [run.loading, run.unloading].flatMap((points, branch): Layer[] => {
      if (!points?.length) return [];
      return [
        {
          kind: "points",
          points: points.map(([pressure, fraction]) => [pressure * perGpa, fraction]),
          errors: points[0].length > 2 ? points.map((point) => point[2]) : undefined,
          colour: runColour(place),
          radius: 3.5,
          hollow: branch === 1,
          label: `${runName(run, place)}, ${branch === 1 ? "unloading" : "loading"}`,
        },
      ];
    }),
  );
  return [...curves, ...measured];
}
