/** Each view's own settings, kept in the address beside the case. */
import { computed, effect, signal } from "@preact/signals";
import type { PageState } from "./linkFormat.ts";
import { notice } from "./notice.ts";

/** A setting's default, and which values from a link it takes. */
export interface Setting<T> {
  fallback: T;
  accepts: (value: unknown) => boolean;
}

export const setting = {
  choice: <const T>(options: readonly T[], fallback: NoInfer<T> = options[0]): Setting<T> => ({
    fallback,
    accepts: (value) => options.includes(value as T),
  }),
  flag: (fallback = false): Setting<boolean> => ({
    fallback,
    accepts: (value) => typeof value === "boolean",
  }),
  number: (fallback: number, min = -Infinity, max = Infinity): Setting<number> => ({
    fallback,
    accepts: (value) => typeof value === "number" && value >= min && value <= max,
  }),
  /** Null by default. */
  optional: <T>({ accepts }: Setting<T>): Setting<T | null> => ({
    fallback: null,
    accepts: (value) => value === null || accepts(value),
  }),
  /** Any other JSON value. */
  custom: <T>(fallback: T, accepts: (value: unknown) => boolean): Setting<T> => ({
    fallback,
    accepts,
  }),
};

/**
 * A first visit opens on the ω fraction, and its Simulator on the sheet. A link without these
 * settings has always meant the map and the cube.
 */
export const storedSettings = signal<PageState["views"]>({
  calculator: { panel: "fraction" },
  simulator: { fresh: true },
});

/** Reading `value` subscribes, as with a signal; `set` is ready to be a control's `onChange`. */
export interface Stored<T> {
  readonly value: T;
  readonly set: (value: T) => void;
}

/** The props that tie a control to a setting. */
export function bound<T>({ value, set }: Stored<T>): { value: T; onChange: (value: T) => void } {
  return { value, onChange: set };
}

/** Declares a view's settings. Their names and values appear in links, so they are for ever. */
export function defineSettings<Values>(
  view: string,
  settings: { [Name in keyof Values]: Setting<Values[Name]> },
): { [Name in keyof Values]: Stored<Values[Name]> } {
  const entries = Object.entries<Setting<unknown>>(settings);
  return Object.fromEntries(
    entries.map(([name, declared]) => [name, stored(view, name, declared)]),
  ) as { [Name in keyof Values]: Stored<Values[Name]> };
}

function stored<T>(view: string, name: string, { fallback, accepts }: Setting<T>): Stored<T> {
  const raw = computed(() => storedSettings.value[view]?.[name]);
  const checked = computed(() =>
    raw.value !== undefined && accepts(raw.value) ? (raw.value as T) : undefined,
  );
  effect(() => {
    if (raw.value === undefined || checked.value !== undefined) return;
    notice.value = `The link's setting “${name}” is not valid, so its default is used.`;
  });
  return {
    get value() {
      return checked.value === undefined ? fallback : checked.value;
    },
    set(value) {
      const views = storedSettings.peek();
      const isDefault = JSON.stringify(value) === JSON.stringify(fallback);
      const own = { ...views[view], [name]: isDefault ? undefined : value };
      storedSettings.value = { ...views, [view]: own };
    },
  };
}
