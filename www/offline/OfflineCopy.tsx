import type { JSX } from "preact";
import { notice } from "../state/notice.ts";
import { download } from "../ui/download.ts";
import { IS_SITE, newReleaseIsReady } from "./register.ts";

const FILE = "omegalab.html";

/** Chromium's own downloads pass the service worker by, and so fail offline. */
function saveStoredCopy(event: MouseEvent): void {
  if (!navigator.serviceWorker?.controller) return;
  event.preventDefault();
  fetch(FILE)
    .then(async (response) => {
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      download(FILE, await response.blob());
    })
    .catch((error: Error) => (notice.value = `${FILE} could not be fetched: ${error.message}.`));
}

/** A link to the one-file page, and word of a new release. Shows nothing in that file itself. */
export function OfflineCopy(): JSX.Element | null {
  if (!IS_SITE) return null;
  return (
    <span class="offline-copy">
      <a
        href={FILE}
        download
        onClick={saveStoredCopy}
        title="The whole tool in one file, which opens without a network and can be sent by mail"
      >
        Download as one file
      </a>
      <span role="status">
        {newReleaseIsReady.value && " · A new release is ready: reload the page to use it."}
      </span>
    </span>
  );
}
