import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../ui/Button.tsx";
import { Table } from "../ui/Table.tsx";
import type { TableData } from "../ui/tableText.ts";
import { isInFrame, toPixels } from "./coordinates.ts";
import { plotTable, saveCsv, savePng, saveSvg } from "./export.ts";
import { placedAt, Probe, type Interaction } from "./Probe.tsx";
import type { PlotSpec, Point } from "./spec.ts";
import { useDrawing } from "./useDrawing.ts";
import "./plot.css";

interface Props extends Interaction {
  /** The canvas is redrawn when this is a new object. */
  spec: PlotSpec;
  /** In units of the plot's font size, which is the CSS property --plot-text. */
  height?: number;
  /** A marker that moves without a redraw, and is left out of exports. */
  cursor?: Point | null;
  /** The table and CSV, where one row to a data point is not the best form. */
  table?: () => TableData;
  /** Quiet buttons to go beside the exports. */
  tools?: ComponentChildren;
  caption?: ComponentChildren;
}

/** The page's one plot: a canvas with a read-out, exports and a table of its data. */
export function Plot(props: Props): JSX.Element {
  const {
    spec,
    height = 24,
    cursor,
    table = () => plotTable(spec),
    tools,
    caption,
    ...rest
  } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useDrawing(canvas, spec, height);
  const [showsTable, setShowsTable] = useState(false);
  const cursorPixel = layout && cursor && toPixels(cursor, layout);
  const formats = { PNG: savePng, SVG: saveSvg, CSV: () => saveCsv(spec, table()) };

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
        <Button kind="quiet" aria-expanded={showsTable} onClick={() => setShowsTable(!showsTable)}>
          Table
        </Button>
        {Object.entries(formats).map(([format, save]) => (
          <Button kind="quiet" aria-label={`Download ${format}`} onClick={() => save(spec)}>
            {format}
          </Button>
        ))}
      </div>
      {showsTable && <Table caption={spec.title} {...table()} scrolls />}
      {caption && <figcaption class="hint">{caption}</figcaption>}
    </figure>
  );
}
