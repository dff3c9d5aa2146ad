/** The functions that a worker offers, by name. */
export type Calls = Record<string, (...args: never[]) => unknown>;

/** From the page: the engine first, then any number of calls. */
export type Request =
  { module: WebAssembly.Module } | { id: number; name: string; args: unknown[] };

/** From the worker. Cloning an Error would drop its `field`, so errors travel as plain data. */
export type Reply =
  { id: number; value: unknown } | { id: number; error: { message: string; field?: string } };
