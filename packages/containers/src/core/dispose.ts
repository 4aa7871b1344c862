declare global {
  // Declared here so that consumers who compile with lib es2022 can still read our declarations.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** `Symbol.dispose`, or in an engine without it the registered symbol that compilers fall back on for `using`. */
export const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ (() =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as typeof Symbol.dispose;

/** Ends the life of a value. */
export type Disposer<T> = (value: T) => void;

/** The option that makes a container own its elements. `true` stands for the element's own `[Symbol.dispose]`. */
export interface OwningOptions<T> {
  readonly dispose?: Disposer<T> | boolean | undefined;
}

/** The default disposer: calls the value's `[Symbol.dispose]`, if it has one. */
export function disposeValue(value: unknown): void {
  (value as { [Symbol.dispose]?: () => void } | null | undefined)?.[DISPOSE]?.();
}

/** The disposer that the options ask for, or `undefined` for a container that does not own its elements. */
export function disposerOf<T>(options: OwningOptions<T> | undefined): Disposer<T> | undefined {
  const dispose = options?.dispose;
  if (dispose === undefined || dispose === false) return undefined;
  if (dispose === true) return disposeValue;
  if (typeof dispose === 'function') return dispose;
  throw new TypeError('The dispose option must be a function, or true for the value’s own [Symbol.dispose].');
}

/** Throws the one error, or an `AggregateError` of several. */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} disposers threw.`);
}

/** Disposes every value, also when some disposers throw. Call it once the container is whole again. */
export function disposeAll<T>(values: Iterable<T>, dispose: Disposer<T>): void {
  const errors: unknown[] = [];
  for (const value of values) {
    try {
      dispose(value);
    } catch (error) {
      errors.push(error);
    }
  }
  throwAll(errors);
}

/** For `clone` on a container that owns its elements. */
export function ownerCloned(): TypeError {
  return new TypeError('A container with { dispose } cannot be cloned: both copies would dispose the same values.');
}
