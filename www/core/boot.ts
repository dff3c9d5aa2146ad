import { keepForOffline } from "../offline/register.ts";
import { loadEngine, supportsSimd } from "./engine.ts";

const NO_SIMD =
  "This browser cannot run omegalab, which needs WebAssembly with SIMD. Chrome and Edge have it " +
  "from version 91, Firefox from 89 and Safari from 16.4, unless a security setting turns it off.";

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
  keepForOffline();
}

function showFailure(root: HTMLElement, message: string): void {
  const paragraph = document.createElement("p");
  paragraph.setAttribute("role", "alert");
  paragraph.className = "boot-failure";
  paragraph.textContent = message;
  root.replaceChildren(paragraph);
}
