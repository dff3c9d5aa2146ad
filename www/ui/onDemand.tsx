import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { Note } from "./Card.tsx";

export const LOAD_FAILURE =
  "A part of the page could not be loaded. Reload it: your input is kept in the address.";

/** A component whose code is fetched when it is first shown, to keep the first answer small. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => JSX.Element | null {
  const loaded = signal<ComponentType<Props> | "failed" | null>(null);
  let loading: Promise<unknown> | undefined;
  return (props) => {
    loading ??= load().then(
      (component) => (loaded.value = component),
      () => (loaded.value = "failed"),
    );
    const Loaded = loaded.value;
    if (Loaded === "failed") return <Note kind="error">{LOAD_FAILURE}</Note>;
    return Loaded && <Loaded {...props} />;
  };
}
