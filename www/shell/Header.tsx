import type { JSX } from "preact";
import icon from "../icon.svg?inline";
import { linkTo, route } from "../state/index.ts";
import { theme, toggleTheme } from "../styles/theme.ts";
import { Button } from "../ui/index.ts";
import { ShareMenu } from "./ShareMenu.tsx";
import { UnitMenu } from "./UnitMenu.tsx";
import { hasView, VIEW_TITLES } from "./views.ts";

export function Header({ onSkip }: { onSkip: () => void }): JSX.Element {
  return (
    <header class="site-header">
      <button type="button" class="button skip" onClick={onSkip}>
        Skip to the view
      </button>
      <span class="brand">
        <img src={icon} alt="" />
        <span>omegalab</span>
      </span>
      <nav aria-label="Views">
        {[...VIEW_TITLES]
          .filter(([view]) => hasView(view))
          .map(([view, title]) => (
            <ViewLink view={view} title={title} />
          ))}
      </nav>
      <div class="site-tools">
        <UnitMenu />
        <ShareMenu />
        <Button
          kind="quiet"
          aria-label={`Switch to the ${theme.value === "dark" ? "light" : "dark"} theme`}
          onClick={toggleTheme}
        >
          <svg viewBox="-10 -10 20 20" width="18" height="18" aria-hidden="true">
            <circle r="8" fill="none" stroke="currentColor" stroke-width="1.8" />
            <path d="M0-8a8 8 0 0 1 0 16z" fill="currentColor" />
          </svg>
        </Button>
      </div>
    </header>
  );
}

/** The state joins the link only when it may be opened in a new tab, not at every keystroke. */
function ViewLink({ view, title }: { view: string; title: string }): JSX.Element {
  const withState = ({ currentTarget }: Event): void => {
    (currentTarget as HTMLAnchorElement).href = linkTo({ path: view });
  };
  return (
    <a
      href={`#/${view}`}
      aria-current={route.value.view === view ? "page" : undefined}
      onPointerDown={withState}
      onContextMenu={withState}
      onClick={withState}
    >
      {title}
    </a>
  );
}
