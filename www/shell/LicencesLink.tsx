import type { JSX } from "preact";
import { download } from "../ui/download.ts";

const FILE = "THIRD-PARTY-LICENSES.txt";

/** The site has the notices as a file beside it. The one-file page holds them in a template. */
export function LicencesLink(): JSX.Element {
  const saveInlineCopy = (event: MouseEvent): void => {
    const template = document.querySelector<HTMLTemplateElement>("template#notices");
    if (!template) return;
    event.preventDefault();
    download(FILE, template.content.textContent, "text/plain;charset=utf-8");
  };
  return (
    <a href={FILE} onClick={saveInlineCopy}>
      Third-party licences
    </a>
  );
}
