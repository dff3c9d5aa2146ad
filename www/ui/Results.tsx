/** Keeps results from being shown for a value that the user has deleted from its field. */
import { computed, signal, useSignal } from "@preact/signals";
import { createContext, type ComponentChildren, type JSX } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";

/** A field whose text gives no value, so that its owner still has the one before. */
interface FieldFault {
  name: string;
  isEmpty: boolean;
  /** Puts that value back into the field. */
  undo: () => void;
}

const pageFaults = signal<readonly FieldFault[]>([]);
const Faults = createContext(pageFaults);

/** The name of a required field that is empty. Nothing may be shown or started while one is. */
export const emptyField = computed(
  () => pageFaults.value.find(({ isEmpty }) => isEmpty)?.name ?? null,
);

/** A field whose text is refused. The page says that results are for the last valid input. */
export const refusedField = computed(() => pageFaults.value.find(({ isEmpty }) => !isEmpty));

/** Makes a field's fault known for as long as it has one. `undo` must keep its identity. */
export function useFieldFault(hasFault: boolean, { name, isEmpty, undo }: FieldFault): void {
  const faults = useContext(Faults);
  useLayoutEffect(() => {
    if (!hasFault) return;
    const own = { name, isEmpty, undo };
    faults.value = [...faults.peek(), own];
    return () => {
      faults.value = faults.peek().filter((fault) => fault !== own);
    };
  }, [faults, hasFault, name, isEmpty, undo]);
}

/** Fields that feed only the `Results` beside them, which any fault of theirs hides. */
export function LocalFields({ children }: { children: ComponentChildren }): JSX.Element {
  const faults = useSignal<readonly FieldFault[]>([]);
  return <Faults.Provider value={faults}>{children}</Faults.Provider>;
}

interface Props {
  class?: string;
  children: ComponentChildren;
}

/** Hidden results keep their room and their fields, so nothing moves while the user retypes. */
export function Results({ class: layout = "stack", children }: Props): JSX.Element {
  const faults = useContext(Faults);
  const missing = faults === pageFaults ? emptyField.value : (faults.value.at(0)?.name ?? null);
  return (
    <div class={`results ${layout} ${missing === null ? "" : "withheld"}`}>
      {children}
      {missing !== null && (
        <p class="note withheld-note">Fill in “{missing}” to see the results.</p>
      )}
    </div>
  );
}
