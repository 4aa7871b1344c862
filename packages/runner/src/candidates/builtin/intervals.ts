import type { IntervalOperations } from '../../kinds/intervals/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, NUMBER_KEYS } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { IntervalList, SortedIntervals } from '../hand-written/intervals.js';
import { handWritten } from '../hand-written/source.js';

type Intervals = IntervalList<Value> | SortedIntervals<Value>;

const operations: IntervalOperations<Intervals, number> = {
  add: (intervals, from, to, value) => intervals.add(from, to, value),
  delete: (intervals, from, to, value) => intervals.delete(from, to, value),
  containing: (intervals, point, visit) => intervals.containing(point, visit),
  overlapping: (intervals, from, to, visit) => intervals.overlapping(from, to, visit),
};

const loadSorted: Implementation<Intervals, [number, number]>['load'] = (ends, values) => {
  const container = new SortedIntervals<Value>();
  const order = ends.map((_, index) => index).sort((a, b) => ends[a][0] - ends[b][0]);
  for (const index of order) container.add(...ends[index], values[index]);
  return { container };
};

function array(id: string, Class: new () => Intervals, caveat: string, load?: typeof loadSorted): Adapter {
  return {
    id,
    kinds: ['intervals'],
    keys: NUMBER_KEYS,
    build: () => ({ create: () => new Class(), load, operations }) as Implementation,
    recipe: () =>
      handWritten([Class], {
        create: `new ${Class.name}()`,
        usage: {
          add: '$.add(from, to, value)',
          delete: '$.delete(from, to, value)',
          containing: '$.containing(point, visit)',
          overlapping: '$.overlapping(from, to, visit)',
        },
        caveats: [caveat],
      }),
  };
}

export const adapters: readonly Adapter[] = [
  array('Array', IntervalList, 'Every search scans the array, so it slows down as it grows.'),
  array(
    'Array:sorted',
    SortedIntervals,
    'One very long interval slows every later search. The longest measured was 7 times the mean: if yours vary more, take IntervalMap.',
    loadSorted,
  ),
];
