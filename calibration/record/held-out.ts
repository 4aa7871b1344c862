// Packages with a public report of slowness that `record` was first run on when the detector was finished.
import type { Faulty } from './cases.js';

export const HELD_OUT: readonly Faulty[] = [
  {
    name: 'async',
    version: '2.5.0',
    driver: 'async.cjs',
    report: 'https://github.com/caolan/async/pull/1454',
    file: 'dist/async.js',
    faults: [
      {
        lines: [2239, 2241],
        patterns: ['array-queue', 'array-removal'],
        patch: {
          '2200': 'var workersList = new Set();',
          '2239-2242': 'workersList.delete(task);',
          '2302': 'workersList.add(node);',
          '2328': 'return [...workersList];',
        },
      },
    ],
  },
  {
    name: 'p-queue',
    version: '6.6.2',
    driver: 'p-queue.cjs',
    report: 'https://github.com/sindresorhus/p-queue/pull/244',
    file: 'dist/priority-queue.js',
    faults: [
      {
        lines: [22],
        patterns: ['array-queue'],
        patch: {
          '6': 'this._queue = []; this._head = 0;',
          '14': 'if (!this.size || this._queue.at(-1).priority >= options.priority) {',
          '18': 'this._queue.splice(0, this._head); this._head = 0; const index = lower_bound_1.default(this._queue, element, (a, b) => b.priority - a.priority);',
          '22': 'const item = this.size ? this._queue[this._head++] : undefined;',
          '29': 'return this._queue.length - this._head;',
        },
      },
    ],
  },
  {
    name: 'fluent-logger',
    version: '3.4.1',
    driver: 'fluent-logger.cjs',
    report: 'https://github.com/fluent/fluent-logger-node/pull/174',
    file: 'lib/sender.js',
    faults: [{ lines: [372], patterns: ['array-queue'], patch: { '38': 'this._sendQueue = new cure.Deque();' } }],
  },
  {
    name: 'kiwi.js',
    version: '1.0.2',
    driver: 'kiwi.cjs',
    report: 'https://github.com/IjzerenHein/kiwi.js/pull/8',
    file: 'lib/kiwi.js',
    faults: [
      {
        lines: [201, 416, 439, 464, 494],
        patterns: ['linear-search', 'array-removal'],
        patch: {
          '382': 'this._compare = compare; this._byKey = new Map();',
          '416': 'return this._byKey.get(key);',
          '432': 'var pair = new tsu.Pair(key, factory()); this._byKey.set(key, pair);',
          '438': 'var pair = new tsu.Pair(key, factory()); this._byKey.set(key, pair);',
          '457': 'var pair = new tsu.Pair(key, value); this._byKey.set(key, pair);',
          '463': 'var pair = new tsu.Pair(key, value); this._byKey.set(key, pair);',
          '494': 'this._byKey.delete(key); return array.splice(index, 1)[0];',
          '505': 'copyArray.push(thisArray[i].copy()); theCopy._byKey.set(copyArray[i].first, copyArray[i]);',
        },
      },
    ],
  },
  {
    name: 'mindex',
    version: '0.7.0',
    driver: 'mindex.cjs',
    report: 'https://github.com/internalfx/mindex/issues/9',
    file: 'src/mindex.js',
    faults: [{ lines: [82], patterns: ['copy-on-update'], patch: { '82': 'results.push(...value)' } }],
  },
  {
    name: 'nedb',
    version: '0.8.6',
    driver: 'nedb.cjs',
    report: 'https://github.com/louischatriot/nedb/issues/86',
    file: 'lib/datastore.js',
    faults: [
      {
        lines: [319, 320],
        patterns: ['linear-search'],
        patch: { '312': 'Object.keys(query).forEach((fieldName) => this.ensureIndex({ fieldName })); var res = []' },
      },
    ],
  },
  {
    name: 'rxjs',
    version: '6.6.2',
    driver: 'rxjs.cjs',
    report: 'https://github.com/ReactiveX/rxjs/issues/5638',
    file: 'internal/SubjectSubscription.js',
    faults: [
      {
        lines: [37, 39],
        patterns: ['array-removal'],
        patch: {
          '37-40':
            'for (var places = (observers.places ??= new Map()); places.size < observers.length; ) places.set(observers[places.size], places.size); var place = places.get(this.subscriber), last = observers.pop(); if (last !== this.subscriber) places.set((observers[place] = last), place); places.delete(this.subscriber);',
        },
      },
    ],
  },
  {
    name: 'eventemitter3',
    version: '5.0.0',
    driver: 'eventemitter3.cjs',
    report: 'https://github.com/primus/eventemitter3/issues/255',
    file: 'index.js',
    faults: [
      {
        lines: [274, 275, 276, 280],
        patterns: ['array-removal'],
        patch: {
          '274-282':
            'for (var events = listeners, places = (events.places ??= new Map()); places.size < events.length; ) places.set(events[places.size].fn, places.size); var place = places.get(fn), last = events.pop(); if (last.fn !== fn) places.set((events[place] = last).fn, place); places.delete(fn);',
        },
      },
    ],
  },
  {
    name: 'react-redux',
    version: '7.1.3',
    driver: 'react-redux.cjs',
    report: 'https://github.com/reduxjs/react-redux/pull/1523',
    file: 'lib/utils/Subscription.js',
    faults: [
      {
        lines: [46],
        patterns: ['array-removal'],
        patch: {
          '20-21': 'var current = new Set(), next = new Set();',
          '30-32': 'for (var listener of listeners) listener();',
          '40-41': 'if (next === current) next = new Set(current); next.add(listener);',
          '45-46': 'if (next === current) next = new Set(current); next.delete(listener);',
        },
      },
    ],
  },
  {
    name: 'excel4node',
    version: '1.8.2',
    driver: 'excel4node.cjs',
    report: 'https://github.com/advisr-io/excel4node/issues/58',
    file: 'distribution/lib/cell/index.js',
    faults: [
      {
        lines: [217, 219, 220],
        patterns: ['linear-search', 'range-search'],
        patch: {
          '217-225':
            'var merged = (cellBlock.ws.merged ??= new Set()); okToMerge = !rangeCells.some((cell) => merged.has(cell));',
          '227': 'cellBlock.ws.mergedCells.push(cellRange); for (var cell of rangeCells) merged.add(cell);',
        },
      },
    ],
  },
];
