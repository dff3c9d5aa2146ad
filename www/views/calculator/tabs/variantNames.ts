/** Such as "variants 2 and 3". */
export function variantNames(variants: readonly number[]): string {
  if (variants.length === 3) return "all three variants";
  return `variant${variants.length > 1 ? "s" : ""} ${variants.join(" and ")}`;
}
