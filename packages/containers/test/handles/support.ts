import { setImmediate } from 'node:timers/promises';

/** Values that a careless test for "empty" mistakes for no value. */
export const AWKWARD = [undefined, null, 0, -0, '', false, Number.NaN];

/** Whether the collector can take the object. A `WeakRef` holds its target until the turn ends. */
export async function isCollected(ref: WeakRef<object>): Promise<boolean> {
  await setImmediate();
  globalThis.gc!();
  return ref.deref() === undefined;
}

/** What `action` throws. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
