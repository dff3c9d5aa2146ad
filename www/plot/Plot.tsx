import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { notice } from "../state/notice.ts";
import { Button } from "../ui/Button.tsx";
import { onDemand } from "../ui/onDemand.tsx";
import { Table } from "../ui/Table.tsx";
import type { TableData } from "../ui/tableText.ts";
import { isInFrame, toPixels } from "./coordinates.ts";
import type { Format } from "./export.ts";
import { adjusted, isAdjusted, plotSettings } from "./options.ts";
import type { Source } from "./parameters.ts";
import { placedAt, Probe, type Interaction } from "./Probe.tsx";
import type { PlotSpec, Point } from "./spec.ts";
import { plotTable } from "./table.ts";
import { useDrawing } from "./useDrawing.ts";
import "./plot.css";

const PlotOptions = onDemand(async () => (await import("./PlotOptions.tsx")).PlotOptions);

const FORMATS: readonly Format[] = ["PNG", "SVG", "CSV"];

interface Props extends Interaction {
  /** The canvas is redrawn when this is a new object. */
  spec: PlotSpec;
  /** What the plot was computed from. Exports carry its parameters. */
  source?: Source;
  /** The view has its own way to choose the window, so the options offer no axis limits. */
  ownsWindow?: boolean;
  /** In units of the plot's font size, which is the CSS property --plot-text. */
  height?: number;
  /** A marker that moves without a redraw, and is left out of exports. */
  cursor?: Point | null;
  /** The table and CSV, where one row to a data point is not the best form. */
  table?: () => TableData;
  /** Quiet buttons to go beside the exports. */
  tools?: ComponentChildren;
  /** Keeps the table and the files behind the button of the options. */
  foldsExports?: boolean;
  caption?: ComponentChildren;
}

/** The page's one plot: a canvas with a read-out, exports and a table of its data. */
export function Plot(props: Props): JSX.Element {
  const {
    spec: given,
    source,
    ownsWindow,
    height = 24,
    cursor,
    table = () => plotTable(spec),
    tools,
    foldsExports,
    caption,
    ...rest
  } = props;
  const [limits, hidden] = [plotSettings.limits.value, plotSettings.hidden.value];
  const spec = useMemo(() => adjusted(given, limits, hidden), [given, limits, hidden]);
  const [showsOptions, setShowsOptions] = useState(false);
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useDrawing(canvas, spec, height);
  const [showsTable, setShowsTable] = useState(false);
  const showsExports = showsOptions || !foldsExports;
  const hasLimits = !ownsWindow && !spec.hideAxes && !spec.heat;
  const cursorPixel = layout && cursor && toPixels(cursor, layout);
  const save = async (format: Format): Promise<void> => {
    const printsParameters = plotSettings.print_parameters.value;
    try {
      await (await import("./export.ts")).save(format, { spec, source, table, printsParameters });
    } catch (error) {
      notice.value = `The ${format} file could not be made: ${(error as Error).message}`;
    }
  };

  return (
    <figure class="plot" aria-label={spec.title}>
      <div class="plot-surface">
        <canvas ref={canvas} aria-hidden="true" />
        {cursorPixel && isInFrame(cursorPixel, layout) && (
          <span class="plot-spot plot-cursor" style={placedAt(cursorPixel)} />
        )}
        {layout && <Probe spec={spec} layout={layout} {...rest} />}
      </div>
      <div class="plot-tools">
        <span>{tools}</span>
        <Button
          kind="quiet"
          aria-expanded={showsOptions}
          onClick={() => setShowsOptions(!showsOptions)}
        >
          {foldsExports ? (hasLimits ? "Axes and export" : "Export") : "Options"}
          {isAdjusted(given, spec) && " (set)"}
        </Button>
        {showsExports && (
          <div class={foldsExports ? "plot-files folded" : "plot-files"}>
            <Button
              kind="quiet"
              aria-expanded={showsTable}
              onClick={() => setShowsTable(!showsTable)}
            >
              Table
            </Button>
            {FORMATS.map((format) => (
              <Button
                kind="quiet"
                aria-label={`Download ${format}`}
                onClick={() => void save(format)}
              >
                {format}
              </Button>
            ))}
          </div>
        )}
      </div>
      {showsOptions && layout && (
        <PlotOptions
          spec={given}
          window={layout.window}
          hasLimits={hasLimits}
          hasSource={Boolean(source)}
        />
      )}
      {showsExports && showsTable && <Table caption={spec.title} {...table()} scrolls />}
      {caption && <figcaption class="hint">{caption}</figcaption>}
    </figure>
  );
}
