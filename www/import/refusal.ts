/** A reader's refusal. Its `field` names the option that would mend it, if there is one. */
export interface Refusal {
  field: string;
  message: string;
}

export function refusalOf(thrown: unknown): Refusal {
  const { field = "", message, reason } = thrown as Error & { field?: string; reason?: string };
  // A reader's option has no dot in its name, and its control is beside the refusal.
  const cause = field.includes(".") ? message : (reason ?? message);
  const sentence = cause
    .replace(/^[a-z]/, (letter) => letter.toUpperCase())
    .replace(/[^.?]$/, "$&.");
  return { field, message: sentence };
}
