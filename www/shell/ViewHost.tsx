import type { JSX } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { Button, Note } from "../ui/index.ts";
import { hasView, loadedView, loadView } from "./views.ts";

/** Shows a view once it has loaded. If it fails, the rest of the page goes on working. */
export function ViewHost({ view }: { view: string }): JSX.Element {
  const [, setLoaded] = useState(false);
  const [loadFailure, setLoadFailure] = useState<unknown>(null);
  const [crash] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  const View = loadedView(view);

  useEffect(() => {
    if (!View && hasView(view)) loadView(view).then(() => setLoaded(true), setLoadFailure);
  }, [view, View]);

  const failure = crash ?? loadFailure;
  if (failure) {
    return (
      <div class="stack view-message">
        <Note kind="error">
          This view could not be shown{failure instanceof Error && `: ${failure.message}`}
        </Note>
        <p>Your input is kept in the address.</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
  if (!hasView(view)) {
    return (
      <div class="stack view-message">
        <h1>There is no such view</h1>
        <a href="#/calculator">Open the calculator</a>
      </div>
    );
  }
  return View ? <View /> : <p class="hint view-message loading">Loading…</p>;
}
