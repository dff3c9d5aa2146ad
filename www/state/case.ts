/** The case that all views share. */
import { batch, computed, signal, type ReadonlySignal } from "@preact/signals";
import { checkCase, type CaseSpec } from "omegalab";
import { isRecord } from "./linkFormat.ts";
import { attempt, type InputProblem } from "./problems.ts";

/** What a first visit shows: an anvil cell at P = 3 GPa with t = 0.6 GPa, within the strength. */
export const EXAMPLE_CASE: CaseSpec = {
  format: 1,
  stress: [
    [-2.8, 0, 0],
    [0, -2.8, 0],
    [0, 0, -3.4],
  ],
};

const draft = signal(EXAMPLE_CASE);
const valid = signal(EXAMPLE_CASE);
const error = signal<InputProblem | null>(null);
/** A case with thousands of grains takes too long to check twice at each keystroke. */
const filled = new WeakMap<CaseSpec, CaseSpec>();

/** The case as the user left it, which the core may have refused. For editors to show. */
export const draftCase: ReadonlySignal<CaseSpec> = draft;

/** The last case that the core accepted. Results are computed from it, and links hold it. */
export const validCase: ReadonlySignal<CaseSpec> = valid;

/** Why the draft is refused, if it is. */
export const caseError: ReadonlySignal<InputProblem | null> = error;

/** The valid case with its defaults filled in. */
export const filledCase = computed(() => filled.get(valid.value) ?? checkCase(valid.value));

export function setCase(next: CaseSpec): void {
  batch(() => {
    draft.value = next;
    error.value = attempt(() => filled.set(next, checkCase(next))).error;
    if (!error.value) valid.value = next;
  });
}

/** Sets fields by path, as in `{ "material.alpha.c11": 150 }`. Undefined restores a default. */
export function editCase(changes: Record<string, unknown>): void {
  setCase(withFields(draft.peek(), changes));
}

/** A copy of a case with such changes. */
export function withFields(aCase: CaseSpec, changes: Record<string, unknown>): CaseSpec {
  let next: unknown = aCase;
  for (const [path, value] of Object.entries(changes)) {
    next = withField(next, path.split("."), value);
  }
  return next ?? {};
}

/** The value at a path such as "alpha.c11", or undefined. */
export function fieldAt(parent: unknown, path: string): unknown {
  return path.split(".").reduce((at, name) => (isRecord(at) ? at[name] : undefined), parent);
}

/** A copy with one field changed. An object that this leaves empty is dropped. */
function withField(parent: unknown, [name, ...rest]: string[], value: unknown): unknown {
  const copy = isRecord(parent) ? { ...parent } : {};
  copy[name] = rest.length ? withField(copy[name], rest, value) : value;
  if (copy[name] === undefined) delete copy[name];
  return Object.keys(copy).length ? copy : undefined;
}
