/** Starts the run of the page's case: when the Simulator opens, and when the user asks. */
import { batch } from "@preact/signals";
import type { CaseSpec } from "omegalab";
import { draftCase, editCase, route, validCase } from "../../state/index.ts";
import { suggestedMesh } from "./scenes.ts";
import { runOptions, settings } from "./settings.ts";
import { preview, start } from "./store.ts";

export function begin(): void {
  start([validCase.value], runOptions());
  // On a phone, or beneath a long custom path, the picture can be out of sight.
  document.querySelector(".simulator-viewer .cube")?.scrollIntoView({ block: "nearest" });
}

export function open(): void {
  if (route.value.view !== "simulator") return;
  if (settings.fresh.value) {
    batch(() => {
      settings.fresh.set(false);
      editCase(firstChoices(draftCase.peek()));
    });
  }
  preview(validCase.peek(), { ...runOptions(), restAt: settings.row.value });
}

/**
 * A first visit gets Set 1 as a sheet, written into the case so that its links say so. A loading
 * chosen in Curves stays, and on a cube, since a sheet could answer it differently.
 */
function firstChoices({ loading, simulation }: CaseSpec): Record<string, unknown> {
  if (simulation) return {};
  const isChosen = Object.keys(loading ?? {}).length > 0;
  return isChosen
    ? { simulation: suggestedMesh("cube") }
    : { "loading.preset": "set1", simulation: suggestedMesh("sheet") };
}
