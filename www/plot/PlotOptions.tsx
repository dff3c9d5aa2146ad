import type { FigureLayout } from "omegalab";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Checkbox, LocalFields, NumberField, significant } from "../ui/index.ts";
import { axisKey, FARTHEST, plotSettings } from "./options.ts";
import { layersOf, type Limits, type PlotSpec, type Range } from "./spec.ts";

interface Props {
  spec: PlotSpec;
  /** The data at the edges of the plot as it is drawn. */
  window: FigureLayout["window"];
  hasLimits: boolean;
  hasSource: boolean;
}

/** Axis limits, and what a figure may do without. */
export function PlotOptions({ spec, window, hasLimits, hasSource }: Props): JSX.Element {
  const { hidden, print_parameters } = plotSettings;
  const optional = new Set(layersOf(spec).flatMap((layer) => layer.optional ?? []));
  const show = (name: string, isShown: boolean): void =>
    hidden.set(isShown ? hidden.value.filter((other) => other !== name) : [...hidden.value, name]);
  return (
    <div class="plot-options stack" role="group" aria-label="Options of the plot">
      {hasLimits && (
        <LocalFields>
          <div class="fields">
            <AxisLimits
              key={axisKey(spec, "x")}
              spec={spec}
              axis="x"
              drawn={[window.left, window.right]}
            />
            <AxisLimits
              key={axisKey(spec, "y")}
              spec={spec}
              axis="y"
              drawn={[window.bottom, window.top]}
            />
          </div>
        </LocalFields>
      )}
      <div class="row">
        {[...optional].map((name) => (
          <Checkbox
            label={name}
            checked={!hidden.value.includes(name)}
            onChange={(isShown) => show(name, isShown)}
          />
        ))}
        <Checkbox
          label="Print the parameters under saved images"
          checked={hasSource && print_parameters.value}
          disabled={!hasSource}
          onChange={print_parameters.set}
        />
      </div>
    </div>
  );
}

function AxisLimits(props: { spec: PlotSpec; axis: "x" | "y"; drawn: Range }): JSX.Element {
  const { spec, axis, drawn } = props;
  const key = axisKey(spec, axis);
  // Limits in the wrong order stay in their fields, as on the way from "1" to "12".
  const [crossed, setCrossed] = useState<Limits | null>(null);
  const limits = crossed ?? plotSettings.limits.value[key] ?? [null, null];
  const set = (end: number, value: number | null): void => {
    const [from, to] = end === 0 ? [value, limits[1]] : [limits[0], value];
    const isCrossed = from !== null && to !== null && from >= to;
    setCrossed(isCrossed ? [from, to] : null);
    if (isCrossed) return;
    const next = from === null && to === null ? undefined : ([from, to] as const);
    plotSettings.limits.set({ ...plotSettings.limits.value, [key]: next });
  };
  return (
    <>
      {["from", "to"].map((word, end) => (
        <NumberField
          label={`${axis} ${word}`}
          unit={spec[axis].unit}
          value={limits[end]}
          placeholder={significant(drawn[end], 3)}
          min={-FARTHEST}
          max={FARTHEST}
          large={spec[axis].unit === "MPa"}
          field={word}
          error={crossed && { field: "to", message: `It must be above “${axis} from”.` }}
          onChange={(value) => set(end, value)}
          onClear={() => set(end, null)}
        />
      ))}
    </>
  );
}
