import { signal } from "@preact/signals";
import { composeStress, stressForms } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, fieldAt, validCase } from "../../state/index.ts";
import { Button } from "../../ui/index.ts";
import { estimatesOf } from "./fit.ts";
import { fitted } from "./state.ts";

type Fields = Record<string, unknown>;

/** What a fit last wrote into the case, and the user's own values of those fields. */
const lastUse = signal<{ written: Fields; own: Fields } | null>(null);

/** A fit changes the sample only on request, and that can be undone. */
export function UseFit(): JSX.Element {
  const changes = fittedFields();
  const present = (path: string): unknown => fieldAt(draftCase.value, path);
  const holds = ([path, value]: [string, unknown]): boolean =>
    JSON.stringify(present(path)) === JSON.stringify(value);
  const isInUse = Object.entries(changes).every(holds);
  const { written = {}, own = {} } = lastUse.value ?? {};
  const stillFitted = Object.entries(written).filter(holds);
  const use = (): void => {
    // What an earlier fit wrote is not the user's own.
    const before: Fields = Object.fromEntries(
      Object.keys(changes).map((path) => [path, present(path)]),
    );
    for (const [path] of stillFitted) before[path] = own[path];
    lastUse.value = { written: changes, own: before };
    editCase(changes);
  };
  const putBack = (): void => {
    editCase(own);
    lastUse.value = null;
  };

  const names = new Set(
    fitted.value.flatMap(({ report }) => estimatesOf(report).map(({ name }) => name)),
  );
  if (!isInUse && present("sample.final_fraction") !== undefined) names.add("final ω fraction");
  if (!isInUse && changes.stress && !stressForms(validCase.value).anvil.exact)
    names.add("the rest of its deviator");
  const list = new Intl.ListFormat("en-GB").format(names);
  return (
    <div class="row fit-start">
      {!isInUse && <Button onClick={use}>Use for the sample</Button>}
      {stillFitted.some(([, value]) => value !== undefined) && (
        <Button onClick={putBack}>Put back my values</Button>
      )}
      <p class="hint">
        {isInUse
          ? `The sample has the fitted ${list}.`
          : `Your sample does not have these values. Using them replaces its ${list}.`}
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
