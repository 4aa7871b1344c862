/** A handle that still owns its value. */
export interface Leak {
  readonly kind: 'UniqueHandle' | 'SharedHandle' | 'IntrusiveHandle';
  /** The frame that made the handle, such as `open (file:///app/pool.js:12:10)`. */
  readonly site: string;
  /** That frame and its callers, one a line. */
  readonly stack: string;
}

/** The leaks of each running tracker. While there is none, a handle pays for one test of this list's length. */
export const ledgers: Set<Leak>[] = [];

/**
 * A tracked handle has a hidden method that strikes it off the ledgers. A table of handles would miss one that is
 * disposed through a `Proxy`.
 */
const END: unique symbol = /* @__PURE__ */ Symbol('end');

/** The frames above the call of `maker`, or all of them in an engine that cannot leave any out. */
function framesAbove(maker: object): string[] {
  const error = new Error();
  (Error as { captureStackTrace?: (error: Error, above: object) => void }).captureStackTrace?.(error, maker);
  const lines = String(error.stack ?? '').split('\n');
  return lines.map((line) => line.trim().replace(/^at /, '')).filter((line) => !/^(Error:?)?$/.test(line));
}

/** Records that the caller of the function `maker` made `handle`, in place of any earlier record of it. */
export function noteMade(handle: object, kind: Leak['kind'], maker: object): void {
  noteEnded(handle);
  const frames = framesAbove(maker);
  const leak: Leak = Object.freeze({ kind, site: frames[0] ?? 'an unknown place', stack: frames.join('\n') });
  const end = (): void => {
    for (const ledger of ledgers) ledger.delete(leak);
  };
  Reflect.defineProperty(handle, END, { value: end, configurable: true });
  for (const ledger of ledgers) ledger.add(leak);
}

/** Records that `handle` owns nothing any more. */
export function noteEnded(handle: object): void {
  (handle as { [END]?: () => void })[END]?.();
}
