/** Tables as text for spreadsheets, with numbers at full precision. */

export type Value = string | number | null;

export interface TableData {
  columns: readonly string[];
  rows: readonly (readonly Value[])[];
}

/** With a byte-order mark, without which Excel garbles Greek letters. */
export function toCsv(table: TableData): string {
  return `\ufeff${delimited(table, ",")}`;
}

/** Tab-separated, which a spreadsheet pastes into cells. */
export function toTsv(table: TableData): string {
  return delimited(table, "\t");
}

function delimited({ columns, rows }: TableData, separator: string): string {
  const cell = (value: Value): string => {
    if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
    // A leading apostrophe stops a spreadsheet from running text as a formula.
    const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
    const needsQuotes = /["\r\n]/.test(text) || text.includes(separator);
    return needsQuotes ? `"${text.replace(/"/g, '""')}"` : text;
  };
  return [columns, ...rows].map((row) => `${row.map(cell).join(separator)}\r\n`).join("");
}
