import type { Components } from "omegalab";

export function shearStress(
  size: number,
  component: "sigma12" | "sigma13" = "sigma12",
): Components {
  const [s12, s13] = component === "sigma12" ? [size, 0] : [0, size];
  return [
    [0, s12, s13],
    [s12, 0, 0],
    [s13, 0, 0],
  ];
}
