/** Equations as MathML. See notation.ts for how to write them. */
import { h, type ComponentChild, type JSX } from "preact";
import { parseNotation, type MathNode } from "./notation.ts";
import "./math.css";

/** Keeps the backslashes of a formula: `of={tex`\frac{a}{b}`}`. */
export const tex = String.raw;

function element({ tag, attributes, children }: MathNode): ComponentChild {
  return h(
    tag,
    attributes ?? null,
    typeof children === "string" ? children : children.map(element),
  );
}

/** A formula within a sentence. */
export function Formula({ of }: { of: string }): JSX.Element {
  return <math>{element(parseNotation(of))}</math>;
}

interface EquationProps {
  /** MathML does not break lines, so give the parts between which a narrow screen may. */
  of: string | readonly string[];
  number?: number;
}

/** Formulas on a line of their own. */
export function Equation({ of, number }: EquationProps): JSX.Element {
  return (
    <div class="equation">
      <div class="equation-parts">
        {[of].flat().map((part) => (
          <math>{element(parseNotation(part))}</math>
        ))}
      </div>
      {number && <span class="equation-number">({number})</span>}
    </div>
  );
}
