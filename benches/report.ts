// Figures as Markdown.

export function printTable(header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => "---"), ...rows];
  console.log(`${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** Three significant digits, with thousands set apart. */
export function figure(value: number, unit = ""): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 }) + unit;
}

/** A figure beside the most that it should be. */
export function against(value: number, target: number, unit = ""): string {
  const verdict = value <= target ? "" : " **missed**";
  return `${figure(value, unit)} (≤ ${figure(target)})${verdict}`;
}

export function progress(message: string): void {
  console.error(`==> ${message}`);
}

export const byTime = ({ milliseconds }: { milliseconds: number }): number => milliseconds;

/** The middle one of several tries, in the order that `rank` gives. */
export async function median<T>(
  tries: number,
  measure: () => T | Promise<T>,
  rank: (measured: T) => number,
): Promise<T> {
  const measured: T[] = [];
  while (measured.length < tries) measured.push(await measure());
  return measured.sort((a, b) => rank(a) - rank(b))[tries >> 1];
}
