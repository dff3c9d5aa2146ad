/** Finds the views: each is the default export of views/<name>/index.tsx. */
import type { ComponentType } from "preact";
import { loadWholeEngine } from "../core/engine.ts";

type ViewModule = { default: ComponentType };

export const VIEW_TITLES: ReadonlyMap<string, string> = new Map([
  ["calculator", "Calculator"],
  ["curves", "Curves"],
  ["simulator", "Simulator"],
  ["lessons", "Lessons"],
  ["model", "Model"],
]);

// The first answer must not wait for a second round of requests.
const loaded = import.meta.glob<ViewModule>("../views/calculator/index.tsx", { eager: true });
const lazy = import.meta.glob<ViewModule>(["../views/*/index.tsx", "!../views/calculator/*"]);

const fileOf = (view: string): string => `../views/${view}/index.tsx`;

export function hasView(view: string): boolean {
  return fileOf(view) in loaded || fileOf(view) in lazy;
}

export function loadedView(view: string): ComponentType | undefined {
  return (loaded[fileOf(view)] as ViewModule | undefined)?.default;
}

export async function loadView(view: string): Promise<void> {
  const [module] = await Promise.all([lazy[fileOf(view)](), loadWholeEngine()]);
  loaded[fileOf(view)] = module;
}
