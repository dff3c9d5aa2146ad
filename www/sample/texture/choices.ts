/** What a table of Euler angles may leave open. */
export const FRAMES = [
  { value: "x||a", label: "a, [2-1-10]" },
  { value: "x||a*", label: "a*, [10-10]" },
] as const;
export const ANGLES = [
  { value: "degrees", label: "degrees" },
  { value: "radians", label: "radians" },
] as const;
