import { signal } from "@preact/signals";

/** A message for the top of the page, such as why a link or file could not be opened. */
export const notice = signal<string | null>(null);
