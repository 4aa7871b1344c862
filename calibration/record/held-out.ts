// Packages with a public report of slowness that were kept aside until the detector was finished.
import type { Faulty } from './cases.js';

export const HELD_OUT: readonly Faulty[] = [
  {
    name: 'asynciterator',
    version: '3.2.1',
    driver: 'asynciterator.cjs',
    report: 'https://github.com/RubenVerborgh/AsyncIterator/pull/47',
    file: 'dist/asynciterator.cjs',
    faults: [
      {
        lines: [561],
        patterns: ['array-queue'],
        patch: {
          '560-562':
            'this._next ??= 0; if (this._next < buffer.length) item = buffer[this._next++]; if (this._next === buffer.length) {',
        },
      },
    ],
  },
  {
    name: 'neo-async',
    version: '2.6.1',
    driver: 'neo-async.cjs',
    report: 'https://github.com/suguru03/neo-async/issues/74',
    file: 'async.js',
    faults: [
      {
        lines: [8328],
        patterns: ['array-queue'],
        patch: {
          '8319': 'var taken; function proceedQueue() { taken ??= 0;',
          '8320': 'if (taken === readyTasks.length && runningTasks === 0) {',
          '8326': 'while (taken < readyTasks.length && runningTasks < concurrency && callback !== noop) {',
          '8328': 'var array = readyTasks[taken++];',
        },
      },
    ],
  },
  {
    name: 'postgres',
    version: '1.0.2',
    driver: 'postgres.cjs',
    report: 'https://github.com/porsager/postgres/pull/207',
    file: 'lib/connection.js',
    faults: [
      {
        lines: [160],
        patterns: ['copy-on-update', 'rescan'],
        patch: {
          '30': 'let parts = [], missing = 0',
          '165': '{ missing = length + 1 - buffer.length; break }',
          '158-160':
            'parts.push(x); missing -= x.length; if (missing > 0) return; buffer = Buffer.concat([buffer, ...parts]); parts = []; missing = 0;',
        },
      },
    ],
  },
  {
    name: 'poplib',
    version: '0.1.7',
    driver: 'poplib.cjs',
    report: 'https://github.com/ditesh/node-poplib/issues/30',
    file: 'main.js',
    faults: [
      {
        lines: [201, 228],
        patterns: ['copy-on-update', 'rescan'],
        patch: {
          '198': 'var tail; function onData(data) {',
          '202': 'tail = ((tail ?? "") + data).slice(-5);',
          '228': 'if (multiline === true && (response === false || tail === "\\r\\n.\\r\\n")) {',
        },
      },
    ],
  },
  {
    name: 'apicache',
    version: '1.5.3',
    driver: 'apicache.cjs',
    report: 'https://github.com/kwhitley/apicache/issues/186',
    file: 'src/apicache.js',
    faults: [
      {
        lines: [168, 169, 170, 171],
        patterns: ['copy-on-update', 'rescan'],
        patch: {
          '217': 'if (res._apicache.parts) res._apicache.content = Buffer.concat(res._apicache.parts)',
          '158-171': '(res._apicache.parts ??= []).push(content)',
        },
      },
    ],
  },
  {
    name: '@fastify/swagger',
    version: '9.4.0',
    needs: ['fastify@5.2.0'],
    driver: 'fastify-swagger.cjs',
    report: 'https://github.com/fastify/fastify-swagger/pull/852',
    file: 'lib/util/resolve-local-ref.js',
    faults: [{ lines: [29], patterns: ['copy-on-update'], patch: { '29': 'return Object.assign(acc, json)' } }],
  },
  {
    name: 'lcov-parse',
    version: '1.0.0',
    driver: 'lcov-parse.cjs',
    report: 'https://github.com/davglass/lcov-parse/issues/10',
    file: 'lib/index.js',
    faults: [
      {
        lines: [57, 58],
        patterns: ['linear-search', 'array-removal'],
        patch: {
          '15': 'var waiting = new Map();',
          '54': 'item.functions.details.slice(-1).forEach((each) => waiting.has(each.name) ? waiting.get(each.name).push(each) : waiting.set(each.name, [each])); break;',
          '82': 'data.push(item); waiting.clear();',
          '57-62': 'var first = waiting.get(fn[1])?.shift(); if (first) first.hit = Number(fn[0]);',
        },
      },
    ],
  },
  {
    name: 'rocambole',
    version: '0.2.0',
    driver: 'rocambole.cjs',
    report: 'https://github.com/millermedeiros/rocambole/issues/4',
    file: 'lib/walker.js',
    faults: [
      {
        lines: [92, 93, 94, 107, 108],
        patterns: ['sort-after-insert', 'scan-for-least', 'range-search'],
        patch: {
          '92-98':
            'var low = 0; while (low < n) { var mid = (low + n) >> 1; if (tokens[mid].range[1] <= startRange) low = mid + 1; else n = mid; } result = tokens[low - 1];',
          '107-112':
            'var high = tokens.length; while (i < high) { var mid = (i + high) >> 1; if (tokens[mid].range[0] >= endRange) high = mid; else i = mid + 1; } result = tokens[i];',
        },
      },
      {
        lines: [170],
        patterns: ['copy-on-update'],
        patch: { '170': 'tokens.push(...getWhiteSpaceTokens(str, prev));' },
      },
    ],
  },
  {
    name: 'consistent-hashing',
    version: '0.3.0',
    driver: 'consistent-hashing.cjs',
    report: 'https://github.com/dakatsuka/node-consistent-hashing/pull/5',
    file: 'lib/consistent_hashing.js',
    faults: [
      {
        lines: [96],
        patterns: ['count-keys'],
        patch: {
          '10': 'this.count = 0;',
          '27': 'if (!(key in this.ring)) this.count++; this.ring[key] = node;',
          '44': 'if (key in this.ring) this.count--; delete this.ring[key];',
          '96': 'return this.count;',
        },
      },
    ],
  },
  {
    name: 'excel-export',
    version: '0.3.11',
    driver: 'excel-export.cjs',
    report: 'https://github.com/functionscope/Node-Excel-Export/issues/17',
    file: 'index.js',
    faults: [
      {
        lines: [170],
        patterns: ['linear-search', 'array-removal'],
        patch: {
          '51': 'shareStrings = []; shareStrings.places = new Map();',
          '170': 'var i = shareStrings.places.get(value) ?? -1;',
          '172': 'shareStrings.places.set(value, (i = shareStrings.push(value) - 1));',
        },
      },
    ],
  },
  {
    name: 'is-circular',
    version: '1.0.1',
    driver: 'is-circular.cjs',
    report: 'https://github.com/tjmehta/is-circular/pull/7',
    file: 'index.js',
    faults: [
      {
        lines: [37],
        patterns: [],
        patch: {
          '27': 'seen = seen || new Set()',
          '32': 'seen.add(obj)',
          '37': 'if (seen.has(val) || self.isCircular(val, new Set(seen))) {',
        },
      },
      {
        lines: [37],
        patterns: ['copy-on-update'],
        patch: { '37': 'if (seen.includes(val) || self.isCircular(val, seen)) {', '42': 'seen.pop()' },
      },
    ],
  },
  {
    name: 'vow-queue',
    version: '0.4.3',
    driver: 'vow-queue.cjs',
    report: 'https://github.com/dfilatov/vow-queue/issues/13',
    file: 'lib/queue.js',
    faults: [
      {
        lines: [163, 164, 167, 170, 186],
        patterns: ['sort-after-insert', 'scan-for-least', 'range-search'],
        patch: {
          '49': 'this._pendingTasks = new cure.PriorityQueue([], { compare: (a, b) => b.params.priority - a.params.priority || a.turn - b.turn }); this._turn = 0;',
          '185': 'while(this._hasPendingTasks() && this._allowRunTask(this._pendingTasks.peek())) {',
          '186': 'this._runTask(this._pendingTasks.pop());',
          '191': 'return this._pendingTasks.size > 0;',
          '163-173': 'task.turn = this._turn++; pendingTasks.push(task);',
        },
      },
    ],
  },
];
