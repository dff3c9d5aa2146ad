/** Light and dark, and the tokens' colours as numbers for whatever draws on a canvas. */
import { computed, effect, signal } from "@preact/signals";

export type Theme = "light" | "dark";
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour token of tokens.css. */
export type Colour =
  | "ink"
  | "muted"
  | "grid"
  | "paper"
  | "accent"
  | "danger"
  | "alpha"
  | "omega"
  | `variant${1 | 2 | 3}`
  | `series${1 | 2 | 3 | 4 | 5 | 6}`
  | `sweep${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`;

const STORAGE_KEY = "omegalab-theme";

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = signal<Theme>(darkQuery.matches ? "dark" : "light");
darkQuery.addEventListener("change", ({ matches }) => {
  systemTheme.value = matches ? "dark" : "light";
});

const chosenTheme = signal<Theme | null>(storedTheme());

/** The system's theme unless the user chose the other. It belongs to the reader, not to a link. */
export const theme = computed<Theme>(() => chosenTheme.value ?? systemTheme.value);

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});

export function toggleTheme(): void {
  const next = theme.value === "dark" ? "light" : "dark";
  chosenTheme.value = next === systemTheme.value ? null : next;
  try {
    localStorage.setItem(STORAGE_KEY, chosenTheme.value ?? "");
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

function storedTheme(): Theme | null {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === "light" || stored === "dark" ? stored : null;
  } catch {
    return null;
  }
}

/** The colour of variant 1, 2 or 3. */
export function variantColour(variant: number): Colour {
  return `variant${variant}` as Colour;
}

/** The colour of the line at an index from 0, where lines are not variants. */
export function seriesColour(index: number): Colour {
  return `series${(index % 6) + 1}` as Colour;
}

const resolved = new Map<string, Rgb>();

/** A token's colour. A component or effect that leaves out `inTheme` follows the theme. */
export function rgbOf(colour: Colour, inTheme: Theme = theme.value): Rgb {
  const key = `${inTheme} ${colour}`;
  let rgb = resolved.get(key);
  if (!rgb) {
    const probe = document.body.appendChild(document.createElement("span"));
    probe.dataset.theme = inTheme;
    probe.style.color = `var(--${colour})`;
    const [red = 0, green = 0, blue = 0] = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
    probe.remove();
    rgb = [Number(red), Number(green), Number(blue)];
    resolved.set(key, rgb);
  }
  return rgb;
}

export function cssColour(rgb: Rgb): string {
  return `rgb(${rgb.join(",")})`;
}
