import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

/** An interval holds the points with `from <= point < to`. Visits come in any order. */
export interface IntervalOperations<C, K, V = Value> {
  add(container: C, from: K, to: K, value: V): unknown;
  delete(container: C, from: K, to: K, value: V): boolean;
  containing(container: C, point: K, visit: (value: V) => void): unknown;
  overlapping(container: C, from: K, to: K, visit: (value: V) => void): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    intervals: IntervalOperations<C, K, V>;
  }
}

export const intervals: Kind<'intervals', keyof IntervalOperations<unknown, unknown>> = {
  name: 'intervals',
  synonyms: 'interval intervaltree intervalmap ranges rangemap spans',
  operations: {
    add: { result: 'none', synonyms: 'insert set put push book' },
    delete: { result: 'boolean', synonyms: 'erase del discard remove cancel' },
    containing: { result: 'visit', onlyReads: true, synonyms: 'stab at get contains find lookup point' },
    overlapping: { result: 'visit', onlyReads: true, synonyms: 'overlaps intersects search range between query' },
  },
  filling: 'add',
  hasKeys: true,
  keyTypes: ['int', 'dense-int', 'float', 'date'],
  guarantees: [],
  snippet: { variable: 'intervals' },
  starter: { weights: { overlapping: 60, containing: 10, add: 15, delete: 15 }, current: 'Array' },
  model: async () => (await import('./model.js')).IntervalsModel,
  replayer: async () => (await import('./replay.js')).intervalsReplayer,
};
