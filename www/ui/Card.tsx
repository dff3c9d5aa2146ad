import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Miller } from "./Miller.tsx";

interface CardProps {
  title?: ComponentChildren;
  /** Controls beside the title. */
  actions?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ title, actions, class: extra = "", children }: CardProps): JSX.Element {
  const id = useId();
  return (
    <section class={`card stack ${extra}`} aria-labelledby={title ? id : undefined}>
      {title && (
        <div class="card-head">
          <h2 id={id}>{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

interface FoldProps {
  title: ComponentChildren;
  /** The present setting in a few words, shown beside the title. */
  summary?: ComponentChildren;
  /** Whether it starts open; with `onToggle`, whether it is open. */
  open?: boolean;
  onToggle?: (isOpen: boolean) => void;
  /** A card of its own, rather than a part of one. */
  card?: boolean;
  children: ComponentChildren;
}

/** Its children are rendered only while it is open, so a closed fold costs nothing. */
export function Fold(props: FoldProps): JSX.Element {
  const { title, summary, open = false, onToggle, card, children } = props;
  const [isOpenHere, setOpenHere] = useState(open);
  const isOpen = onToggle ? open : isOpenHere;
  const toggle = (event: Event): void => {
    event.preventDefault();
    (onToggle ?? setOpenHere)(!isOpen);
  };
  return (
    <details class={card ? "fold card" : "fold"} open={isOpen}>
      <summary onClick={toggle}>
        <span class="fold-title">{title}</span>
        {summary && (
          <span class="hint">
            {typeof summary === "string" ? <Miller text={summary} /> : summary}
          </span>
        )}
      </summary>
      {isOpen && <div class="stack">{children}</div>}
    </details>
  );
}

interface NoteProps {
  kind?: "info" | "warning" | "error";
  children: ComponentChildren;
}

export function Note({ kind = "info", children }: NoteProps): JSX.Element {
  return (
    <div class={`note ${kind}`} role={kind === "error" ? "alert" : undefined}>
      {children}
    </div>
  );
}
