// The backing arrays of containers. Their length is their capacity.
/** Below this length, copying in a loop costs less than the call into the engine that setting `length` makes. */
const LOOP_LIMIT = 128;

/**
 * The storage of every container that has none yet. Nothing is ever written to it. It is made as the others are, so
 * that V8 takes it for the same kind of array.
 */
export const NO_ITEMS: never[] = /* @__PURE__ */ new Array<never>(1).slice(1);

/** The capacity after `full`, a power of two if that is one. Small arrays quadruple: allocating costs more than their slack. */
export function grownCapacity(full: number): number {
  return Math.max(full * (full < 1024 ? 4 : 2), 16);
}

/** `items` itself, or a copy, with holes added up to `capacity`. */
export function extended<T>(items: T[], capacity: number): T[] {
  const { length } = items;
  if (length >= LOOP_LIMIT) {
    items.length = capacity;
    return items;
  }
  const moved = new Array<T>(capacity);
  for (let index = 0; index < length; index++) moved[index] = items[index];
  return moved;
}
