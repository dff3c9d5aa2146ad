// The core's drawing of a figure, read back from its SVG.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { figureSvg, type Figure } from "omegalab";

await init();

const ruler = { measureText: (text: string) => ({ width: 7 * text.length }) };
const axis = (min: number, max: number) => ({ title: "<x & y>", min, max });

function svgOf(points: number[], changes: Partial<Figure> = {}, mark: "line" | "area" = "line") {
  const [black, red] = [0x000000ff, 0xff0000ff];
  const layer = { mark, points: new Float64Array(points), colour: red, size: 2, dashed: false };
  const figure: Figure = {
    ...{ width: 500, height: 400, font_family: "serif", font_size: 13 },
    ...{ x: axis(0, 1), y: axis(0, 1), colour_bar: undefined },
    ...{ show_axes: true, equal_aspect: false, ink: black, muted: black, grid: black, paper: 0 },
    layers: [{ ...layer, arrow: false, legend: "", text: "", text_dx: 0, text_dy: 0 }],
    ...changes,
  };
  return figureSvg(figure, ruler as unknown as CanvasRenderingContext2D);
}

function shapesIn(svg: string) {
  return [...svg.matchAll(/#FF0000"[^>]* points="([^"]+)"/g)].map(([, points]) =>
    points
      .trim()
      .split(" ")
      .map((pair) => pair.split(",").map(Number)),
  );
}

/** The red shapes in data coordinates, to a hundredth. */
function drawn(points: number[], mark?: "area") {
  const [[origin, corner]] = shapesIn(svgOf([0, 0, 1, 1]));
  const toData = (unit: number, n: number) =>
    Math.round((100 * (unit - origin[n])) / (corner[n] - origin[n])) / 100 + 0;
  return shapesIn(svgOf(points, {}, mark)).map((shape) => shape.flatMap((at) => at.map(toData)));
}

test("a line is cut where it leaves the frame, and taken up where it returns", () => {
  assert.deepEqual(drawn([0, 0, 0.5, 2, 1, 0]), [
    [0, 0, 0.25, 1],
    [0.75, 1, 1, 0],
  ]);
  assert.deepEqual(drawn([-1e9, 0.5, 1e9, 0.5]), [[0, 0.5, 1, 0.5]]);
  assert.deepEqual(drawn([-1, 0.5, 0.5, 2]), []);
});

test("a point that is not finite breaks a line", () => {
  assert.deepEqual(drawn([0, 0, 0.2, 0.2, NaN, 0, 0.6, 0.6, 1, 1, 1, Infinity]), [
    [0, 0, 0.2, 0.2],
    [0.6, 0.6, 1, 1],
  ]);
});

test("a polygon is cut to the frame", () => {
  assert.deepEqual(drawn([0.5, 0.5, 3, 0.5, 0.5, 3], "area"), [[0.5, 0.5, 1, 0.5, 1, 1, 0.5, 1]]);
});

test("an arrowhead is solid and points the way of each part that is long enough for one", () => {
  const parts = [0, 0.2, 1, 0.2, NaN, NaN, 0.5, 0.5, 0.505, 0.5, NaN, NaN, 1, 0.8, 0, 0.8];
  const unseen = { mark: "line", colour: 0xff000000, size: 6, dashed: false, arrow: true } as const;
  const words = { legend: "", text: "", text_dx: 0, text_dy: 0 };
  const svg = svgOf([], { layers: [{ ...unseen, ...words, points: new Float64Array(parts) }] });
  const ways = shapesIn(svg).map(([[tip], [tail]]) => Math.sign(tip - tail));
  assert.deepEqual(ways, [1, -1]);
});

test("ticks are round, reach both ends and share their decimals; text stays text", () => {
  const svg = svgOf([], { x: axis(-0.03, 0.03), y: axis(4000, 5000) });
  const texts = [...svg.matchAll(/<text[^>]*>\n(.*)/g)].map(([, text]) => text).join(" ");
  assert.match(
    texts,
    /^−0\.03 −0\.02 −0\.01 0\.00 0\.01 0\.02 0\.03 4000 4200 4400 4600 4800 5000 &lt;x &amp; y&gt;/,
  );
});

test("equal aspect makes a square square", () => {
  const [[from, to]] = shapesIn(svgOf([0, 0, 1, 1], { equal_aspect: true }));
  assert.ok(Math.abs(to[0] - from[0] - (from[1] - to[1])) <= 1);
});

test("ranges of any size are drawn, and impossible ones refused", () => {
  for (let power = -12; power <= 300; power += 3)
    assert.match(
      svgOf([0, 0, 1, 1], { x: axis(-(10 ** power), 10 ** power), y: axis(0, 10 ** power) }),
      /<\/svg>/,
    );
  for (const x of [axis(1, 1), axis(2, 1), axis(NaN, 1), axis(0, Infinity)])
    assert.throws(() => svgOf([], { x }), /finite range/);
  assert.throws(() => svgOf([], { width: 20 }), /too small/);
});
