import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button, CopyButton } from "./Button.tsx";
import { Miller } from "./Miller.tsx";
import { count, fixed, significant } from "./numbers.ts";
import { toTsv, type Value } from "./tableText.ts";

/** A cell or heading that looks one way and copies as a plain value. */
export interface Shown<T> {
  value: T;
  shown: ComponentChildren;
}

export type Cell = Value | Shown<Value>;

interface Props {
  caption: string;
  /** Headings, with their units. */
  columns: readonly (string | Shown<string>)[];
  /** A first cell that is not a number heads its row. */
  rows: readonly (readonly Cell[])[];
  /** For all columns or for each; five significant digits by default. Copies keep every digit. */
  decimals?: number | readonly (number | undefined)[];
  /** Indices of rows to stress. */
  highlighted?: readonly number[];
  /** Keeps a long table to a fixed height. */
  scrolls?: boolean;
  /** A longer table is shown a page at a time. */
  rowsAPage?: number;
}

export function Table(props: Props): JSX.Element {
  const { caption, columns, rows, decimals, highlighted, scrolls, rowsAPage = 500 } = props;
  const [page, setPage] = useState(0);
  const pages = Math.ceil(rows.length / rowsAPage);
  const first = page < pages ? page * rowsAPage : 0;
  const turn = (by: number): void => setPage((first / rowsAPage + by + pages) % pages);
  const text = (): string =>
    toTsv({ columns: columns.map(valueOf), rows: rows.map((row) => row.map(valueOf)) });
  const show = (cell: Cell, column: number): ComponentChildren => {
    if (typeof cell === "string") return <Miller text={cell} />;
    if (typeof cell !== "number")
      return isShown(cell) ? cell.shown : (cell ?? <span class="absent">–</span>);
    const places = typeof decimals === "number" ? decimals : decimals?.[column];
    return places === undefined ? significant(cell, 5) : fixed(cell, places);
  };
  const shownRows = rows.slice(first, first + rowsAPage);
  const alignments = columns.map((_, column) =>
    shownRows.some((row) => typeof valueOf(row[column] ?? null) === "number") ? "number" : "",
  );

  return (
    <div class="table">
      <div class="table-head">
        <span aria-hidden="true">{caption}</span>
        <CopyButton kind="quiet" label={`Copy table: ${caption}`} text={text}>
          Copy
        </CopyButton>
      </div>
      <div class={`table-body ${scrolls ? "scrolls" : ""}`} tabIndex={0}>
        <table aria-label={caption}>
          <thead>
            <tr>
              {columns.map((heading, column) => (
                <th scope="col" class={alignments[column]}>
                  {show(heading, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shownRows.map((row, index) => (
              <tr class={highlighted?.includes(first + index) ? "highlighted" : undefined}>
                {row.map((cell, column) =>
                  column === 0 && !alignments[0] ? (
                    <th scope="row">{show(cell, column)}</th>
                  ) : (
                    <td class={alignments[column]}>{show(cell, column)}</td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <div class="row">
          <Button kind="quiet" onClick={() => turn(-1)}>
            Previous rows
          </Button>
          <Button kind="quiet" onClick={() => turn(1)}>
            Next rows
          </Button>
          <p class="hint" role="status">
            Rows {count(first + 1)} to {count(first + shownRows.length)} of {count(rows.length)}.
            Copy takes them all.
          </p>
        </div>
      )}
    </div>
  );
}

function isShown<T extends Value>(cell: T | Shown<T>): cell is Shown<T> {
  return typeof cell === "object" && cell !== null;
}

function valueOf<T extends Value>(cell: T | Shown<T>): T {
  return isShown(cell) ? cell.value : cell;
}
