import type { ComponentChildren, JSX } from "preact";
import { Plot, type Point, type Source } from "../plot/index.ts";
import type { RunFigure } from "./figures.ts";
import type { Run } from "./run/Run.ts";

interface Props {
  run: Run;
  figure: RunFigure;
  /** The other runs in the figure, whose parameters its exports give too. */
  others?: Source["others"];
  height?: number;
  tools?: ComponentChildren;
}

/** A plot whose marker follows a run's playhead. A click moves the playhead. */
export function RunPlot({ run, others, figure: { spec, pointOf }, ...rest }: Props): JSX.Element {
  const pick = (picked: Point): void => {
    const points = run.history.value.map(pointOf);
    const [width, height] = [0, 1].map((axis) => {
      const values = points.map((point) => point[axis]);
      return (
        values.reduce((a, b) => Math.max(a, b), 0) - values.reduce((a, b) => Math.min(a, b), 0) || 1
      );
    });
    run.frameStore.seekLeast(({ row }) =>
      Math.hypot((points[row][0] - picked[0]) / width, (points[row][1] - picked[1]) / height),
    );
  };
  return (
    <Plot
      spec={spec}
      source={{ of: "simulation", case: run.case, others }}
      cursor={run.row && pointOf(run.row)}
      onPick={pick}
      {...rest}
    />
  );
}
