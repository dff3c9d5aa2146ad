/** Runs the two simulations of the check, which take some seconds in one call. */
import { simulatorCheck, type CaseSpec } from "omegalab";
import { serve } from "../../core/serve.ts";

const calls = { check: (aCase: CaseSpec) => simulatorCheck(aCase, {}) };

export type CheckCalls = typeof calls;
serve(calls);
