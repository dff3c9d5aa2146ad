import type { ReadSummary } from "omegalab";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Plot, type PlotSpec, type Point, type Source } from "../plot/index.ts";
import { validCase } from "../state/index.ts";
import { Button, Card, count, download, Note, NumberField, significant } from "../ui/index.ts";
import type { TableData } from "../ui/index.ts";
import { session, type ImportSession, type Screening } from "./session.ts";

interface Display {
  unit: string;
  perGpa: number;
}

/** The criteria along the rows of an imported text. Nothing, unless it holds several stresses. */
export function ManyStresses({ unit = "GPa", perGpa = 1 }: Partial<Display>): JSX.Element | null {
  const summary = session.value?.summary.value;
  if (!session.value || !summary || summary.rows < 2) return null;
  return <Series session={session.value} summary={summary} unit={unit} perGpa={perGpa} />;
}

interface SeriesProps extends Display {
  session: ImportSession;
  summary: ReadSummary;
}

function Series(props: SeriesProps): JSX.Element {
  const { session, summary } = props;
  const { material, orientation } = validCase.value;
  const crystal = JSON.stringify({ material, orientation });
  useEffect(() => session.screen({ material, orientation }), [session, summary, crystal]);

  const [isSaving, setSaving] = useState(false);
  const save = async (): Promise<void> => {
    setSaving(true);
    const file = await session.csv({ material, orientation });
    const { csvFooter } = await import("../plot/parameters.ts");
    if (file)
      download(
        "omegalab-criteria.csv",
        new Blob([file, csvFooter(sourceOf(session))], { type: file.type }),
      );
    setSaving(false);
  };

  const [screening, problem] = [session.screening.value, session.screeningProblem.value];
  return (
    <Card
      title={`Along the ${count(summary.rows)} stresses`}
      class="many-stresses"
      actions={
        <Button disabled={isSaving} onClick={() => void save()}>
          {isSaving ? "Writing…" : "Criteria of all rows as CSV"}
        </Button>
      }
    >
      {problem && <Note kind="error">{problem.message}</Note>}
      {!problem && screening && <Margins {...props} screening={screening} />}
      {!problem && !screening && <p class="hint">Comparing each row with its start pressure…</p>}
    </Card>
  );
}

function Margins(props: SeriesProps & { screening: Screening }): JSX.Element {
  const { session, summary, screening, unit, perGpa } = props;
  const { first_transforming_row: first, largest_margin_row: largest, points } = screening;
  const spec = useMemo(() => marginPlot(screening, { unit, perGpa }), [screening, unit, perGpa]);
  const picked = session.picked.value;
  const labelOf = (index: number): string => labelText(summary, screening.labels[index]);
  const rowName = (row: number): string => {
    const label = labelOf(points.findIndex(([drawn]) => drawn === row));
    return `row ${count(row)}${label && ` (${label})`}`;
  };
  const margin = (gpa: number): string => `${significant(gpa * perGpa, 3)}\u00a0${unit}`;
  const nearest = (row: number): number =>
    points.reduce(
      (best, [x], i) => (Math.abs(x - row) < Math.abs(points[best][0] - row) ? i : best),
      0,
    );
  const readout = ([x]: Point): string[] => {
    const [row, gpa] = points[nearest(x)];
    return [`Margin ${margin(gpa)}`, `at ${rowName(row)}`];
  };
  const table = (): TableData => ({
    columns: ["Row", summary.label_name || "Label", `Margin (${unit})`],
    rows: points.map(([row, gpa], i) => [row, screening.labels[i] ?? null, gpa * perGpa]),
  });
  const cursor = picked && points[nearest(picked.row)];

  return (
    <>
      <p class="verdict" role="status">
        {first ? (
          <>
            α first transforms at <strong>{rowName(first)}</strong>. In all,{" "}
            {count(screening.transforming_rows)} of the {count(summary.rows)} rows{" "}
            {screening.transforming_rows === 1 ? "reaches" : "reach"} the start.
          </>
        ) : (
          <>
            <strong>No row transforms.</strong> The closest is {rowName(largest)},{" "}
            {margin(-screening.largestMargin)} below its start pressure.
          </>
        )}
      </p>
      <Plot
        spec={spec}
        source={sourceOf(session)}
        height={16}
        cursor={cursor && [cursor[0], cursor[1] * perGpa]}
        readout={readout}
        table={table}
        onPick={([x]) => session.pick(points[nearest(x)][0])}
        caption={`The margin is a row's pressure less the start pressure under that row's deviator: α transforms above the dashed line. ${
          points.length < summary.rows
            ? "The plot and its table keep the lowest and highest margin of each stretch of rows. "
            : ""
        }Click to take a row into the calculator.`}
      />
      <div class="row">
        <NumberField
          label="Row in the calculator"
          value={picked?.row ?? summary.rows}
          min={1}
          max={summary.rows}
          integer
          onChange={(row) => session.pick(row)}
        />
        {first && <Button onClick={() => session.pick(first)}>First that transforms</Button>}
        <Button onClick={() => session.pick(largest)}>Largest margin</Button>
        <span class="hint">{labelText(summary, picked?.label)}</span>
      </div>
    </>
  );
}

function marginPlot(screening: Screening, { unit, perGpa }: Display): PlotSpec {
  const points = screening.points.map(([row, gpa]): Point => [row, gpa * perGpa]);
  const first = points.find(([row]) => row === screening.first_transforming_row);
  return {
    title: "Margin to transformation along the rows",
    // A narrower range would get ticks between rows.
    x: { label: "Row", include: [0, 6] },
    y: { label: "Margin", unit, include: [0] },
    layers: [
      { kind: "rule", y: 0, colour: "muted", dashed: true },
      { kind: "line", points, colour: "accent", width: points.length > 300 ? 1 : 2 },
      points.length <= 60 && { kind: "points", points, colour: "accent", guide: true },
      first && { kind: "marker", at: first, shape: "ring", text: "first", side: "above" },
    ],
  };
}

/** Such as "Step 1000". */
function labelText({ label_name }: ReadSummary, label: string | undefined): string {
  return label ? `${label_name} ${label}`.trim() : "";
}

function sourceOf({ name }: ImportSession): Source {
  const { material, orientation } = validCase.value;
  return { of: "stresses", case: { material, orientation }, also: [`Stresses: ${name}`] };
}
