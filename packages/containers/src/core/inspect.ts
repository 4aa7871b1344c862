/** The hook that `console.log` calls in Node, Deno and Bun. It is a registered symbol, so it needs no import. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The part of the host's inspect options that we read. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
  readonly depth?: number | null;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The containers being shown right now: each nested `inspect` call starts afresh, and would not see a cycle. */
const showing: object[] = [];

/**
 * Shows a container as `Deque(3) [ 1, 2, 3 ]`, reading only as many items as will be printed.
 * The last three arguments are those of the `INSPECT` hook.
 */
export function show(
  container: Iterable<unknown> & { readonly [Symbol.toStringTag]: string },
  size: number,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const name = container[Symbol.toStringTag];
  if (showing.includes(container)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${name}]`;
  const limit = options.maxArrayLength ?? size;
  const items: unknown[] = [];
  for (const item of container) {
    if (items.length >= limit) break;
    items.push(item);
  }
  items.length = size;
  showing.push(container);
  try {
    return `${name}(${size}) ${inspect(items, { ...options, depth })}`;
  } finally {
    showing.pop();
  }
}
