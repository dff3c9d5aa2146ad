import { keepForOffline } from "../offline/register.ts";
import { notice } from "../state/notice.ts";
import { loadEngine, supportsSimd } from "./engine.ts";

// Chrome's version is that of color-mix(), Firefox's that of :has(), and Safari's that of SIMD.
const BROWSERS = "Chrome or Edge 111, Firefox 121, Safari 16.4 or a later version";
const TOO_OLD = `This browser is too old for parts of omegalab, which needs ${BROWSERS}.`;
const NO_SIMD =
  "This browser cannot run omegalab, which needs WebAssembly with SIMD. " +
  `Use ${BROWSERS}, with no security setting that turns WebAssembly off.`;

/**
 * Calls `start` once the "omegalab" package is ready, or says in `root` why it cannot be.
 * No module may call the package while it is being imported, unless `start` imports it.
 */
export async function boot(root: HTMLElement, start: () => void | Promise<void>): Promise<void> {
  if (!supportsSimd()) return showFailure(root, NO_SIMD);
  try {
    await loadEngine();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return showFailure(root, `omegalab could not load (${cause}). Reload the page to try again.`);
  }
  await start();
  if (!supportsStyles()) notice.value ||= TOO_OLD;
  keepForOffline();
}

function supportsStyles(): boolean {
  return CSS.supports("selector(:has(a)) and (color: color-mix(in srgb, red, red))");
}

function showFailure(root: HTMLElement, message: string): void {
  const paragraph = document.createElement("p");
  paragraph.setAttribute("role", "alert");
  paragraph.className = "boot-failure";
  paragraph.textContent = message;
  root.replaceChildren(paragraph);
}
