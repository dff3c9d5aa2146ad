/** The parameters that go with an exported figure or table. */
import { checkCase, method, type CaseSpec } from "omegalab";
import { isRecord } from "../state/linkFormat.ts";
import { attempt } from "../state/problems.ts";
import { significant } from "../ui/numbers.ts";

/** The parts of a case on which each kind of result depends. */
const SECTIONS = {
  sample: ["material", "orientation", "stress", "sample"],
  texture: ["orientation", "sample"],
  criteria: ["material", "orientation", "stress", "reverse_stress"],
  stresses: ["material", "orientation"],
  curve: ["material", "orientation", "loading", "model"],
  simulation: ["material", "orientation", "loading", "model", "simulation"],
} as const;

const MODELS = {
  texture: "equal-area pole figure",
  criteria: "start criteria of one crystal at small strain",
  stresses: "start criteria of one crystal at small strain",
  curve: "response of a uniform crystal",
  simulation: "phase-field simulation",
};

/** A longer list, such as a texture's orientations, is only counted. */
const LONGEST_LIST = 12;

export interface Source {
  of: keyof typeof SECTIONS;
  case: CaseSpec;
  /** Other cases that are drawn beside it. */
  others?: readonly { name: string; case: CaseSpec }[];
  /** What else the result depends on, a short line each. */
  also?: readonly string[];
}

export interface Parameters {
  /** A few lines, to print under a figure. */
  summary: string[];
  /** Every value, defaults too, by its name in a case file. */
  details: string[];
}

/** The other parts that a loading or a polycrystal draws on. */
function borrowed(of: Source["of"], { loading, simulation }: CaseSpec): (keyof CaseSpec)[] {
  const isLoaded = of === "curve" || of === "simulation";
  return [
    ...(isLoaded && loading?.anvil && loading.anvil.differential == null
      ? ["stress" as const]
      : []),
    ...(of === "simulation" && simulation?.grains_from_texture ? ["sample" as const] : []),
  ];
}

export function parametersOf(source: Source): Parameters {
  const { of, also = [], others = [] } = source;
  const listed = (aCase: CaseSpec, digits: number): string[] =>
    [...new Set([...SECTIONS[of], ...borrowed(of, aCase)])].flatMap((name) =>
      lines(name, aCase[name], digits),
    );
  const filled = checkCase(source.case);
  const all = listed(filled, 12);
  const details = [
    "The case in full (GPa; tension positive):",
    ...all,
    ...others.flatMap((other) =>
      listed(checkCase(other.case), 12).flatMap((line) =>
        all.includes(line) ? [] : `${other.name} has instead ${line}`,
      ),
    ),
  ];
  const sample = of === "sample" ? attempt(() => method(source.case)).value : null;
  if (sample) return { summary: [...sample.parameters, ...also], details };

  const [program] = method({}).parameters[0].split(",");
  const material = { preset: filled.material?.preset };
  const defaults = checkCase({ material, loading: {}, model: {}, simulation: {} });
  const own = changed(source.case, defaults) as CaseSpec | undefined;
  const stated = {
    ...own,
    material: { ...material, ...own?.material },
    model: filled.model,
    loading: { preset: filled.loading?.preset, ...own?.loading, anvil: filled.loading?.anvil },
  };
  const summary = [
    `${program}, ${MODELS[of === "sample" ? "criteria" : of]}, after arXiv:2505.09570`,
    ...listed(stated, 5),
    ...also,
    "These parameters are in GPa with tension positive; the others are at their defaults",
  ];
  return { summary, details };
}

/** The part of a value that differs from its default, or undefined. */
function changed(value: unknown, fallback: unknown): unknown {
  if (JSON.stringify(value) === JSON.stringify(fallback)) return undefined;
  if (!isRecord(value) || !isRecord(fallback)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, changed(item, fallback[name])]),
  );
}

/** One line for an object's plain values, and more for the objects within it. */
function lines(path: string, value: unknown, digits: number): string[] {
  if (value === undefined || value === null) return [];
  if (!isRecord(value)) return [`${path}: ${inline(value, digits)}`];
  const entries = Object.entries(value).filter(([, item]) => item !== undefined && item !== null);
  const plain = Object.fromEntries(entries.filter(([, item]) => !isRecord(item)));
  const nested = entries.filter(([, item]) => isRecord(item));
  return [
    ...(nested.length < entries.length ? [`${path}: ${inline(plain, digits)}`] : []),
    ...nested.flatMap(([name, item]) => lines(`${path}.${name}`, item, digits)),
  ];
}

function inline(value: unknown, digits: number): string {
  if (typeof value === "number")
    return Number.isInteger(value) ? String(value).replace("-", "−") : significant(value, digits);
  if (Array.isArray(value)) {
    if (value.length > LONGEST_LIST) return `a list of ${value.length}`;
    return `[${value.map((item) => inline(item, digits)).join(" ")}]`;
  }
  if (!isRecord(value)) return String(value);
  return Object.entries(value)
    .map(([name, item]) => `${name} = ${inline(item, digits)}`)
    .join(", ");
}

/**
 * Lines to follow a CSV file's rows. Each is one cell that begins with "#", so that a script skips
 * it, and no part of a user's text can become a spreadsheet's formula.
 */
export function csvComments(parameters: readonly string[]): string {
  return parameters
    .map(
      (line) =>
        `# ${line
          .replace(/[,;]/g, " |")
          .replace(/["\s]+/g, " ")
          .trim()}\r\n`,
    )
    .join("");
}

export function allParameters(source: Source): string[] {
  const { summary, details } = parametersOf(source);
  return [...summary, ...details];
}

export function csvFooter(source: Source): string {
  return csvComments(allParameters(source));
}
