import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PYTHON, ROOT, run } from "./workspace.ts";

const VALIDATE = `
import json, sys, jsonschema
schema, cases = json.load(sys.stdin.buffer)
jsonschema.Draft7Validator.check_schema(schema)
print(json.dumps([jsonschema.Draft7Validator(schema).is_valid(case) for case in cases]))`;

const readJson = (path: string) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
const schema = readJson("dist/case.schema.json");

function assertVerdict(cases: object[], isValid: boolean) {
  const input = JSON.stringify([schema, cases]);
  const verdicts = JSON.parse(run(PYTHON, ["-c", VALIDATE], { input }));
  assert.deepEqual(
    cases.filter((_, index) => verdicts[index] !== isValid),
    [],
  );
}

test("the site, the package and the command give one schema", () => {
  assert.deepEqual(readJson("pkg/case.schema.json"), schema);
  assert.deepEqual(JSON.parse(run("omegalab", ["schema"])), schema);
});

test("the schema takes valid cases, as written and with their defaults", () => {
  const examples = readdirSync(join(ROOT, "examples/cases")).map((it) => `examples/cases/${it}`);
  const files = [...examples, "tests/fixtures/format-1/case.json"];
  const filled = files.map((file) => JSON.parse(run("omegalab", ["check", file])));
  assertVerdict([{}, ...files.map(readJson), ...filled], true);
});

test("the schema refuses unknown fields, unknown names and wrong shapes", () => {
  const faulty = [
    { stres: [] },
    { material: { alpha: { c14: 1 } } },
    { loading: { preset: "set7" } },
    { stress: [[1, 2, 3]] },
    { simulation: { elements: "16" } },
  ];
  assertVerdict(faulty, false);
});
