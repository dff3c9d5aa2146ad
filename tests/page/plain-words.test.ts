// The core's messages as the page words them, and Miller indices as it prints them.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { checkCase, composeStress, expand, type Components } from "omegalab";
import { labelOf } from "../../www/state/fieldLabels.ts";
import { plainWords } from "../../www/state/plainWords.ts";
import { attempt } from "../../www/state/problems.ts";
import { overbars } from "../../www/ui/overbars.ts";
import { run } from "../package/workspace.ts";

await init();

type Schema = {
  $ref?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
} & Partial<Record<"allOf" | "anyOf" | "oneOf", Schema[]>>;

const schema = JSON.parse(run("omegalab", ["schema"]));

/** The path of every field at or under a place in the schema, with lists at their first entry. */
function pathsUnder(node: Schema, path = ""): string[] {
  const alternatives = [
    node.$ref && schema.definitions[node.$ref.split("/").at(-1)!],
    ...[node.allOf, node.anyOf, node.oneOf].flat(),
  ].filter(Boolean);
  return [
    ...alternatives.flatMap((other) => pathsUnder(other, path)),
    ...(node.items ? pathsUnder(node.items, `${path}[0]`) : []),
    ...Object.entries(node.properties ?? {}).flatMap(([name, child]) => {
      const own = path ? `${path}.${name}` : name;
      return [own, ...pathsUnder(child, own)];
    }),
  ];
}

const PATHS = [...new Set(pathsUnder(schema))];
const INTERNAL = /[_`$[]|[a-z]\.[a-z]/;

test("every field of the case's schema has a label, unlike those of its siblings", () => {
  assert.ok(PATHS.includes("simulation.grains[0].orientation.bunge_deg"));
  const unlabelled = PATHS.filter((path) => !labelOf(path));
  assert.deepEqual(unlabelled, [], "add these to www/state/fieldLabels.ts");
  const places = PATHS.map((path) => `${path.replace(/[^.]*$/, "")}: ${labelOf(path)}`);
  assert.equal(new Set(places).size, PATHS.length);
});

test("the core's refusal of each field begins with its label, and shows no internal name", () => {
  for (const path of PATHS) {
    const nest = (value: unknown, key: string) => (key === "0" ? [value] : { [key]: value });
    // No field takes a list of lists of texts.
    const aCase = path.match(/[\w$]+/g)!.reduceRight<unknown>(nest, [["?"]]);
    const { error } = attempt(() => checkCase(JSON.stringify(aCase)));
    assert.ok(error?.message.startsWith(labelOf(path)!), `${path}: ${error?.message}`);
    assert.doesNotMatch(error!.message, INTERNAL);
  }
});

test("fields that a message mentions get their labels too", () => {
  const refusal = (aCase: object) => attempt(() => checkCase(aCase)).error?.message;
  assert.equal(
    refusal({ orientation: { bunge_deg: [0, 0, 0], rodrigues: [0, 0, 0] } }),
    "Rodrigues vector: “Bunge angles” and “Rodrigues vector” exclude each other; give one of them.",
  );
  const none = [0, 1, 2].map(() => [null, null, null]);
  assert.match(
    refusal({ loading: { stress: none } })!,
    /^Imposed strain, component 11: .* neither “Imposed strain” nor “Imposed stress”/,
  );
  assert.equal(refusal({ stres: [] }), "This release has no setting “stres”.");
  assert.match(
    refusal({ loading: { preset: "set7" } })!,
    /^Loading set: .*did you mean “set\d”\?$/,
  );

  const preload: Components = [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 0],
  ];
  const { reason } = expand({ loading: { preset: "set3", preload } }).refusal!;
  assert.match(plainWords(reason), /turn off “Symmetry planes”\.$/);
  assert.equal(plainWords("Begin lower (`from_load`)."), "Begin lower (“First load”).");
  assert.equal(
    plainWords("options.onset: no material (material.thermal_jump: 9 is too large)"),
    "No material (Jump in free energy Δψ: 9 is too large).",
  );
});

test("negative indices get bars, other minus signs stay, and the core reads the bars", () => {
  assert.equal(overbars("(-1-122) at -1.2 GPa, [1-2]"), "(1\u03051\u030522) at -1.2 GPa, [1-2]");
  const loadAlong = (direction: string) => composeStress({}, { direction, differential: 1 });
  assert.deepEqual(loadAlong(overbars("[2-1-13]")), loadAlong("[2-1-13]"));
});
