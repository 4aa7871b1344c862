// The code that the gate is tried on. Each case commits `base` as lib.mjs, and has `head` in the work tree.
import type { Change } from '#runner/index.js';

export interface Edit {
  readonly base: string;
  readonly head: string;
  /** The text of bench.mjs. */
  readonly bench: string;
  /** How that is given to `check`. Default: as a benchmark file. */
  readonly as?: 'command' | 'candidate';
}

export interface Group {
  readonly name: string;
  readonly label: string;
  readonly trials: number;
  /** The metric that has to fail, and in what share of the trials. None may fail if there is none. */
  readonly metric?: Change['metric'];
  readonly share?: number;
  /** The trials take these in turn. */
  readonly cases: readonly Edit[];
}

const IMPORT = "import { work } from './lib.mjs';";
const plain = (input: string): string =>
  `${IMPORT} const input = ${input}; export default { id: 'work', run: () => work(input) };`;
const tinybench = (input: string): string =>
  `${IMPORT} import { Bench } from 'tinybench'; const input = ${input}; await new Bench().add('work', () => work(input)).run();`;
export const sized = (setup: string): string => `${IMPORT} export default { id: 'work', setup: ${setup}, run: work };`;

const QUERY = "'a=1&b=2&c=hello%20world'";
const NUMBERS = 'Array.from({ length: 1000 }, (_, i) => (i * 7919) % 1009)';
const WORDS = `${NUMBERS}.map((n) => 'w' + n % 200)`;

const parse = (name: string, top = ''): string => `${top} export function work(text) {
  const fields = {};
  for (const part of text.split('&')) { const at = part.indexOf('='); fields[${name}] = decodeURIComponent(part.slice(at + 1)); }
  return fields;
}`;
const hash = (turns: number, mix = 'Math.imul(h ^ items[i % 1000], 16777619)', top = ''): string =>
  `${top} export function work(items) { let h = 1; for (let i = 0; i < ${turns}; i++) h = ${mix}; return h; }`;
const tally = (
  turns: number,
  next = '(counts.get(word) ?? 0) + 1',
  top = '',
): string => `${top} export function work(words) {
  const counts = new Map();
  for (let i = 0; i < ${turns}; i++) { const word = words[i % 1000]; counts.set(word, ${next}); }
  return counts;
}`;
const encode = (turns: number): string =>
  `export async function work(items) { let size = 0; for (let i = 0; i < ${turns}; i++) size += JSON.stringify({ id: await items[i], tags: [i] }).length; return size; }`;
const sort = (body: string): string =>
  `export function work(items) { ${body} return items.toSorted((a, b) => a - b); }`;
/** The search is nearly all of the time, and takes no step. It never finds its key. */
const search = (length: number): string =>
  `const haystack = new Float64Array(${length}).fill(0.5); export const work = (key) => haystack.indexOf(key);`;

const PROGRAM = `${IMPORT} work(${WORDS});`;
/** It goes on for a tenth of the time that its process has taken, start-up included. */
const TENTH_LONGER =
  "process.on('exit', () => { for (const end = 1.1 * performance.now(); performance.now() < end; ); });";

const CANDIDATE = `${IMPORT} const misses = [0];
export default { id: 'work', kind: 'map', create: () => new Map(), operations: {
  set: (map, key, value) => void map.set(key, value),
  get(map, key) { misses[0] = work(key); return map.get(key); },
} };`;

const dedupe = (body: string): string => `export function work(items) { ${body} }`;
const LINEAR = dedupe('const seen = new Set(); for (const item of items) seen.add(item); return [...seen];');
const RANDOM = sized('(n, random) => Array.from({ length: n }, random)');

const same = (code: string, bench: string, as?: Edit['as']): Edit => ({ base: code, head: code, bench, as });

export const GROUPS: readonly Group[] = [
  {
    name: 'harmless/function',
    label: 'none: a function',
    trials: 185,
    cases: [
      same(parse('part.slice(0, at)'), plain(QUERY)),
      same(hash(1000), plain(NUMBERS)),
      same(tally(1000), plain(WORDS)),
      same(encode(100), plain(NUMBERS)),
      same(sort(''), tinybench(NUMBERS)),
      same(search(1000), plain('1')),
    ],
  },
  {
    name: 'harmless/refactor',
    label: 'a refactor that adds steps',
    trials: 100,
    cases: [
      {
        base: parse('part.slice(0, at)'),
        head: parse('nameOf(part, at)', 'const nameOf = (part, at) => part.slice(0, at);'),
        bench: plain(QUERY),
      },
      {
        base: hash(1000),
        head: hash(1000, 'mix(h, items[i % 1000])', 'const mix = (h, item) => Math.imul(h ^ item, 16777619);'),
        bench: plain(NUMBERS),
      },
      {
        base: tally(1000),
        head: tally(1000, 'next(counts.get(word))', 'const next = (count) => (count ?? 0) + 1;'),
        bench: plain(WORDS),
      },
      {
        base: sort(''),
        head: sort("for (let i = 0; i < items.length; i++) if (typeof items[i] !== 'number') throw new TypeError();"),
        bench: tinybench(NUMBERS),
      },
    ],
  },
  {
    name: 'harmless/other',
    label: 'none: a command, a scenario or a function with sizes',
    trials: 15,
    cases: [same(tally(1e6), PROGRAM, 'command'), same(search(1000), CANDIDATE, 'candidate'), same(LINEAR, RANDOM)],
  },
  {
    name: 'slower/function',
    label: '10% more work in a function',
    trials: 20,
    metric: 'time',
    share: 0.9,
    cases: [
      { base: hash(1000), head: hash(1100), bench: plain(NUMBERS) },
      { base: encode(100), head: encode(110), bench: plain(NUMBERS) },
      { base: search(10_000), head: search(11_000), bench: tinybench('1') },
      { base: tally(10_000), head: tally(11_000), bench: plain(WORDS) },
    ],
  },
  {
    name: 'slower/command',
    label: '10% more time in a command',
    trials: 20,
    metric: 'time',
    share: 0.9,
    cases: [{ base: tally(1e6), head: tally(1e6) + TENTH_LONGER, bench: PROGRAM, as: 'command' }],
  },
  {
    name: 'slower/scenario',
    label: '25% more time in a builtin that a candidate calls',
    trials: 10,
    metric: 'time',
    share: 0.9,
    cases: [{ base: search(1000), head: search(1250), bench: CANDIDATE, as: 'candidate' }],
  },
  {
    name: 'slower/class',
    label: 'a worse class',
    trials: 2,
    metric: 'complexity',
    share: 1,
    cases: ['kept.some((each) => each === item)', 'kept.includes(item)'].map((has) => ({
      base: LINEAR,
      head: dedupe(`const kept = []; for (const item of items) if (!${has}) kept.push(item); return kept;`),
      bench: RANDOM,
    })),
  },
];

/** A speed-up between two published versions. */
export interface Release {
  readonly name: string;
  readonly slow: string;
  readonly fast: string;
  /** The `work` of lib.mjs, where the package is `lib`. */
  readonly work: string;
  readonly bench: string;
}

export const RELEASES: readonly Release[] = [
  // A linked queue in place of Array.shift.
  {
    name: 'p-limit',
    slow: '3.0.2',
    fast: '3.1.0',
    work: '(n) => { const limit = lib(4); return Promise.all(Array.from({ length: n }, (_, i) => limit(async () => i))); }',
    bench: sized('(n) => n'),
  },
  // A cache of parsed ranges.
  {
    name: 'semver',
    slow: '7.3.2',
    fast: '7.3.5',
    work: "(range) => lib.satisfies('1.4.2', range)",
    bench: tinybench("'^1.2.0 || ~2.1'"),
  },
  // The runtime's own randomUUID.
  { name: 'uuid', slow: '8.3.2', fast: '9.0.0', work: '() => lib.v4()', bench: plain('0') },
  // A scan in place of split, and no decoding of plain values.
  {
    name: 'cookie',
    slow: '0.4.1',
    fast: '0.5.0',
    work: '(header) => lib.parse(header)',
    bench: tinybench("'id=38afes7a8; theme=dark; lang=en; seen=1'"),
  },
];
