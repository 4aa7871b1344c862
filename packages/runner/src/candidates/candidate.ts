import type { Guarantee, KeyType } from '../base/vocabulary.js';
import type { KindName } from '../kinds/kinds.js';
import type { CandidateContext, OperationsByKind } from '../kinds/operations.js';

/** The user's own container, to be measured beside the usual ones. */
export type Candidate<C = unknown, K = unknown> = {
  [Kind in KindName]: {
    readonly id: string;
    readonly kind: Kind;
    readonly guarantees?: readonly Guarantee[];
    /** The key types that it can hold. Default: all. */
    readonly keys?: readonly KeyType[];
    create(context: CandidateContext<K>): C;
    readonly operations: Partial<OperationsByKind<C, K>[Kind]>;
  };
}[KindName];

/** What the harness drives. Its members are method-typed, so any container and key type fits `Implementation`. */
export interface Implementation<C = unknown, K = unknown> {
  create(context: CandidateContext<K>): C;
  /**
   * Builds a filled container at once, where filling it one by one would take O(n^2). The two lists are the
   * arguments of the kind's filling operation. Returns the container, and the handles where there are any.
   */
  load?(first: K[], second: number[], context: CandidateContext<K>): { container: C; handles?: readonly unknown[] };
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
  readonly operations: readonly string[];
  readonly emulated: readonly string[];
  /** Whether it can be filled without the kind's filling operation. */
  readonly loads: boolean;
  /** Code to paste. */
  readonly snippet: string;
  /** What behaves differently once code uses it. */
  readonly caveats: readonly string[];
}
