import type { JSX } from "preact";
import { IS_SITE, newReleaseIsReady } from "./register.ts";

/** A link to the one-file page, and word of a new release. Shows nothing in that file itself. */
export function OfflineCopy(): JSX.Element | null {
  if (!IS_SITE) return null;
  return (
    <span class="offline-copy">
      <a
        href="./omegalab.html"
        download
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
