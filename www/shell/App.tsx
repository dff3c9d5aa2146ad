import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { OfflineCopy } from "../offline/OfflineCopy.tsx";
import { caseError, isEmbedded, notice, route, setCase, validCase } from "../state/index.ts";
import { shareableLink } from "../state/address.ts";
import { Button, refusedField } from "../ui/index.ts";
import { Header } from "./Header.tsx";
import { LicencesLink } from "./LicencesLink.tsx";
import { ViewHost } from "./ViewHost.tsx";
import { VIEW_TITLES } from "./views.ts";
import "./shell.css";

export function App(): JSX.Element {
  const { view } = route.value;
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);

  useEffect(() => {
    document.title = `${VIEW_TITLES.get(view) ?? "Not found"} · omegalab`;
    if (shownView.current !== view) scrollTo(0, 0);
    shownView.current = view;
  }, [view]);

  return (
    <>
      {!isEmbedded.value && <Header onSkip={() => main.current?.focus()} />}
      <main ref={main} tabIndex={-1} class={isEmbedded.value ? "embedded" : undefined}>
        <Notice />
        <ViewHost key={view} view={view} />
        <RefusedInput />
      </main>
      {isEmbedded.value ? <EmbedFooter /> : <Footer />}
    </>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="note warning banner" role="alert">
      <p>{notice.value}</p>
      <Button onClick={() => (notice.value = null)}>Dismiss</Button>
    </div>
  );
}

/** The field at fault may be folded away or in another view, and old results must not mislead. */
function RefusedInput(): JSX.Element | null {
  const field = refusedField.value;
  if (!caseError.value && !field) return null;
  const undo = (): void => {
    field?.undo();
    setCase(validCase.value);
  };
  return (
    <div class="note error banner refused" role="status">
      <p>
        <b>Results are for the last valid input.</b> <span>{caseError.value?.message}</span>
      </p>
      <Button onClick={undo}>Undo</Button>
    </div>
  );
}

function Footer(): JSX.Element {
  return (
    <footer class="site-footer hint">
      <p>
        The model is that of Pratoori, Babaei and Levitas,{" "}
        <a href="https://arxiv.org/abs/2505.09570" rel="noreferrer">
          arXiv:2505.09570
        </a>
        . Everything is computed on your device. <LicencesLink />.
      </p>
      <OfflineCopy />
    </footer>
  );
}

function EmbedFooter(): JSX.Element {
  return (
    <footer class="embed-footer hint">
      <a href={shareableLink()} target="_blank" rel="noreferrer">
        Open in omegalab
      </a>
    </footer>
  );
}
