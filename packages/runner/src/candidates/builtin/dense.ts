// Typed arrays that are indexed by small whole numbers.
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, NUMBER_VALUES } from '../adapter.js';
import { MAP_OPERATIONS, mapUsage, SET_OPERATIONS, SET_USAGE } from '../common.js';
import { BitArray, FlagArray, TypedTable } from '../hand-written/dense.js';
import { handWritten } from '../hand-written/source.js';

const DENSE = {
  keys: ['dense-int'],
  guarantees: ['sorted'],
  yieldsId: true,
  racesIn: () => true,
} satisfies Partial<Adapter>;

const LIMITS = 'Keys must be integers from 0 up, which it does not check. Its memory follows the largest key.';

const iterate = (dense: TypedTable, visit: (key: number, value: Value) => void): void => dense.iterate(visit);

function set(id: string, Class: new () => unknown, algebra: object): Adapter {
  return {
    ...DENSE,
    id,
    kinds: ['set'],
    build: () => ({ create: () => new Class(), operations: { ...SET_OPERATIONS, ...algebra, iterate } }),
    recipe: () =>
      handWritten([Class], {
        create: `new ${Class.name}()`,
        usage: { ...SET_USAGE, iterate: '$.iterate(visit)' },
        caveats: [LIMITS],
      }),
  };
}

const table: Adapter = {
  ...DENSE,
  id: 'TypedArray',
  kinds: ['map'],
  values: NUMBER_VALUES,
  build: ({ values }) => ({
    create: () => (values === 'float' ? new TypedTable(Float64Array, -Infinity) : new TypedTable(Int32Array, -1)),
    operations: { ...MAP_OPERATIONS, iterate },
  }),
  recipe: (purpose) => {
    const [type, absent] = purpose.values === 'float' ? ['Float64Array', '-Infinity'] : ['Int32Array', '-1'];
    return handWritten([TypedTable], {
      create: `new TypedTable(${type}, ${absent})`,
      usage: { ...mapUsage(purpose), iterate: '$.iterate(visit)' },
      caveats: [LIMITS, `Values must fit its ${type}, and ${absent} stands for a missing one.`],
    });
  },
};

export const adapters: readonly Adapter[] = [
  table,
  set('TypedArray', FlagArray, {}),
  set('TypedArray:bits', BitArray, {
    union: (bits: BitArray, other: BitArray) => bits.union(other),
    intersection: (bits: BitArray, other: BitArray) => bits.intersection(other),
  }),
];
