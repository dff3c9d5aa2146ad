/**
 * Rewords the core's messages for the page. The core names a field by its path or in backticks,
 * which suits whoever writes a case file. The page names it by its label.
 */
import { labelOf } from "./fieldLabels.ts";

/** The path of the field at fault, with which a message begins. */
const LEADING_PATH = /^([a-z_$][\w$]*(?:\.[\w$]+|\[\d+\])*): /;
/** A name in backticks, or the path in an error that another one quotes. */
const MENTION = /`([^`]+)`|(?<=\()([a-z_]+(?:\.\w+|\[\d+\])+)(?=: )/g;
const TENSOR_CELL = /(?:stress|strain|preload)\[(\d)\]\[(\d)\]$/;

/** A field's label, with its component or its place in a list, counted from 1. */
export function fieldName(path: string): string {
  const label =
    labelOf(path) ?? capitalised(path.replace(/.*\.|\[\d+\]/g, "").replaceAll("_", " "));
  const places = [...path.matchAll(/\[(\d+)\]/g)].map(([, index]) => Number(index) + 1);
  if (TENSOR_CELL.test(path)) return `${label}, component ${places.join("")}`;
  return places.length > 0 ? `${label}, entry ${places.join(", ")}` : label;
}

/** Any message of the core as a sentence with no internal name in it. */
export function plainWords(message: string): string {
  const [lead = "", path = ""] = LEADING_PATH.exec(message) ?? [];
  const cause = message.slice(lead.length);
  // Only a link can hold an unknown name, and its reader has nowhere to type the right one.
  if (cause.startsWith("unknown field")) return `This release has no setting “${path}”.`;
  const parent = path.replace(/\.[^.]*$/, "");
  const reworded = cause.replace(MENTION, (_, name?: string, quoted?: string) =>
    quoted
      ? fieldName(quoted)
      : `“${cause.includes(" is not known; ") ? name : fieldName(`${parent}.${name}`)}”`,
  );
  // The error of a call's option is shown beside its own field.
  const subject = path && !path.startsWith("options.") ? `${fieldName(path)}: ` : "";
  return capitalised(subject + reworded).replace(/[^.?]$/, "$&.");
}

function capitalised(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
