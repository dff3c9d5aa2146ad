import type { ValueSource } from "omegalab";
import type { ComponentChildren, JSX } from "preact";
import { significant } from "../ui/index.ts";
import { sources } from "./material.ts";

export interface Credited {
  name: ComponentChildren;
  /** Its path within `material`. */
  path: string;
  own: number;
  preset: number;
}

function sourceOf(path: string): ValueSource | undefined {
  return sources.value.sources.find(({ fields }) => fields.includes(path.split(".")[0]));
}

function listed(items: ComponentChildren[]): ComponentChildren {
  return items.flatMap((item, index) => (index > 0 ? [", ", item] : [item]));
}

/** Says where each value is from. A source is credited only with those that are still its own. */
export function Credits({ values }: { values: readonly Credited[] }): JSX.Element {
  const changed = values.filter(({ own, preset }) => own !== preset);
  const kept = values.filter((value) => !changed.includes(value));
  const cited = new Set(kept.flatMap(({ path }) => sourceOf(path) ?? []));
  return (
    <ul class="credits hint">
      {changed.length > 0 && (
        <li>
          <b>Your own values: </b>
          {listed(
            changed.map(({ name, preset }) => [
              name,
              ` (the preset has ${significant(preset, 6)})`,
            ]),
          )}
          .
        </li>
      )}
      {[...cited].map((entry) => {
        const names = kept.filter(({ path }) => sourceOf(path) === entry).map(({ name }) => name);
        return (
          <li>
            {names.length < values.length && [listed(names), ": "]}
            {entry.assumed ? (
              <b class="assumed">Assumed. </b>
            ) : (
              names.length === values.length && "Source: "
            )}
            {entry.source}.
          </li>
        );
      })}
    </ul>
  );
}
