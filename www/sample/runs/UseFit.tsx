import { signal } from "@preact/signals";
import { composeStress } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, fieldAt, validCase } from "../../state/index.ts";
import { Button } from "../../ui/index.ts";
import { estimatesOf } from "./fit.ts";
import { fitted } from "./state.ts";

type Fields = Record<string, unknown>;

/** The fields of the case as they were before the fit was written into them. */
const replaced = signal<Fields | null>(null);

/** A fit changes the sample only on request, and that can be undone. */
export function UseFit(): JSX.Element {
  const changes = fittedFields();
  const present = (path: string): unknown => fieldAt(draftCase.value, path);
  const isInUse = Object.entries(changes).every(
    ([path, value]) => JSON.stringify(present(path)) === JSON.stringify(value),
  );
  const names = new Set(
    fitted.value.flatMap(({ report }) => estimatesOf(report).map(({ name }) => name)),
  );
  if (present("sample.final_fraction") !== undefined) names.add("final ω fraction");
  const list = new Intl.ListFormat("en-GB").format(names);
  const use = (): void => {
    replaced.value = Object.fromEntries(Object.keys(changes).map((path) => [path, present(path)]));
    editCase(changes);
  };
  const before = replaced.value;
  return (
    <div class="row fit-start">
      {!isInUse && <Button onClick={use}>Use for the sample</Button>}
      {isInUse && before && <Button onClick={() => editCase(before)}>Put back my values</Button>}
      <p class="hint">
        {isInUse
          ? `The sample has the fitted ${list}.`
          : `The fit has not changed your sample. This replaces its ${list}.`}
      </p>
    </div>
  );
}

function fittedFields(): Fields {
  const fields: Fields = {};
  const rounded = (value: number): number => Number(value.toFixed(3));
  for (const { start, scatter, differential, final } of fitted.value.map(({ report }) => report)) {
    if (start && scatter) {
      fields["material.hydrostatic_start"] = rounded(start.value);
      fields["sample.scatter"] = rounded(scatter.value);
    }
    fields["sample.final_fraction"] = final && rounded(final.value);
    if (differential) {
      // The fit's load is along sample axis 3, whichever axis the present stress has.
      const deviator = composeStress({}, { differential: rounded(differential.value) }).stress;
      const { stress } = composeStress(validCase.value, { deviator });
      fields.stress = stress.map((row) => row.map((value) => Number(value.toFixed(10)) + 0));
    }
  }
  return fields;
}
