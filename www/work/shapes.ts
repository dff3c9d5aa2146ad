/** Checks JSON from a file against a description of its shape. */
import { isRecord } from "../state/linkFormat.ts";

/** Gives the value back with only the described parts, or throws with the path of the fault. */
export type Shape<T> = (value: unknown, path: string) => T;

export function fault(path: string, value: unknown, wanted: string): Error {
  const found = value === undefined ? "missing" : JSON.stringify(value).slice(0, 30);
  return new Error(`${path} must be ${wanted}, but is ${found}`);
}

export function such<T>(wanted: string, holds: (value: unknown) => boolean): Shape<T> {
  return (value, path) => {
    if (!holds(value)) throw fault(path, value, wanted);
    return value as T;
  };
}

/** The fields are computed in single precision, and a plot needs room above its largest number. */
export const number = such<number>(
  "a number within ±1e30",
  (value) => typeof value === "number" && Math.abs(value) <= 1e30,
);
export const flag = such<boolean>("true or false", (value) => typeof value === "boolean");
export const text = such<string>("a text", (value) => typeof value === "string");
export const anyObject = such<Record<string, unknown>>("an object", isRecord);

export function whole(least: number, most: number): Shape<number> {
  return such(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );
}

export function oneOf<const T>(options: readonly T[]): Shape<T> {
  return such(`one of ${options.join(", ")}`, (value) => options.includes(value as T));
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value, path) => (value == null ? undefined : shape(value, path));
}

export function list<T>(shape: Shape<T>, least: number, most = least): Shape<T[]> {
  return (value, path) => {
    if (!Array.isArray(value) || value.length < least || value.length > most)
      throw fault(path, value, `a list of ${least === most ? most : `${least} to ${most}`}`);
    return value.map((item, index) => shape(item, `${path}[${index}]`));
  };
}

export function triple<T>(shape: Shape<T>): Shape<[T, T, T]> {
  return list(shape, 3) as Shape<[T, T, T]>;
}

export function object<T>(shapes: { [Name in keyof T]: Shape<T[Name]> }): Shape<T> {
  return (value, path) => {
    const given = anyObject(value, path);
    const parts = Object.entries<Shape<unknown>>(shapes).map(([name, shape]) => [
      name,
      shape(given[name], `${path}.${name}`),
    ]);
    return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as T;
  };
}
