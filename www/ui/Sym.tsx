import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { GLOSSARY, type SymbolEntry, type SymbolName } from "./glossary.ts";
import { display } from "./units.ts";

interface TermProps {
  meaning: string;
  unit?: string;
  children: ComponentChildren;
}

/** A word or symbol that gives its meaning and unit on hover, focus or tap. */
export function Term({ meaning, unit, children }: TermProps): JSX.Element {
  const id = useId();
  const tip = useRef<HTMLSpanElement>(null);
  const [isShown, setShown] = useState(false);
  const show = (): void => setShown(true);
  const hide = (): void => setShown(false);

  // Fixed to the window, so that a table that scrolls does not cut it off.
  useLayoutEffect(() => {
    const place = (): void => {
      const box = tip.current;
      const term = box?.parentElement?.getBoundingClientRect();
      if (!box || !term) return;
      const room = document.documentElement.clientWidth - box.offsetWidth - 8;
      const above = term.top - box.offsetHeight - 6;
      box.style.left = `${Math.max(8, Math.min(term.left - 12, room))}px`;
      // Tab moves on from a bad value to the next label, whose tip must not hide the message.
      const hidesError = [...document.querySelectorAll(".field-error")].some((error) => {
        const { top, bottom } = error.getBoundingClientRect();
        return bottom > above && top < term.top;
      });
      box.style.top = `${above > 8 && !hidesError ? above : term.bottom + 6}px`;
    };
    if (!isShown) return;
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  }, [isShown]);

  return (
    <span
      class="term"
      tabIndex={0}
      aria-describedby={isShown ? id : undefined}
      onPointerEnter={show}
      onPointerLeave={({ currentTarget }) => setShown(currentTarget === document.activeElement)}
      onFocus={show}
      onBlur={hide}
      onKeyDown={({ key }) => key === "Escape" && hide()}
    >
      {children}
      {isShown && (
        <span ref={tip} id={id} class="tip" role="tooltip">
          {unit ? `${meaning} (${unit})` : meaning}
        </span>
      )}
    </span>
  );
}

interface SymProps {
  of: SymbolName;
  /** A subscript, such as 12 or a variant's number. */
  index?: string | number;
  /** The unit in use, where it is not the page's. */
  unit?: string;
}

/** A symbol of the model, with its meaning from the glossary. */
export function Sym({ of, index, unit }: SymProps): JSX.Element {
  const entry: SymbolEntry = GLOSSARY[of];
  return (
    <Term
      meaning={entry.meaning}
      unit={unit ?? (entry.unit === "GPa" ? display.value.unit : entry.unit)}
    >
      <Notation text={index === undefined ? entry.text : `${entry.text.split("_")[0]}_${index}`} />
    </Term>
  );
}

/** Sets "k_MM" as an italic k with its subscript. */
export function Notation({ text }: { text: string }): JSX.Element {
  const [letter, subscript] = text.split("_");
  return (
    <>
      <i>{letter}</i>
      {subscript && <sub>{subscript}</sub>}
    </>
  );
}

/** A variant's name, with its colour. */
export function VariantTag({ variant, short }: { variant: number; short?: boolean }): JSX.Element {
  return (
    <span class="variant-tag" style={{ "--colour": `var(--variant${variant})` }}>
      {short ? variant : `Variant ${variant}`}
    </span>
  );
}
