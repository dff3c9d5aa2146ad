import assert from "node:assert/strict";
import { test } from "node:test";
import init, { criteria, read, StressSeries } from "omegalab";
import { envelope } from "../../www/import/envelope.ts";

await init();

test("a short series is drawn whole, and a long one keeps its peaks", () => {
  assert.equal(JSON.stringify(envelope([5, 7, 6], [])), "[[1,5],[2,7],[3,6]]");
  const values = new Float64Array(100_003);
  [values[41_233], values[77_777]] = [9, -9];
  const points = new Map(envelope(values, [555]));
  assert.ok(points.size <= 2003);
  assert.deepEqual(
    [41_234, 77_778, 555, 100_003].map((row) => points.get(row)),
    [9, -9, 0, 0],
  );
});

test("read takes text or bytes, and names a bad option", () => {
  const text = "σ11 = −4,2 GPa";
  assert.equal(read(text).stresses[0][0][0], -4.2);
  assert.deepEqual(read(Buffer.from(text, "utf16le")), read(text));
  assert.throws(() => read(text, { unit: "furlong" } as never), { field: "unit" });
  assert.throws(() => read(5 as never), { field: "input" });
});

test("each row of a series has the criteria of its stress in the case's crystal", () => {
  const series = new StressSeries("-4.2 -3.6 -5.1 0.3 -0.05 0.15\n-1 -2 -3 0 0.4 0");
  const aCase = { orientation: { bunge_deg: [20, 30, 40] as [number, number, number] } };
  const [rows, { margins }] = [series.criteria(aCase).criteria, series.margins(aCase)];
  for (const [index, row] of rows.entries()) {
    const alone = criteria({ ...aCase, stress: series.stress(index + 1) });
    assert.deepEqual({ ...alone, ...row }, alone);
    assert.equal(margins[index], alone.margin);
  }
  assert.throws(() => series.stress(0), { field: "row" });
});
