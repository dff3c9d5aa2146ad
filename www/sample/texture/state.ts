/** The texture's file, for as long as it can be read again in another way. */
import { computed, signal } from "@preact/signals";
import type { TextureOptions, TextureReport, TextureSpec } from "omegalab";
import type { Refusal } from "../../import/parts.tsx";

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

export function closeTexture(): void {
  textureFile.peek()?.reading?.abort();
  textureFile.value = null;
}
