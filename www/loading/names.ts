/** Loadings, and how a crystal answers them, in words. */
import type { CaseSpec, ResponseKind } from "omegalab";
import { fieldName } from "../state/index.ts";
import { display } from "../ui/units.ts";
import { isStressLoad } from "./quantities.ts";

export function loadingName({ loading }: CaseSpec): string {
  return loading?.preset?.replace("set", "Set ") ?? (loading?.anvil ? "Anvil cell" : "Custom path");
}

export const RESPONSE_WORDS: Record<ResponseKind, string> = {
  hardens: "hardens",
  flat: "stays flat",
  softens: "softens",
  snaps_back: "snaps back",
};

const STRESS_FIELDS =
  /^(thermal_jump|interaction|hydrostatic_start|residual_tolerance|.*threshold)$/;

function valueText(aCase: CaseSpec, name: string, value: unknown): string {
  if (typeof value === "number") {
    const { brief } = display.value;
    if (STRESS_FIELDS.test(name)) return brief(value);
    if (/^(until|from_load)$/.test(name) && isStressLoad(aCase)) return brief(value);
    if (name === "rate" && isStressLoad(aCase)) return `${brief(value)}/s`;
    if (name.endsWith("mobility")) return `${value} per GPa·s`;
  }
  return JSON.stringify(value).replaceAll('"', "");
}

/** Such as "t 0.3 GPa + 0.05 p". */
function anvilText({ loading }: CaseSpec): string {
  const { differential, slope } = loading?.anvil ?? {};
  const growth = slope ? ` ${slope < 0 ? "−" : "+"} ${Math.abs(slope)} p` : "";
  return differential == null
    ? "its own stress"
    : `t ${display.value.brief(differential)}${growth}`;
}

/** The fields in which a case differs from another, with its values: "rate 1e-9, seed 2". */
export function differences(aCase: CaseSpec, other: CaseSpec): string {
  const IN_THE_NAME = ["elements", "shape", "preset"];
  const found = (["simulation", "loading", "model", "material", "orientation"] as const).flatMap(
    (part) => {
      const theirs: Record<string, unknown> = { ...other[part] };
      return Object.entries(aCase[part] ?? {}).filter(
        ([name, value]) =>
          (part === "material" || !IN_THE_NAME.includes(name)) &&
          JSON.stringify(value) !== JSON.stringify(theirs[name]),
      );
    },
  );
  return found
    .map(([name, value]) => {
      if (name === "anvil") return anvilText(aCase);
      if (name === "protocol") return "loaded by hand";
      const text = valueText(aCase, name, value);
      const label = name in (aCase.simulation ?? {}) ? fieldName(name).toLowerCase() : name;
      return `${label.replaceAll("_", " ")} ${text.length > 24 ? "changed" : text}`;
    })
    .join(", ");
}
