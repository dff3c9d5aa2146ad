import { gzipSync, strToU8 } from "fflate";

/** The signature and the header chunk, which must come first. */
const HEAD_BYTES = 33;

/** A PNG with a description, in a UTF-8 text chunk as image programs show it. */
export async function withPngText(png: Blob, description: string): Promise<Blob> {
  if (!description) return png;
  const typeAndData = strToU8(`iTXtDescription\0\0\0\0\0${description}`);
  const chunk = new Uint8Array(typeAndData.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, typeAndData.length - 4);
  chunk.set(typeAndData, 4);
  // gzip ends with the same CRC-32 that PNG asks for, and then the length, both low byte first.
  chunk.set(gzipSync(typeAndData, { level: 0 }).slice(-8, -4).reverse(), chunk.length - 4);
  const bytes = await png.arrayBuffer();
  return new Blob([bytes.slice(0, HEAD_BYTES), chunk, bytes.slice(HEAD_BYTES)], { type: png.type });
}
