/** The core's complaints about input. */
import { plainWords } from "./plainWords.ts";

export interface InputProblem {
  /** A path such as "material.alpha.c11"; empty when no one field is at fault. */
  field: string;
  /** A sentence for the page, which names fields by their labels. */
  message: string;
}

export type Outcome<T> = { value: T; error: null } | { value: null; error: InputProblem };

/** Calls the core, and returns what it throws as data to show. */
export function attempt<T>(call: () => T): Outcome<T> {
  try {
    return { value: call(), error: null };
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    const field = "field" in thrown && typeof thrown.field === "string" ? thrown.field : "";
    const message = "field" in thrown ? plainWords(thrown.message) : thrown.message;
    return { value: null, error: { field, message } };
  }
}

/** Whether a problem is about a field or a part of it. */
export function concerns(problem: InputProblem | null | undefined, field?: string): boolean {
  if (!problem || !field) return false;
  return problem.field.startsWith(field) && /^($|[.[])/.test(problem.field.slice(field.length));
}
