import type { Guarantee, KeyType, ValueType } from '../base/vocabulary.js';
import type { KindName } from '../kinds/kinds.js';
import type { CandidateContext, OperationsByKind } from '../kinds/operations.js';
import type { Value, ValueByType } from '../kinds/tape/values.js';

/** The user's own container, to be measured beside the usual ones. */
export type Candidate<C = unknown, K = unknown, T extends ValueType = 'int'> = {
  [Kind in KindName]: {
    readonly id: string;
    readonly kind: Kind;
    readonly guarantees?: readonly Guarantee[];
    /** The key types that it can hold. Default: all. */
    readonly keys?: readonly KeyType[];
    /** The value types that it can hold. Default: `int`. */
    readonly values?: readonly T[];
    /** Whether it is a cache that expires its entries by `context.ttl` and `context.now`. */
    readonly expires?: boolean;
    create(context: CandidateContext<K>): C;
    readonly operations: Partial<OperationsByKind<C, K, ValueByType[T]>[Kind]>;
  };
}[KindName];

/** What the harness drives. Its members are method-typed, so any container and key type fits `Implementation`. */
export interface Implementation<C = unknown, K = unknown> {
  create(context: CandidateContext<K>): C;
  /**
   * Builds a filled container at once, where filling it one by one would take O(n^2). The two lists are the
   * arguments of the kind's filling operation. Returns the container, and the handles where there are any.
   */
  load?(first: K[], second: Value[], context: CandidateContext<K>): { container: C; handles?: readonly unknown[] };
  readonly operations: object;
  /** The operations that the container lacks, and that the adapter does as a programmer would. */
  readonly emulated?: readonly string[];
}

export type CandidateSource = 'builtin' | 'library' | 'npm' | 'custom';

/** Tells a child process where to find a candidate. */
export type CandidateAddress =
  | { readonly source: 'builtin' | 'library'; readonly id: string; readonly group: string }
  | { readonly source: 'npm' | 'custom'; readonly id: string; readonly file: string }
  /** Does nothing, to measure the harness itself. */
  | { readonly source: 'harness' };

/** What is known of a candidate without measuring it. */
export interface CandidateInfo {
  readonly id: string;
  readonly kind: KindName;
  readonly source: CandidateSource;
  readonly address: CandidateAddress;
  readonly guarantees: readonly Guarantee[];
  readonly keys: readonly KeyType[];
  readonly values: readonly ValueType[];
  readonly expires?: boolean;
  /** Whether a user's candidate with its id takes its place. */
  readonly yieldsId?: boolean;
  /** Whether it is measured only when the scenario or `--only` names it. */
  readonly isOnRequest?: boolean;
  readonly operations: readonly string[];
  readonly emulated: readonly string[];
  /** Whether it can be filled without the kind's filling operation. */
  readonly loads: boolean;
  /** Code to paste. */
  readonly snippet: string;
  /** What behaves differently once code uses it. */
  readonly caveats: readonly string[];
}
