// Published packages, by pinned version. A fault is the lines that are guilty of it, model-labelled from the source,
// and a patch that follows the advice: line numbers and their replacements, in which `cure` is our library.

/** Replacements, by a line's number or a range such as `46-48`. */
export type Patch = Readonly<Record<string, string>>;

export interface Package {
  readonly name: string;
  readonly version: string;
  /** Other packages to install, each with its version. */
  readonly needs?: readonly string[];
  /** Its program in programs/drivers. Without one, it is in programs/drivers.cjs. */
  readonly driver?: string;
}

export interface Faulty extends Package {
  /** Where it was reported as slow. */
  readonly report?: string;
  /** Within the package, or with `./` in front beside the drivers' folder. */
  readonly file: string;
  /** `patterns` are those whose advice is the patch's kind of cure. With none, the line only looks guilty. */
  readonly faults: readonly {
    readonly lines: readonly number[];
    readonly patterns: readonly string[];
    readonly patch: Patch;
  }[];
  /** No cure gains 1.2x, so the right answer is no finding. */
  readonly isHarmless?: boolean;
}

export interface Suite extends Package {
  readonly args: readonly string[];
  /** Finds the number of tests that passed in the output. */
  readonly passed: RegExp;
}

export const FAULTY: readonly Faulty[] = [
  {
    name: 'p-limit',
    version: '3.0.2',
    file: 'index.js',
    faults: [{ lines: [16], patterns: ['array-queue'], patch: { 9: 'const queue = new cure.Deque();' } }],
  },
  {
    name: 'dijkstrajs',
    version: '1.0.3',
    file: 'dijkstra.js',
    faults: [
      {
        lines: [145],
        patterns: ['sort-after-insert'],
        patch: {
          129: 't.queue = new cure.PriorityQueue([], { compare: T.default_sorter });',
          145: '',
          152: 'return this.queue.pop();',
          156: 'return this.queue.size === 0;',
        },
      },
    ],
  },
  {
    name: 'toposort',
    version: '1.0.7',
    file: 'index.js',
    faults: [
      {
        lines: [38, 46, 53],
        patterns: ['linear-search'],
        patch: {
          20: 'var places = new Map(nodes.map((n, k) => [n, k])), from = new Map(nodes.map((n) => [n, []])); for (var e of edges) from.get(e[0]).push(e);',
          38: 'if (!places.has(node)) {',
          '46-48': 'var outgoing = from.get(node);',
          53: 'visit(child, places.get(child), preds);',
        },
      },
    ],
  },
  {
    name: 'clone',
    version: '2.1.2',
    file: 'clone.js',
    faults: [
      {
        lines: [130],
        patterns: ['linear-search'],
        patch: {
          61: 'var places = new Map();',
          130: 'var index = places.get(parent) ?? -1;',
          135: 'places.set(parent, places.size);',
        },
      },
    ],
  },
  {
    name: 'cycle',
    version: '1.0.3',
    file: 'cycle.js',
    faults: [
      {
        lines: [68],
        patterns: ['linear-search'],
        patch: {
          43: 'var places = new Map(),',
          '68-72': 'if (places.has(value)) return { $ref: paths[places.get(value)] };',
          76: 'places.set(value, places.size);',
        },
      },
    ],
  },
  {
    name: 'flatten',
    version: '1.0.3',
    file: 'index.js',
    faults: [
      {
        lines: [16, 19],
        patterns: ['copy-on-update'],
        patch: {
          16: 'for (var each of _flatten(item, d + 1)) acc.push(each); return acc;',
          19: 'acc.push(item); return acc;',
        },
      },
    ],
  },
  {
    name: 'graph-data-structure',
    version: '2.0.0',
    file: 'index.js',
    faults: [
      {
        lines: [283],
        patterns: ['scan-for-least'],
        patch: {
          '281-288': 'let minNode; while (heap.size > 0 && !q[minNode]) minNode = heap.pop()[1];',
          256: 'let q = {}; const heap = new cure.PriorityQueue([[0, source]], { compare: (a, b) => a[0] - b[0] });',
          301: 'p[v] = u; heap.push([d[v], v]);',
        },
      },
      {
        lines: [277],
        patterns: ['count-keys'],
        patch: { 256: 'let q = {}, left = nodes().length;', 277: 'return left-- === 0;' },
      },
    ],
  },
  {
    name: 'js-yaml',
    version: '4.1.0',
    file: 'lib/dumper.js',
    faults: [
      {
        lines: [924],
        patterns: ['linear-search'],
        patch: {
          924: 'index = (objects.places ??= new Map()).get(object) ?? -1;',
          930: 'objects.places.set(object, objects.push(object) - 1);',
        },
      },
    ],
  },
  {
    name: 'redux',
    version: '4.2.1',
    file: 'lib/redux.js',
    faults: [
      {
        lines: [249, 250],
        patterns: ['array-removal'],
        patch: {
          171: 'var currentListeners = new Set();',
          184: 'nextListeners = new Set(currentListeners);',
          237: 'nextListeners.add(listener);',
          '249-250': 'nextListeners.delete(listener);',
          '303-304': 'for (var listener of listeners) {',
        },
      },
    ],
  },
  {
    name: 'dependency-graph',
    version: '0.8.0',
    file: 'lib/dep_graph.js',
    faults: [
      {
        lines: [33],
        patterns: ['linear-search'],
        patch: {
          18: 'var visited = {}, listed = new Set();',
          33: 'if (!(leavesOnly && edges[currentNode].length > 0) && listed.size < listed.add(currentNode).size) {',
        },
      },
    ],
  },
  {
    name: '@sinonjs/fake-timers',
    version: '10.3.0',
    file: 'src/fake-timers-src.js',
    faults: [
      {
        lines: [676],
        patterns: ['scan-for-least'],
        patch: {
          585: '(clock.heap ??= new cure.PriorityQueue([], { compare: compareTimers })).push((clock.timers[timer.id] = timer));',
          '676-687':
            'while (clock.heap?.size > 0 && !timers[clock.heap.peek().id]) clock.heap.pop(); if (clock.heap?.size > 0 && inRange(from, to, clock.heap.peek())) timer = clock.heap.peek();',
        },
      },
    ],
  },
  {
    name: 'lodash',
    version: '4.17.21',
    driver: 'lodash.cjs',
    file: './drivers/lodash.cjs',
    faults: [
      {
        lines: [5],
        patterns: ['linear-search'],
        patch: { 5: 'const unique = [...new Map(rows.map((row) => [row.sku + row.status, row])).values()];' },
      },
    ],
  },
];

export const HEALTHY: readonly Package[] = [
  { name: 'marked', version: '12.0.2' },
  { name: 'papaparse', version: '5.4.1' },
  { name: 'esprima', version: '4.0.1' },
  { name: 'ml-matrix', version: '6.12.0', driver: 'ml-matrix.cjs' },
  { name: 'pako', version: '2.1.0', driver: 'pako.cjs' },
  { name: 'acorn', version: '8.14.0', driver: 'acorn.cjs' },
  { name: 'js-sha256', version: '0.11.0', driver: 'js-sha256.cjs' },
  { name: 'mustache', version: '4.2.0', driver: 'mustache.cjs' },
];

/** Packages whose tarballs hold their tests. */
export const SUITES: readonly Suite[] = [
  {
    name: 'minimist',
    version: '1.2.8',
    needs: ['tape@5.11.0'],
    args: ['../tape/bin/tape', 'test/*.js'],
    passed: /^# pass +(\d+)/m,
  },
  {
    name: 'dijkstrajs',
    version: '1.0.3',
    needs: ['mocha@10.8.2', 'expect.js@0.3.1'],
    args: ['../mocha/bin/mocha.js', '--check-leaks', '--reporter', 'tap'],
    passed: /^# pass +(\d+)/m,
  },
];
