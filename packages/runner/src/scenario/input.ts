import type { Access, ComplexityClass, Guarantee, KeyType, Objective, ValueType } from '../base/vocabulary.js';
import type { KindName, OperationName } from '../kinds/kinds.js';

/** A number, or one of its spellings, such as `'10k'` or `'80%'`. */
type Amount = number | string;
type Weights<Kind extends KindName> = Readonly<Partial<Record<OperationName<Kind>, Amount>>>;

export interface KeyFileInput {
  readonly file: string;
  /** A CSV or TSV column's header, or in a file without headers its number, from 1. */
  readonly column?: string | number;
  /** A field of JSON records. Dots lead into nested ones. */
  readonly field?: string;
  /** A regular expression whose first capture in each line is the key. */
  readonly pattern?: string;
  readonly as?: 'string' | 'int' | 'float';
}

interface CommonInput {
  readonly $schema?: string;
  readonly schemaVersion?: 1;
  readonly name?: string;
  readonly description?: string;
  readonly keys?: KeyType | KeyFileInput;
  /** Whether each operation gets a newly built string, as from a parser. Default: only with a key file. */
  readonly freshKeys?: boolean;
  readonly values?: ValueType;
  /** The operations after which a cache's entry expires. */
  readonly ttl?: Amount;
  readonly access?: Access;
  /** The share of look-ups that find their key. */
  readonly hitRate?: Amount;
  readonly sizes?: readonly Amount[];
  /** The size that decides. Default: the largest. */
  readonly target?: Amount;
  readonly rangeLength?: Amount;
  readonly requires?: readonly Guarantee[];
  readonly objective?: Objective;
  /** The id of the candidate that the code uses now. */
  readonly current?: string;
  /** Paths of your own candidate modules. */
  readonly candidates?: readonly string[];
  readonly expect?: { readonly candidate?: string; readonly complexity?: ComplexityClass };
  readonly threshold?: Amount;
}

type WorkInput<Kind extends KindName> =
  | { readonly operations: Weights<Kind>; readonly phases?: undefined }
  | {
      readonly phases: readonly { readonly operations: Weights<Kind>; readonly count: Amount }[];
      readonly operations?: undefined;
    };

/** A scenario as a file would hold it. The kind decides which operations there are. */
export type ScenarioInput = { [Kind in KindName]: CommonInput & { readonly kind: Kind } & WorkInput<Kind> }[KindName];

/** A scenario's fields as they were typed on the command line. */
export interface ScenarioFlags {
  readonly name?: string;
  readonly kind?: string;
  readonly ops?: string;
  readonly keys?: string;
  readonly freshKeys?: boolean;
  readonly values?: string;
  readonly ttl?: string;
  readonly keysFile?: string;
  readonly column?: string;
  readonly field?: string;
  readonly pattern?: string;
  readonly as?: string;
  readonly sizes?: string;
  readonly target?: string;
  readonly access?: string;
  readonly hitRate?: string;
  readonly rangeLength?: string;
  readonly requires?: string;
  readonly objective?: string;
  readonly current?: string;
}
