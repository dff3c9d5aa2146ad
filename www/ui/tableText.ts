/** Tables as text for spreadsheets, with numbers at full precision. */

import { tableText } from "omegalab";

export type Value = string | number | null;

export interface TableData {
  columns: readonly string[];
  rows: readonly (readonly Value[])[];
}

/** With a byte-order mark, without which Excel garbles Greek letters. */
export function toCsv({ columns, rows }: TableData): string {
  return `\ufeff${tableText([columns, ...rows], ",")}`;
}

/** Tab-separated, which a spreadsheet pastes into cells. */
export function toTsv({ columns, rows }: TableData): string {
  return tableText([columns, ...rows], "\t");
}
