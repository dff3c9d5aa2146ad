/**
 * A small TeX-like notation, parsed into MathML elements.
 *
 * A letter is italic and `"words"` are upright. `_` and `^` take one symbol or a `{group}`. The
 * commands are `\frac{a}{b}`, `\b` (bold, for tensors), `\bar`, `\dot`, `\sum` and
 * `\matrix{a & b; c & d}`. `~` is a thin space, and other spaces only part symbols.
 */

export interface MathNode {
  tag: string;
  attributes?: Record<string, string>;
  children: MathNode[] | string;
}

const TOKEN = /\\[a-z]+|"[^"]*"|\d+(?:\.\d+)?|\S/gu;
const OPERATORS: Record<string, string | undefined> = { "-": "−", "*": "·", "'": "′" };
/** Set close to their neighbours, where MathML would space them or stretch them. */
const TIGHT = "()[]|/√′.";
const PRODUCTS = ":·";

const node = (tag: string, children: MathNode["children"], attributes?: Record<string, string>) =>
  ({ tag, children, attributes }) satisfies MathNode;

const upright = (text: string): MathNode => node("mi", text, { mathvariant: "normal" });

export function parseNotation(source: string): MathNode {
  const tokens: string[] = source.match(TOKEN) ?? [];

  const take = (): string => {
    const token = tokens.shift();
    if (token === undefined) throw new Error(`The formula ends too soon: ${source}`);
    return token;
  };

  const row = (ends: string): MathNode => {
    const children: MathNode[] = [];
    while (tokens.length > 0 && !ends.includes(tokens[0])) children.push(scripted(children.at(-1)));
    return children.length === 1 ? children[0] : node("mrow", children);
  };

  const scripted = (previous: MathNode | undefined): MathNode => {
    const base = atom(previous);
    const script = (mark: string): MathNode[] => (tokens[0] === mark && take() ? [atom()] : []);
    const [sub, sup] = [script("_"), script("^")];
    if (sub.length + sup.length === 0) return base;
    // Without a math font, scripts sit on the edges of their base's box, so fix where those are.
    const box = { ...(sub.length && { depth: "0.2em" }), ...(sup.length && { height: "0.42em" }) };
    const tag = `m${sub.length ? "sub" : ""}${sup.length ? "sup" : ""}`;
    return node(tag, [node("mpadded", [base], box), ...sub, ...sup]);
  };

  const matrix = (): MathNode => {
    const rows: MathNode[][] = [];
    for (let end = take(); end !== "}"; end = take()) {
      if (end !== "&") rows.push([]);
      rows[rows.length - 1].push(node("mtd", [row("&;}")]));
    }
    const lines = rows.map((cells) => node("mtr", cells));
    return node("mrow", [node("mtable", lines)], { class: "matrix" });
  };

  const command = (name: string): MathNode => {
    if (name === "frac") return node("mfrac", [atom(), atom()]);
    if (name === "b") return node("mrow", [atom()], { class: "tensor" });
    if (name === "sum") return node("mo", "Σ", { class: "sum", lspace: "0.1em", rspace: "0.1em" });
    if (name === "bar" || name === "dot") return node("mrow", [atom()], { class: name });
    if (name === "matrix") return matrix();
    throw new Error(`The formula has an unknown command \\${name}: ${source}`);
  };

  const atom = (previous?: MathNode): MathNode => {
    const token = take();
    if (token.startsWith("\\")) return command(token.slice(1));
    if (token.startsWith('"')) return node("mtext", token.slice(1, -1).replace(/ /g, "\u00a0"));
    if (token === "~") return node("mspace", [], { width: "0.2em" });
    if (token === "{") {
      const group = row("}");
      take();
      return group;
    }
    if (/^\d/.test(token)) return node("mn", token);
    if (/[ΔΩ]/.test(token)) return upright(token);
    return /\p{L}/u.test(token) ? node("mi", token) : operator(OPERATORS[token] ?? token, previous);
  };

  return row("");
}

function operator(symbol: string, previous: MathNode | undefined): MathNode {
  const spaced = (space: string) =>
    node("mo", symbol, { lspace: space, rspace: space, stretchy: "false" });
  const opensTerm =
    !previous || (previous.tag === "mo" && !/[)\]|]/.test(previous.children as string));
  if (TIGHT.includes(symbol) || ("−+".includes(symbol) && opensTerm)) return spaced("0");
  return PRODUCTS.includes(symbol) ? spaced("0.12em") : node("mo", symbol);
}
