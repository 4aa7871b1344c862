/** What every iterator of the library is: the same shape as `Map`'s and `Array`'s own. */
export interface NativeIterator<T> extends IteratorObject<T, undefined, unknown> {
  [Symbol.iterator](): NativeIterator<T>;
}

/**
 * The base of every iterator. Its prototype is the engine's own, so subclasses get `map`, `take` and the other
 * helpers where the engine has them. Subclasses write `next` by hand: a generator costs several times as much.
 */
export const IteratorBase = /* @__PURE__ */ (() => {
  // The `return` tells V8 that an iterator is an object. Only then does it keep a for...of loop's one in registers.
  function Base(this: object): object {
    return this;
  }
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base;
})() as unknown as abstract new <T>() => NativeIterator<T>;
