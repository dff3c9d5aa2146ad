import { signal } from "@preact/signals";

/** Whether this is the served site, rather than the one-file page or the development server. */
export const IS_SITE = import.meta.env.MODE === "production";

/** True once a later release than this page's is stored, so that a reload would open it. */
export const newReleaseIsReady = signal(false);

/** Has the browser keep the site for use without a network. */
export function keepForOffline(): void {
  // Service workers need https or localhost, and a sandboxed frame throws at the mere mention.
  // The page works without one, so a failure is not worth the user's attention.
  if (IS_SITE) register().catch(() => undefined);
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  let isControlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener("controllerchange", () => {
    if (isControlled) newReleaseIsReady.value = true;
    isControlled = true;
  });
  // The worker has found the site gone and has unregistered, so this shows what is there now.
  serviceWorker.onmessage = ({ data }) => data === "gone" && location.reload();
  serviceWorker.controller?.postMessage(import.meta.url);
  // Registering again could bring back a registration that the worker has just removed.
  if (isControlled) await (await serviceWorker.getRegistration())?.update();
  else await serviceWorker.register("./service-worker.js");
}
