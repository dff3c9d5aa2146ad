import init from "omegalab";
import wasmUrl from "omegalab/omegalab_bg.wasm?url";

/** The smallest module with a SIMD type: it declares one function type, () → v128. */
const SIMD_PROBE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b]);

let compiled: Promise<WebAssembly.Module> | undefined;

/** Whether this browser can run the engine at all. */
export function supportsSimd(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(SIMD_PROBE);
}

/** The engine's code, compiled once and shared by the page and its workers. */
export function compiledEngine(): Promise<WebAssembly.Module> {
  return (compiled ??= compile());
}

/** Makes the functions of the "omegalab" package callable on the page. */
export async function loadEngine(): Promise<void> {
  await init({ module_or_path: await compiledEngine() });
}

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${wasmUrl}`);
  // Streaming insists on the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
