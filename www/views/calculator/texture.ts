/** The kinds of sample that the calculator offers, and which one the case has. */
import { computed } from "@preact/signals";
import type { TextureSpec } from "omegalab";
import { validCase } from "../../state/index.ts";

export const KINDS = {
  crystal: { label: "Single crystal", noun: "crystal", texture: undefined },
  random: { label: "Random powder", noun: "powder", texture: "random" },
  sheet: { label: "Rolled sheet", noun: "sheet", texture: { tilt_deg: 30, spread_deg: 15 } },
  wire: { label: "Wire", noun: "wire", texture: { tilt_deg: 90, spread_deg: 10 } },
  fibre: { label: "Your own fibre", noun: "sample", texture: undefined },
  measured: { label: "Measured texture", noun: "sample", texture: undefined },
} satisfies Record<string, { label: string; noun: string; texture: TextureSpec | undefined }>;

export type Kind = keyof typeof KINDS;

export const texture = computed(() => validCase.value.sample?.texture ?? "crystal");

export const kind = computed((): Kind => {
  const given = texture.value;
  if (typeof given === "string") return given;
  if (given.orientations) return "measured";
  const named = (["sheet", "wire"] as const).find((name) => {
    const { tilt_deg, spread_deg } = KINDS[name].texture;
    return given.tilt_deg === tilt_deg && given.spread_deg === spread_deg;
  });
  return named ?? "fibre";
});

export const isPolycrystal = computed(() => kind.value !== "crystal");
