import init from "omegalab";
import wholeEngineUrl from "omegalab/omegalab_bg.wasm?url";
import pageEngineUrl from "omegalab/page.wasm?url";

/** The smallest module with a SIMD type: it declares one function type, () → v128. */
const SIMD_PROBE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b]);

declare global {
  /** The download that scripts/site/early-script.ts has started, on the site. */
  var engineDownload: { isWhole: boolean; response: Promise<Response> } | undefined;
}

const compiled = new Map<string, Promise<WebAssembly.Module>>();
let urlInUse: string | undefined;

/** Whether this browser can run the engine at all. */
export function supportsSimd(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(SIMD_PROBE);
}

/** Makes the "omegalab" package callable on the page, as far as the calculator needs it. */
export function loadEngine(): Promise<void> {
  const { isWhole, response } = self.engineDownload ?? {};
  return switchTo(isWhole ? wholeEngineUrl : pageEngineUrl, response);
}

/** Makes the rest callable. The page keeps no state in the engine, so it can simply be replaced. */
export function loadWholeEngine(): Promise<void> {
  return switchTo(wholeEngineUrl);
}

async function switchTo(url: string, download?: Promise<Response>): Promise<void> {
  if (url === urlInUse) return;
  await init({ module_or_path: await compileOnce(url, download) });
  urlInUse = url;
}

/** The whole engine, compiled once and shared by all workers. */
export function workerEngine(): Promise<WebAssembly.Module> {
  return compileOnce(wholeEngineUrl);
}

function compileOnce(url: string, download?: Promise<Response>): Promise<WebAssembly.Module> {
  const module = compiled.get(url) ?? compile(url, download);
  compiled.set(url, module);
  // A download that failed may well succeed when the user tries again.
  module.catch(() => compiled.delete(url));
  return module;
}

async function compile(url: string, download = fetch(url)): Promise<WebAssembly.Module> {
  const response = await download;
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  // Streaming insists on the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
