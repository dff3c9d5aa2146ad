import { signal } from "@preact/signals";
import { stressForms } from "omegalab";
import type { JSX } from "preact";
import { editCase, validCase } from "../../state/index.ts";
import { Button, Note } from "../../ui/index.ts";
import { estimatesOf } from "./fit.ts";
import { fittedFields, holds, NOT_FITTED, present, unusedFields, type Fields } from "./inUse.ts";
import { fitted } from "./state.ts";

/** What a fit last wrote into the case, and the user's own values of those fields. */
const lastUse = signal<{ written: Fields; own: Fields } | null>(null);

function use(): void {
  const changes = fittedFields();
  const { written = {}, own = {} } = lastUse.value ?? {};
  const before: Fields = Object.fromEntries(
    Object.keys(changes).map((path) => [path, present(path)]),
  );
  // What an earlier fit wrote is not the user's own.
  for (const [path] of Object.entries(written).filter(holds)) before[path] = own[path];
  lastUse.value = { written: changes, own: before };
  editCase(changes);
}

/** Goes beside the exports while the sample differs from the fit. */
export function FitPrompt(): JSX.Element {
  return (
    <Note kind="warning">
      Your sample does not have the fitted values, so figures and the method mark its curves “
      {NOT_FITTED}”. <Button onClick={use}>Use the fit</Button>
    </Note>
  );
}

/** A fit changes the sample only on request, and that can be undone. */
export function UseFit(): JSX.Element {
  const changes = fittedFields();
  const isInUse = unusedFields.value.length === 0;
  const { written = {}, own = {} } = lastUse.value ?? {};
  const stillFitted = Object.entries(written).filter(holds);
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
