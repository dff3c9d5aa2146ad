import type { MeasurementOptions } from "omegalab";
import { refusalOf } from "../../import/refusal.ts";
import { checkSize, inBackground } from "../background.ts";
import { addRun, changeRun } from "./edit.ts";
import { runs, tables, type RunTable } from "./state.ts";

/** Adds a table's run to the case. Resolves to whether it got there. */
export function offerRun(content: Blob): Promise<boolean> {
  const name = content instanceof File ? content.name : "Pasted table";
  tables.value = tables.peek().filter((table) => table.report ?? table.isReading);
  return read({ name, content, options: {} });
}

export function readAgain(table: RunTable, changes: MeasurementOptions): void {
  void read({ ...table, options: { ...table.options, ...changes } });
}

export function closeTable({ content }: RunTable): void {
  tables.value = tables.peek().filter((table) => table.content !== content);
}

/** Where a table's run is in the case, or −1. Its name may have changed, but not its points. */
export function placeOf({ report }: RunTable): number {
  const points = JSON.stringify(report?.run.loading);
  return runs.value.map((run) => JSON.stringify(run.loading)).lastIndexOf(points);
}

function show(table: RunTable): void {
  closeTable(table);
  tables.value = [...tables.peek(), table];
}

async function read(offered: RunTable): Promise<boolean> {
  const table = { ...offered, refusal: undefined, isReading: false };
  const reading = { ...table, isReading: true };
  const isWanted = (): boolean => tables.peek().includes(reading);
  show(reading);
  try {
    checkSize(table.content);
    const report = await inBackground((worker) => worker.call("run", table.content, table.options));
    if (!isWanted()) return false;
    const { name, loading, unloading } = report.run;
    const stem =
      table.content instanceof File ? table.name.replace(/\.\w+$/, "").slice(0, 60) : undefined;
    const place = table.report ? placeOf(table) : -1;
    if (place < 0) addRun({ ...report.run, name: name || stem });
    else changeRun(place, { loading, unloading });
    show({ ...table, report });
    return true;
  } catch (thrown) {
    if (isWanted()) show({ ...table, refusal: refusalOf(thrown) });
    return false;
  }
}
