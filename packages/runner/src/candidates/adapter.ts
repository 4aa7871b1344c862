import type { Guarantee, KeyType } from '../base/vocabulary.js';
import type { KindName, OperationName } from '../kinds/kinds.js';
import type { Implementation } from './candidate.js';

/** What an adapter must know to choose its code. One process builds one implementation. */
export interface Purpose {
  readonly kind: KindName;
  readonly keys: KeyType;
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
  /** The expression that makes the container. */
  readonly create: string;
  /** Further lines that the usage relies on. */
  readonly prelude?: readonly string[];
  readonly usage: Usage;
  /** What behaves differently once code uses it. */
  readonly caveats?: readonly string[];
}

/** Makes one container a candidate. `Module` is the npm package that a peer's adapter is handed. */
export interface Adapter<Module = undefined> {
  /** Two adapters of a kind may share an id if they take different key types. */
  readonly id: string;
  readonly kinds: readonly KindName[];
  readonly guarantees?: readonly Guarantee[];
  /** Default: all. */
  readonly keys?: readonly KeyType[];
  build(purpose: Purpose, module: Module): Implementation;
  recipe(purpose: Purpose): Recipe;
}

export const INT_KEYS: readonly KeyType[] = ['int', 'dense-int'];
/** The key types that have an order, and that survive being turned into text. */
export const VALUE_KEYS: readonly KeyType[] = ['int', 'dense-int', 'float', 'string', 'pair'];

export function isMapKind(kind: KindName): boolean {
  return kind === 'map' || kind === 'multimap';
}
