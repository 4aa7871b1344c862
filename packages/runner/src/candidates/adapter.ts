import type { Guarantee, KeyType, ValueType } from '../base/vocabulary.js';
import type { KindName, OperationName } from '../kinds/kinds.js';
import type { Implementation } from './candidate.js';

/** What an adapter must know to choose its code. One process builds one implementation. */
export interface Purpose {
  readonly kind: KindName;
  readonly keys: KeyType;
  /** Default: int. */
  readonly values?: ValueType;
  readonly freshKeys?: boolean;
  /** Whether a cache's entries do. */
  readonly expires?: boolean;
  readonly operations: readonly OperationName[];
  readonly requires: readonly Guarantee[];
}

/** How each operation is written, with `$` for the container. */
export type Usage = Readonly<Partial<Record<OperationName, string>>>;

export interface Recipe {
  /** The names to import from the library. */
  readonly imports?: readonly string[];
  /** Or a whole import line. */
  readonly importLine?: string;
  /** Or the code of its classes, with the methods that these lines use. */
  readonly source?: (uses: string) => string;
  /** Lines that `create` relies on. */
  readonly constants?: readonly string[];
  /** The expression that makes the container. */
  readonly create: string;
  /** Further lines that the usage relies on. */
  readonly prelude?: readonly string[];
  readonly usage: Usage;
  /** What behaves differently once code uses it. */
  readonly caveats?: readonly string[];
}

/** Makes one container a candidate. `Module` is what it is handed of the library, or of an npm package. */
export interface Adapter<Module = undefined> {
  /** Two adapters of a kind may share an id if they take different key types. */
  readonly id: string;
  readonly kinds: readonly KindName[];
  readonly guarantees?: readonly Guarantee[];
  /** Default: all. One that takes `string` takes `uuid` and `url` too, and one that takes `float` takes `date`. */
  readonly keys?: readonly KeyType[];
  /** Default: all. */
  readonly values?: readonly ValueType[];
  /** Whether it is a cache whose entries can expire. */
  readonly expires?: boolean;
  /** Whether a user's candidate with its id takes its place: scenarios from before it came may have one. */
  readonly yieldsId?: boolean;
  /** Every candidate costs a run time, so a specialist races only where it could win, or where it is named. */
  racesIn?(purpose: Purpose): boolean;
  build(purpose: Purpose, module: Module): Implementation;
  recipe(purpose: Purpose): Recipe;
}

export const INT_KEYS: readonly KeyType[] = ['int', 'dense-int'];
export const NUMBER_KEYS: readonly KeyType[] = [...INT_KEYS, 'float'];
export const NUMBER_VALUES: readonly ValueType[] = ['int', 'float'];
/** The key types that have an order, and that survive being turned into text. */
export const VALUE_KEYS: readonly KeyType[] = [...NUMBER_KEYS, 'string', 'pair', 'bigint'];

export function isMapKind(kind: KindName): boolean {
  return kind === 'map' || kind === 'multimap';
}

/** Tells whether a purpose has any of these operations. */
export function uses(...names: OperationName[]): (purpose: Purpose) => boolean {
  return ({ operations }) => names.some((name) => operations.includes(name));
}

export const ORDER_OPERATIONS: readonly OperationName[] = [
  'first',
  'last',
  'deleteFirst',
  'floor',
  'ceiling',
  'range',
  'prefix',
  'rank',
  'at',
];

export function needsOrder(purpose: Purpose): boolean {
  return purpose.requires.includes('sorted') || uses(...ORDER_OPERATIONS)(purpose);
}
