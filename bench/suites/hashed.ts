import { keyLists, LIST_LENGTH, type List, randomBelow, randomKeys, randomStrings, randomUuids } from '../data.js';
import { type Library, library } from '../library.js';
import type { Pass, Suite } from '../suite.js';
import { filled, LIKE_MAP, life, type MapApi } from './map-life.js';

const LIFE_ROWS = ['set', 'get', 'delete'];
const STEADY_ROWS = ['forEach', 'for...of', 'from entries', 'churn'];

type AnyMap<K> = Map<K, number>;

interface Api<K> extends MapApi<K> {
  from(entries: [K, number][]): AnyMap<K>;
}

/** One of our classes, and `Map`. */
function contenders<K>(name: keyof Library & ('HashMap' | 'IntHashMap')): Suite<Api<K>>['contenders'] {
  const apiOf = (Class: new (entries?: [K, number][]) => AnyMap<K>): Api<K> => ({
    ...LIKE_MAP,
    create: () => new Class(),
    from: (entries) => new Class(entries),
  });
  return { [name]: async () => apiOf((await library())[name] as never), Map: () => apiOf(Map) };
}

/** Deletes the oldest key and sets a new one, `count` times. The map holds half of the keys, from `from` on. */
function churn<K>(map: AnyMap<K>, keys: List<K>, from: number, count: number): number {
  let oldest = from % keys.length;
  let newest = (from + keys.length / 2) % keys.length;
  for (let i = 0; i < count; i++) {
    map.delete(keys[oldest]);
    map.set(keys[newest], i);
    if (++oldest === keys.length) oldest = 0;
    if (++newest === keys.length) newest = 0;
  }
  return map.size;
}

const total = new Int32Array(1);

function addValue(value: number): void {
  total[0] = (total[0] + value) & 0xfffffff;
}

function sumByForEach<K>(map: AnyMap<K>): number {
  total[0] = 0;
  map.forEach(addValue);
  return total[0];
}

/** It reads each key too, so that the engine cannot leave them out. */
function sumByLoop<K>(map: AnyMap<K>): number {
  let sum = 0;
  for (const entry of map) sum = (sum + entry[1] + +(entry[0] === undefined)) & 0xfffffff;
  return sum;
}

/** The rows that start from a full map or a list of entries. Building leaves garbage and churn leaves holes, so each is a stage. */
function steadyStages<K>(api: Api<K>, size: number, keys: List<K>): Pass[] {
  const entries = Array.from({ length: size }, (_, i): [K, number] => [keys[i], i]);
  const map = api.from(entries);
  // A builtin rebuilds itself about once in `size` deletions, and a shorter pass could miss that.
  const count = Math.max(size, LIST_LENGTH / 4);
  return [
    (time) => {
      time('forEach', size, () => sumByForEach(map));
      time('for...of', size, () => sumByLoop(map));
    },
    (time) => time('from entries', size, () => api.from(entries).size),
    (time, pass) => time('churn', count, () => churn(map, keys, pass * count, count)),
  ];
}

function suite<K>(
  name: 'HashMap' | 'IntHashMap',
  about: string,
  generate: (count: number) => List<K>,
  steadyRows: readonly string[] = [],
): Suite<Api<K>> {
  return {
    name: name + about,
    rows: [...LIFE_ROWS, ...steadyRows],
    contenders: contenders(name),
    start: (api, size) => [
      life(api, size, generate, LIFE_ROWS),
      ...(steadyRows.length > 0 ? steadyStages(api, size, generate(2 * size)) : []),
    ],
  };
}

const randomObjects = (count: number): object[] => Array.from(randomKeys(count), (id) => ({ id }));
const randomFloats = (count: number): number[] => Array.from(randomKeys(count), (key) => key / 1024 + 2 ** -11);

/** Shows the shared code other classes, keys and values first, as the rest of a program would. */
async function useOtherTypes(): Promise<void> {
  const { HashMap, HashSet, IntHashMap, IntHashSet, LinkedHashMap, LruCache, tupleKeys } = await library();
  const ints = Array.from(randomKeys(3000));
  const uses: [Map<never, unknown> | Set<never>, unknown[]][] = [
    [new IntHashMap() as never, ints],
    [new IntHashSet() as never, ints],
    [new HashMap([], tupleKeys) as never, ints.map((key) => [key, 1])],
    ...[ints, randomStrings(3000), randomObjects(3000)].flatMap((keys) =>
      [new HashMap(), new HashSet(), new LinkedHashMap(), new LruCache(1000)].map((each): [never, unknown[]] => [
        each as never,
        keys,
      ]),
    ),
  ];
  for (const [container, list] of uses) {
    const keys = list as never[];
    for (const key of keys) 'add' in container ? container.add(key) : container.set(key, { key }).get(key);
    for (const key of container.keys()) container.has(key);
    for (const key of keys) container.delete(key);
  }
}

/** The same suite, in a process where our class has met other types. The rival has met none. */
export function besideOtherTypes<A>(base: Suite<A>, name: string): Suite<A> {
  const [ours, load] = Object.entries(base.contenders)[0];
  const loadUsed = async (): Promise<A> => {
    await useOtherTypes();
    return load();
  };
  return { ...base, name, isVariant: true, contenders: { ...base.contenders, [ours]: loadUsed } };
}

const SMALL = 8;

function fillAndRead<K>(api: Api<K>, keys: List<K>, maps: unknown[]): number {
  let sum = 0;
  for (let index = 0; index < maps.length; index++) {
    const map = api.create();
    const from = index * SMALL;
    for (let i = from; i < from + SMALL; i++) api.set(map, keys[i], i);
    for (let i = from; i < from + SMALL; i++) sum = (sum + api.get(map, keys[i])!) & 0xfffffff;
    maps[index] = map;
  }
  return sum;
}

/** The elements are spread over many maps, which all stay alive. */
function small<K>(name: 'HashMap' | 'IntHashMap', generate: (count: number) => List<K>): Suite<Api<K>> {
  return {
    name: `${name}, many of ${SMALL}`,
    rows: ['fill and read'],
    isVariant: true,
    contenders: contenders(name),
    start(api, size) {
      const lists = keyLists(size, generate);
      return (time, pass) => {
        const maps = new Array(Math.floor(size / SMALL));
        time('fill and read', size, () => fillAndRead(api, lists[pass % lists.length].keys, maps));
      };
    },
  };
}

interface Counter {
  create(): AnyMap<string>;
  count(counts: AnyMap<string>, word: string): unknown;
}

const increment = (count = 0): number => count + 1;

function countWords(api: Counter, counts: AnyMap<string>, words: string[]): number {
  for (let i = 0; i < words.length; i++) api.count(counts, words[i]);
  return counts.size;
}

const counting: Suite<Counter> = {
  name: 'HashMap, freshly split words',
  rows: ['count'],
  contenders: {
    HashMap: async () => {
      const { HashMap } = await library();
      return {
        create: () => new HashMap<string, number>(),
        count: (counts, word) => (counts as InstanceType<typeof HashMap<string, number>>).update(word, increment),
      };
    },
    Map: () => ({ create: () => new Map(), count: (counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1) }),
  },
  start(api, size) {
    const vocabulary = randomStrings(size);
    const counts = api.create();
    countWords(api, counts, vocabulary);
    const text = Array.from(randomBelow(size, LIST_LENGTH / 2), (index) => vocabulary[index]).join(' ');
    return (time) => {
      const words = text.split(' ');
      time('count', words.length, () => countWords(api, counts, words));
    };
  },
};

export const suites: Suite[] = [
  { ...suite('IntHashMap', '', randomKeys, STEADY_ROWS), filled } as Suite<Api<number>>,
  besideOtherTypes(suite('IntHashMap', '', randomKeys), 'IntHashMap, beside other types'),
  small('IntHashMap', randomKeys),
  suite('HashMap', ', short strings', randomStrings, STEADY_ROWS),
  { ...suite('HashMap', ', UUID keys', randomUuids), isVariant: true },
  { ...suite('HashMap', ', object keys', randomObjects), isVariant: true },
  { ...suite('HashMap', ', float keys', randomFloats), isVariant: true },
  small('HashMap', randomStrings),
  counting,
];
