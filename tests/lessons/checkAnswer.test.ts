import assert from "node:assert/strict";
import { test } from "node:test";
import { answerText, checkAnswer, type Expected } from "../../www/views/lessons/checkAnswer.ts";

const GPA = { unit: "GPa", perGpa: 1, sign: 1 };
const MPA_COMPRESSION = { unit: "MPa", perGpa: 1000, sign: -1 };
const component: Expected = {
  answer: -2.516,
  unit: "component",
  within: 0.03,
  hint: "Divide.",
  slips: [{ value: -1.258, reply: "That is half." }],
};
const reply = (typed: string, expected = component, page = GPA) =>
  checkAnswer(typed, expected, page).reply;

test("an answer may have a decimal comma, a true minus, an exponent or its unit", () => {
  for (const typed of ["-2.5", "-2,52", " −2.516 ", "-2.52 GPa", "-2.52gpa", "-25e-1", "-2,516"])
    assert.ok(checkAnswer(typed, component, GPA).isRight, typed);
  assert.ok(checkAnswer("-2.5%", { ...component, unit: "%" }, MPA_COMPRESSION).isRight);
});

test("what is not one number in the right unit is never judged", () => {
  for (const typed of ["", "GPa", "-2.5 MPa", "-2.5 or 2.5", "1e999", "NaN", "-5/2", "<b>"])
    assert.equal(reply(typed), "Type one number, in GPa.", typed);
  assert.match(reply("2,516", component, MPA_COMPRESSION), /thousands or decimals/);
});

test("a component follows the page's sign, and a pressure does not", () => {
  assert.equal(reply("2516", component, MPA_COMPRESSION), "Right.");
  assert.match(reply("-2516", component, MPA_COMPRESSION), /sign is not.*compression as positive/);
  assert.match(reply("2.5"), /sign is not.*tension as positive/);
  const pressure: Expected = { ...component, unit: "stress", signReply: "It is a tension." };
  assert.equal(reply("-2516", pressure, MPA_COMPRESSION), "Right.");
  assert.match(reply("2516", pressure, MPA_COMPRESSION), /sign is not\. It is a tension\.$/);
  assert.equal(answerText(component, MPA_COMPRESSION), "2516\u00a0MPa");
  assert.equal(answerText(pressure, GPA), "−2.52\u00a0GPa");
});

test("a known slip, a wrong unit and any other miss each get their own reply", () => {
  assert.equal(reply("-1.26"), "That is half.");
  assert.match(reply("2.52", component, MPA_COMPRESSION), /factor of 1000.*in MPa/);
  assert.match(reply("-0.0252"), /factor of 100\./);
  for (const typed of ["-2.48", "-2.55", "0"]) assert.equal(reply(typed), "Not yet. Divide.");
});
