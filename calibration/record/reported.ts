// Packages with a public report of slowness, taken as they came. The detector was tuned with these in view.
import type { Faulty } from './cases.js';

export const REPORTED: readonly Faulty[] = [
  {
    name: 'freemail',
    version: '1.7.0',
    driver: 'freemail.cjs',
    report: 'https://github.com/willwhite/freemail/pull/68',
    file: 'index.js',
    faults: [
      {
        lines: [10],
        patterns: ['linear-search', 'array-removal'],
        patch: { '6': 'var freeDomains = new Set(free);', '10': 'return freeDomains.has(domain);' },
      },
    ],
  },
  {
    name: 'json-pointer',
    version: '0.3.1',
    driver: 'json-pointer.cjs',
    report: 'https://github.com/manuelstofer/json-pointer/pull/22',
    file: 'index.js',
    faults: [
      {
        lines: [52],
        patterns: ['array-queue'],
        patch: { '51-52': 'for (var at = 0; at < refTokens.length; at++) { tok = refTokens[at];' },
      },
    ],
    isHarmless: true,
  },
  {
    name: 'signalfx',
    version: '7.5.0',
    driver: 'signalfx.cjs',
    report: 'https://github.com/signalfx/signalfx-nodejs/pull/106',
    file: 'lib/client/ingest/signal_fx_client.js',
    faults: [
      {
        lines: [240],
        patterns: ['array-queue'],
        patch: { '238-241': 'var datapointsList = _this.queue.splice(0, _this.batchSize);' },
      },
    ],
  },
  {
    name: 'json-stream',
    version: '1.0.0',
    driver: 'json-stream.cjs',
    report: 'https://github.com/mmalecki/json-stream/issues/6',
    file: 'lib/json-stream.js',
    faults: [
      {
        lines: [20, 24, 25, 28],
        patterns: ['copy-on-update', 'rescan'],
        patch: {
          '19-21':
            '(this._parts ??= []).push(data); if (!data.includes(10) && data.at(-1) !== 125 && data.at(-1) !== 93) return callback(); data = Buffer.concat([this._buffer ?? Buffer.alloc(0), ...this._parts.splice(0)]);',
        },
      },
    ],
  },
  {
    name: 'kafkajs',
    version: '1.12.0',
    driver: 'kafkajs.cjs',
    report: 'https://github.com/tulios/kafkajs/pull/669',
    file: 'src/network/connection.js',
    faults: [
      {
        lines: [371, 376],
        patterns: ['copy-on-update', 'rescan'],
        patch: {
          '371':
            '(this.parts ??= []).push(rawData); this.missing = (this.missing ?? 0) - rawData.length; if (this.missing > 0) return; this.buffer = Buffer.concat([this.buffer, ...this.parts.splice(0)]); this.missing = 0;',
          '381': 'this.missing = 4 + expectedResponseSize - data.length; return',
        },
      },
    ],
  },
  {
    name: 'fluent-json-schema',
    version: '5.0.0',
    driver: 'fluent-json-schema.cjs',
    report: 'https://github.com/fastify/fluent-json-schema/pull/274',
    file: 'src/utils.js',
    faults: [
      {
        lines: [35, 36, 37, 38, 39, 40],
        patterns: ['copy-on-update'],
        patch: { '37-40': 'memo[name] = rest; return memo' },
      },
    ],
  },
  {
    name: 'neverthrow',
    version: '6.2.1',
    driver: 'neverthrow.cjs',
    report: 'https://github.com/supermacro/neverthrow/pull/538',
    file: 'dist/index.cjs.js',
    faults: [
      {
        lines: [182],
        patterns: ['copy-on-update'],
        patch: { '182': 'const appendValueToEndOfList = (value) => (list) => { list.push(value); return list; };' },
      },
    ],
  },
  {
    name: 'openscad-parser',
    version: '0.4.0',
    driver: 'openscad-parser.cjs',
    report: 'https://github.com/alufers/openscad-parser/issues/23',
    file: 'dist/Lexer.js',
    faults: [
      {
        lines: [404, 405],
        patterns: ['rescan'],
        patch: { '405': 'const match = new RegExp(regex.source, "y").exec(text);' },
      },
    ],
  },
  {
    name: 'sorted-array-functions',
    version: '1.2.0',
    driver: 'sorted-array-functions.cjs',
    report: 'https://github.com/mafintosh/sorted-array-functions/pull/6',
    file: 'index.js',
    faults: [
      {
        lines: [21, 22, 23, 24, 25],
        patterns: ['sort-after-insert', 'scan-for-least', 'range-search'],
        patch: {
          '19-26':
            'var low = 0, high = list.length; while (low < high) { var mid = (low + high) >> 1; if (cmp(list[mid], value) < 0) low = mid + 1; else high = mid } list.splice(low, 0, value)',
        },
      },
    ],
  },
  {
    name: 'lunr',
    version: '0.5.5',
    driver: 'lunr.cjs',
    report: 'https://github.com/olivernn/lunr.js/pull/114',
    file: 'lunr.js',
    faults: [
      {
        lines: [1247],
        patterns: ['count-keys'],
        patch: { '1246-1247': 'if (!(id in this.store)) this.length++; this.store[id] = tokens' },
      },
    ],
  },
  {
    name: 'class-transformer',
    version: '0.1.6',
    driver: 'class-transformer.cjs',
    report: 'https://github.com/typestack/class-transformer/issues/58',
    file: 'TransformOperationExecutor.js',
    faults: [
      {
        lines: [210],
        patterns: ['linear-search', 'array-removal'],
        patch: {
          '13': 'this.levels = new Map();',
          '69': 'this.levels.set(value, Math.min(level, this.levels.get(value) ?? level));',
          '210': 'return this.levels.get(object) < level;',
        },
      },
    ],
  },
  {
    name: 'nanoclone',
    version: '0.2.1',
    driver: 'nanoclone.cjs',
    report: 'https://github.com/Kelin2025/nanoclone/issues/13',
    file: 'index.js',
    faults: [
      {
        lines: [57, 58],
        patterns: ['linear-search', 'array-removal'],
        patch: {
          '53': 'if (!circulars.has(src)) circulars.set(src, clones.length);',
          '70': 'return baseClone(src, new Map(), [])',
          '57-59': 'var idx = circulars.get(src[key]) ?? -1;',
        },
      },
    ],
  },
  {
    name: 'queue-priority',
    version: '1.0.0',
    driver: 'queue-priority.cjs',
    report: 'https://github.com/augustohp/Priority-Queue-NodeJS/issues/5',
    file: 'src/PriorityQueue.js',
    faults: [
      {
        lines: [50],
        patterns: ['sort-after-insert', 'scan-for-least', 'range-search'],
        patch: {
          '49-50':
            'var added = new QueueItem(value, priority), order = this.compare(), low = 0, high = this._queue.length; while (low < high) { var mid = (low + high) >> 1; if (order(this._queue[mid], added) <= 0) low = mid + 1; else high = mid; } this._queue.splice(low, 0, added);',
        },
      },
    ],
  },
];
