/** The texture's file, for as long as it can be read again in another way. */
import { computed, signal } from "@preact/signals";
import type { TextureOptions, TextureReport, TextureSpec } from "omegalab";
import type { Refusal } from "../../import/refusal.ts";
import { draftCase } from "../../state/index.ts";

export interface TextureFile {
  name: string;
  content: Blob;
  /** What the user chose. It overrules the file. */
  options: TextureOptions;
  /** The sample's texture before this file. */
  before: TextureSpec | undefined;
  /** The hexagonal phases, if the reader has asked which to take. */
  phases: readonly { value: number; label: string }[];
  /** Present while the file is being read. */
  reading?: AbortController;
  /** The last reading that went into the sample. */
  report?: TextureReport;
  refusal?: Refusal;
}

export const textureFile = signal<TextureFile | null>(null);

/** Whether a file is on its way into the sample, or needs the user to get there. */
export const isReadingTexture = computed(() =>
  Boolean(textureFile.value?.reading ?? textureFile.value?.refusal),
);

/** The sample's list of orientations, if it has one. */
export const listedOrientations = computed(() => {
  const texture = draftCase.value.sample?.texture;
  return typeof texture === "object" ? texture.orientations : undefined;
});

/** How that list was read. Back, a link or a case file may have brought another since the file. */
export const reportInSample = computed(() => {
  const report = textureFile.value?.report;
  return JSON.stringify(report?.orientations) === JSON.stringify(listedOrientations.value)
    ? report
    : undefined;
});

export function closeTexture(): void {
  textureFile.peek()?.reading?.abort();
  textureFile.value = null;
}
