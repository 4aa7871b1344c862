import { checkOptionNames } from './option-names.js';

declare global {
  // Declared here so that consumers who compile with lib es2022 can still read our declarations, and write `using`.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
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

/** Deeper than any ordinary tree of owners, and at a dozen frames a level still a fraction of the stack. */
const MAX_DEPTH = 200;

/** How many disposers are running, one inside the other. */
let depth = 0;

/** The disposals that the disposer running at `MAX_DEPTH` has asked for, in order. */
const postponed: (() => void)[] = [];

/**
 * Calls a disposer. Up to `MAX_DEPTH` levels this is a plain call. Below that, a disposal waits until the disposer that
 * asked for it returns, so that a chain of any length takes bounded stack.
 */
export function runDisposer<T>(dispose: Disposer<T>, value: T): void {
  if (depth >= MAX_DEPTH) {
    postpone(dispose, value);
    return;
  }
  depth++;
  try {
    if (depth < MAX_DEPTH) dispose(value);
    else runFlattened(dispose, value);
  } finally {
    depth--;
  }
}

// Out of line, because a closure in `runDisposer` would cost every call an allocation.
function postpone<T>(dispose: Disposer<T>, value: T): void {
  postponed.push(() => dispose(value));
}

/** Runs a disposer and all that it sets off, starting each in the order that recursion would have. */
function runFlattened<T>(dispose: Disposer<T>, value: T): void {
  const errors: unknown[] = [];
  const stack = [() => dispose(value)];
  while (stack.length > 0) {
    try {
      stack.pop()!();
    } catch (error) {
      errors.push(error);
    }
    while (postponed.length > 0) stack.push(postponed.pop()!);
  }
  throwAll(errors);
}

/** One wrapper for each disposer, so that containers made with the same options stay deeply equal. */
const wrappers = /* @__PURE__ */ new WeakMap<Disposer<never>, Disposer<never>>();

function throughRunDisposer<T>(dispose: Disposer<T>): Disposer<T> {
  let wrapper = wrappers.get(dispose) as Disposer<T> | undefined;
  if (wrapper === undefined) {
    wrapper = (value) => runDisposer(dispose, value);
    wrappers.set(dispose, wrapper).set(wrapper, wrapper);
  }
  return wrapper;
}

/** Other libraries take a bare comparator, hash or disposer here, which would be ignored in silence. */
function disposeOption<T>(options: OwningOptions<T> | undefined): OwningOptions<T>['dispose'] {
  if (options == null) return undefined;
  if (typeof options === 'function') throw new TypeError('Pass the function as a named option, in an object.');
  checkOptionNames(options);
  return options.dispose;
}

/**
 * The disposer that the options ask for, or `undefined` for a container that does not own its elements.
 * It goes through `runDisposer`, so containers may own each other to any depth.
 */
export function disposerOf<T>(options: OwningOptions<T> | undefined): Disposer<T> | undefined {
  const dispose = disposeOption(options);
  if (dispose === undefined || dispose === false) return undefined;
  if (dispose === true) return throughRunDisposer(disposeValue);
  if (typeof dispose === 'function') return throughRunDisposer(dispose);
  throw new TypeError('The dispose option must be a function, or true for the value’s own [Symbol.dispose].');
}

/** For the options of a container that cannot own its elements. Ignoring `dispose` would leak them in silence. */
export function refuseDisposer(options: object | undefined): void {
  const dispose = disposeOption(options);
  if (dispose === undefined || dispose === false) return;
  throw new TypeError(
    'This container cannot own its elements, so it takes no { dispose }. Vector, LinkedList, SlotMap and the maps do.',
  );
}

/** Throws the one error, or an `AggregateError` of several. */
function throwAll(errors: readonly unknown[]): void {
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
