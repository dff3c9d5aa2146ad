// What the cube marks on its faces, and how it keeps up with a run.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { expand, type CaseSpec } from "omegalab";
import { describeFaces, facesOf } from "../../www/simulation/cube/faces.ts";
import { LatestOnly } from "../../www/simulation/cube/latestOnly.ts";

await init();

/** For each face that has a mark: its name, and the load on it or "held". */
function marks(loading: CaseSpec["loading"], hasMirrorImages = false) {
  const faces = facesOf(expand({ loading }).expanded, hasMirrorImages);
  return Object.fromEntries(
    faces
      .filter(({ load, isHeld }) => isHeld || load.some(Boolean))
      .map(({ axis, side, load, isHeld }) => [side * (axis + 1), isHeld ? "held" : load]),
  );
}

test("the paper's sets push inwards, and mark the faces that they hold", () => {
  const squeezed = { 1: [-1, 0, 0], "-1": [1, 0, 0] };
  const heldSides = { 2: "held", "-2": "held", 3: "held", "-3": "held" };
  assert.deepEqual(marks({ preset: "set1" }), squeezed);
  assert.deepEqual(marks({ preset: "set2" }), { ...squeezed, ...heldSides });
  assert.deepEqual(marks({ preset: "set3" }, true), squeezed);
  const symmetryPlanes = { "-1": "held", "-2": "held", "-3": "held" };
  assert.deepEqual(marks({ preset: "set3" }), { 1: [-1, 0, 0], ...symmetryPlanes });
});

test("a positive shear stress σ₁₂ pulls face +1 along +2, and face +2 along +1", () => {
  const stress = [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 0],
  ];
  assert.deepEqual(marks({ stress }), {
    1: [0, 1, 0],
    "-1": [0, -1, 0],
    2: [1, 0, 0],
    "-2": [-1, 0, 0],
  });
  const faces = facesOf(expand({ loading: { stress } }).expanded, false);
  assert.equal(describeFaces(faces), "It is sheared in the plane of axes 1 and 2.");
});

test("frames that arrive while one is drawn are skipped, but never the last", async () => {
  const begun: number[] = [];
  let finish = (): void => {};
  const queue = new LatestOnly<{ frame: number }>(({ frame }) => {
    begun.push(frame);
    return new Promise((resolve) => (finish = resolve));
  });
  for (let frame = 0; frame <= 5; frame++) queue.put({ frame });
  assert.deepEqual(begun, [0]);
  for (let turn = 0; turn < 3; turn++) await new Promise((next) => (finish(), setImmediate(next)));
  assert.deepEqual(begun, [0, 5]);
  queue.put({ frame: 6 });
  assert.deepEqual(begun, [0, 5, 6]);
});
