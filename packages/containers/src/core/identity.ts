const TAG: unique symbol = /* @__PURE__ */ Symbol('identity');

/**
 * Whether two references lead to one object, even if either is a `Proxy` of it. To find out, it gives `own` a hidden
 * property whose value is a primitive, which no proxy can wrap. Hot paths test `===` first.
 */
export function isSameObject(own: object, other: unknown): boolean {
  if (own === other) return true;
  if (typeof other !== 'object' || other === null) return false;
  if (!(TAG in own) && !Reflect.defineProperty(own, TAG, { value: Symbol() })) return false;
  return Reflect.get(own, TAG) === Reflect.get(other, TAG);
}
