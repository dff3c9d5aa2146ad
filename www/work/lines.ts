/** Lines of JSON in gzip, read and written as a stream, so that memory holds one line at a time. */

/** In bytes once unpacked. */
const LONGEST_LINE = 16e6;
const MOST_UNPACKED = 1e9;
/** Gzip can grow a thousandfold, so it is unpacked in small pieces. */
const PIECE = 1 << 15;
const READ_AT_ONCE = 64 * PIECE;
const NEWLINE = 10;

/** `name` goes into the gzip header, where it shows what the file is without unpacking it. */
export async function writeLines(lines: Iterable<string>, name: string): Promise<Blob> {
  const [iterator, encoder] = [lines[Symbol.iterator](), new TextEncoder()];
  let [total, rested] = [0, performance.now()];
  let failure: unknown;
  const source = new ReadableStream<BufferSource>({
    async pull(stream) {
      if (performance.now() - rested > 50) {
        await new Promise((resolve) => setTimeout(resolve));
        rested = performance.now();
      }
      try {
        const next = iterator.next();
        if (next.done) return stream.close();
        const bytes = encoder.encode(`${next.value}\n`);
        checkSizes(bytes.length, (total += bytes.length));
        stream.enqueue(bytes);
      } catch (error) {
        // A response would report this as a failure to fetch.
        failure = error;
        stream.close();
      }
    },
  });
  const packed = await new Response(source.pipeThrough(new CompressionStream("gzip"))).blob();
  if (failure instanceof Error) throw failure;
  // Gzip's header has ten bytes, and the flag 8 says that a name follows them.
  const header = new Uint8Array([0x1f, 0x8b, 8, 8, 0, 0, 0, 0, 0, 255]);
  return new Blob([header, `${name}\0`, packed.slice(10)]);
}

/** Also reads a file that has been unpacked. Gzip's checksum is verified after the last line. */
export async function* readLines(file: Blob): AsyncGenerator<string, void> {
  if (file.size > MOST_UNPACKED) throw new Error("it is larger than the limit of 1 GB");
  const isPacked = new Uint8Array(await file.slice(0, 1).arrayBuffer())[0] === 0x1f;
  const pieces = piecesOf(file);
  const reader = (
    isPacked ? pieces.pipeThrough(new DecompressionStream("gzip")) : pieces
  ).getReader();
  const decoder = new TextDecoder();
  let [line, length, total] = ["", 0, 0];
  try {
    for (;;) {
      const { value: bytes } = await reader.read().catch(() => {
        throw new Error("it was cut short or altered");
      });
      if (!bytes) break;
      total += bytes.length;
      for (let from = 0; from < bytes.length;) {
        const to = bytes.indexOf(NEWLINE, from) + 1 || bytes.length;
        checkSizes((length += to - from), total);
        line += decoder.decode(bytes.subarray(from, to), { stream: true });
        from = to;
        if (bytes[to - 1] !== NEWLINE) continue;
        yield line;
        [line, length] = ["", 0];
      }
    }
    if (line) yield line;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

function checkSizes(line: number, total: number): void {
  if (line > LONGEST_LINE) throw new Error("it has a line longer than the limit of 16 MB");
  if (total > MOST_UNPACKED) throw new Error("unpacked, it is larger than the limit of 1 GB");
}

function piecesOf(file: Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  let offset = 0;
  return new ReadableStream({
    async pull(stream) {
      const part = file.slice(offset, (offset += READ_AT_ONCE));
      const bytes = new Uint8Array(await part.arrayBuffer());
      for (let at = 0; at < bytes.length; at += PIECE) stream.enqueue(bytes.slice(at, at + PIECE));
      if (offset >= file.size) stream.close();
    },
  });
}
