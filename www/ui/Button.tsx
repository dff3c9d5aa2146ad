import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

type Kind = "plain" | "primary" | "quiet";

type Props = ComponentProps<"button"> & { kind?: Kind };

/** A link takes the same look from class="button". */
export function Button({ kind = "plain", ...rest }: Props): JSX.Element {
  return <button type="button" class={`button ${kind}`} {...rest} />;
}

interface CopyProps {
  text: () => string;
  kind?: Kind;
  /** The accessible name, where the children are too short to be one. */
  label?: string;
  children: ComponentChildren;
}

/** Puts text on the clipboard, and says whether that worked. */
export function CopyButton({ text, kind, label, children }: CopyProps): JSX.Element {
  const [outcome, setOutcome] = useState<string | null>(null);
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(null), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome("Copied");
    } catch {
      setOutcome(copyByCommand(text()) ? "Copied" : "Not allowed to copy");
    }
  };
  return (
    <Button
      kind={kind}
      aria-label={outcome ? undefined : label}
      aria-live="polite"
      onClick={() => void copy()}
    >
      {outcome ?? children}
    </Button>
  );
}

/** The only way on plain http, and in frames that are not granted the clipboard. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  // Older WebKit copies only while something is selected.
  const selection = getSelection();
  const isEmpty = selection?.isCollapsed ?? false;
  if (isEmpty) selection?.selectAllChildren(document.body);
  const isCopied = document.execCommand("copy");
  if (isEmpty) selection?.removeAllRanges();
  document.removeEventListener("copy", fill);
  return isCopied;
}
