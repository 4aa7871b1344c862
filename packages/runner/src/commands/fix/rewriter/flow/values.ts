// What an expression may be, for any input. Every object that one place in the source makes is one `Thing`.
import type { Binding, Path } from '../syntax.js';

/**
 * `unknown` comes from outside the file, and may be anything, an escaped thing included.
 * `name` is a string that no plain object inherits as a key, `finite` a number that is neither NaN nor -0,
 * and `other` a bigint or something of the language's own.
 */
export type Atom = 'unknown' | 'nullish' | 'name' | 'string' | 'finite' | 'number' | 'boolean' | 'other';
export type Kind = 'array' | 'object' | 'function' | 'map' | 'set' | 'promise' | 'date';
export type Value = Atom | Thing;
export type Values = readonly Value[];
export type Cell = Set<Value>;

export class Thing {
  readonly properties: Map<string, Cell> = new Map();
  /** Elements, values under computed keys, or what a function returns. A hole is `nullish`. */
  readonly items: Cell = new Set();
  readonly keys: Cell = new Set();
  /** The properties that it has from the start. */
  readonly given: Set<string> = new Set();
  /**
   * `escaped`: code that we cannot see may have it. `odd`: it was given a property that may hide a method.
   * `shrinks`: something takes out of it. `self` and `arguments`: a function that uses these.
   */
  readonly marks: Set<'escaped' | 'odd' | 'shrinks' | 'self' | 'arguments'> = new Set();

  constructor(
    readonly kind: Kind,
    readonly site: Path,
  ) {}
}

/** Something that may happen when the code at `path` runs. A null key is any key. */
export type Fact = { readonly path: Path } & (
  | { readonly type: 'read' | 'write'; readonly on: Values; readonly key: string | null }
  | { readonly type: 'use' | 'assign'; readonly binding: Binding }
  | { readonly type: 'call'; readonly callee: Path }
  /** `foreign` runs code that we cannot see, `pause` lets any code run, and `effect` is input, output or chance. */
  | { readonly type: 'foreign' | 'pause' | 'effect' | 'throw' }
);

export const UNKNOWN: Values = ['unknown'];

export const thingsIn = (values: Iterable<Value>): Thing[] => [...values].filter((value) => value instanceof Thing);

/** Whether every value is one of these. Code that nothing calls has no values, and nothing is known of it. */
export function isOnly(values: Values, ...allowed: (Atom | Kind)[]): boolean {
  const kindOf = (value: Value): Atom | Kind =>
    typeof value === 'string' ? value : value.marks.has('odd') ? 'unknown' : value.kind;
  return values.length > 0 && values.every((value) => allowed.includes(kindOf(value)));
}

export const mayBe = (values: Values, ...atoms: Atom[]): boolean =>
  values.length === 0 || values.some((value) => value === 'unknown' || atoms.includes(value as Atom));

export const isShared = (values: Values): boolean =>
  values.some((value) => value === 'unknown' || (value instanceof Thing && value.marks.has('escaped')));

export function mayAlias(a: Values, b: Values): boolean {
  if ((a.includes('unknown') && isShared(b)) || (b.includes('unknown') && isShared(a))) return true;
  return thingsIn(a).some((thing) => b.includes(thing));
}

export const itemsOf = (values: Values): Values =>
  values.flatMap((value): Values => (value instanceof Thing ? [...value.items] : value === 'nullish' ? [] : UNKNOWN));
