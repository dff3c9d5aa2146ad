// Numbers, tables and links as text.
import assert from "node:assert/strict";
import { test } from "node:test";
import init from "omegalab";
import { deflateSync, inflateSync } from "node:zlib";
import { decodeState, encodeState } from "../../www/state/linkFormat.ts";
import { fixed, parseNumber, signed, significant } from "../../www/ui/numbers.ts";
import { toCsv, toTsv } from "../../www/ui/tableText.ts";

await init();

test("numbers are read as people type them", () => {
  const read = { "4,2": 4.2, "−4.2": -4.2, "–0,5": -0.5, " +.5 ": 0.5, "1.5D−3": 0.0015, "4.": 4 };
  for (const [text, value] of Object.entries(read)) assert.equal(parseNumber(text), value, text);
  assert.equal(parseNumber("－４．２\u00a0"), -4.2);
});

test("what is not one finite number is refused", () => {
  const refused = ["", "-", "1,234.5", "1,2,3", "1 2", "0x10", "NaN", "Infinity", "1e999", "10²"];
  for (const text of refused) assert.equal(parseNumber(text), null, text);
});

test("numbers are shown with a true minus, and zero without one", () => {
  assert.deepEqual([fixed(-1.256), fixed(-0.001), fixed(NaN)], ["−1.26", "0.00", "–"]);
  assert.deepEqual([signed(0.5), signed(0.001)], ["+0.50", "0.00"]);
  assert.deepEqual([significant(0.1 + 0.2), significant(-2e-8)], ["0.3", "−2e−8"]);
});

test("tables keep every digit, and text stays text", () => {
  const table = {
    columns: ["a, b", "c"],
    rows: [
      ['=1+"1"', -1 / 3],
      [null, NaN],
    ],
  };
  assert.equal(toCsv(table), '\ufeff"a, b",c\r\n"\'=1+""1""",-0.3333333333333333\r\n,\r\n');
  assert.equal(toTsv(table).split("\r\n")[0], "a, b\tc");
});

const state = { case: { stress: [[-4.25, 0.1, 0]] }, views: { curves: { name: "α → ω" } } };
const decode = (query: string) => decodeState(new URLSearchParams(query));
const linkOf = (text: string) => `v=1&s=${deflateSync(text).toString("base64url")}`;

test("a link is zlib and base64url, as Node reads and writes them", () => {
  const packed = new URLSearchParams(encodeState(state)).get("s")!;
  assert.deepEqual(JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString()), state);
  assert.deepEqual(decode(linkOf(JSON.stringify(state))), state);
});

test("no cut and no altered letter makes a link give another state", () => {
  const link = encodeState(state);
  for (let at = 0; at < link.length; at++) {
    const altered = [..."Aw3-"].map((letter) => link.slice(0, at) + letter + link.slice(at + 1));
    for (const damaged of [link.slice(0, Math.max(at, 1)), ...altered]) {
      let opened;
      try {
        opened = decode(damaged);
      } catch (error) {
        assert.match((error as Error).message, /cut short or altered|format 3/);
        continue;
      }
      assert.deepEqual(opened, state, damaged);
    }
  }
});

test("a link of a later format, of another shape or past 1 MB is refused", () => {
  assert.throws(() => decode("v=2&s=x"), /format 2/);
  for (const text of [
    "[]",
    '{"views":{}}',
    '{"case":{},"views":{"a":1}}',
    JSON.stringify(state) + " ".repeat(2e6),
  ])
    assert.throws(() => decode(linkOf(text)), /cut short or altered/);
});
