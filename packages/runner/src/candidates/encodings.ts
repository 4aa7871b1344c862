// Keys that are equal by value go into most containers as a string or a number. The time that takes is measured.
import { KEY_TYPES, type KeyType } from '../base/vocabulary.js';
import type { IntervalOperations } from '../kinds/intervals/kind.js';
import type { KindName } from '../kinds/kinds.js';
import type { MapOperations } from '../kinds/map/kind.js';
import type { CandidateContext } from '../kinds/operations.js';
import { traitsOf } from '../kinds/tape/key-types.js';
import type { Key } from '../kinds/tape/tape.js';
import type { Value } from '../kinds/tape/values.js';
import type { Adapter, Purpose, Recipe } from './adapter.js';
import type { Implementation } from './candidate.js';

type Pair = readonly [number, number];

export interface Encoding {
  /** The type of the encoded keys. */
  readonly keys: KeyType;
  encode(key: Key): Key;
  decode(encoded: Key): Key;
  /** What a snippet calls `encode`, and the lines that define it. */
  readonly name: string;
  readonly lines: readonly string[];
  readonly caveat: string;
}

/** It does not keep the order of pairs. The other two encodings do. */
export const PAIR_AS_TEXT: Encoding = {
  keys: 'string',
  encode: (pair: Pair) => `${pair[0]},${pair[1]}`,
  decode: (text: string) => {
    const comma = text.indexOf(',');
    return [Number(text.slice(0, comma)), Number(text.slice(comma + 1))];
  },
  name: 'text',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is code to paste
  lines: ['const text = (pair) => `${pair[0]},${pair[1]}`;'],
  caveat: 'A pair has to be joined into a string, such as "3,-4", for each look-up.',
};

const pack = (pair: Pair): number => (pair[0] << 16) + pair[1] + 32768;
const unpack = (packed: number): Pair => [packed >> 16, (packed & 65535) - 32768];

const PAIR_AS_NUMBER: Encoding = {
  keys: 'int',
  encode: pack,
  decode: unpack,
  name: 'pack',
  lines: [`const pack = ${pack};`, `const unpack = ${unpack};`],
  caveat:
    'Both parts of a pair must be integers from -32,768 to 32,767, or pairs collide. If yours are not, take the best candidate that is not packed.',
};

const DATE_AS_NUMBER: Encoding = {
  keys: 'float',
  encode: (date: Date) => date.getTime(),
  decode: (time: number) => new Date(time),
  name: 'timeOf',
  lines: ['const timeOf = (date) => date.getTime();'],
  caveat: 'A date goes in as its time, and keys come back as numbers.',
};

type Keyed = MapOperations<unknown, Key> & Record<'add' | 'count' | 'getOrSet', MapOperations<unknown, Key>['set']>;

// Spelled out, because closures made from one function would share its type feedback and not be inlined.
function keyedWrappers(inner: Keyed, { encode, decode }: Encoding): Omit<Keyed, 'prefix'> {
  const found = (key: Key | undefined): Key | undefined => (key === undefined ? undefined : decode(key));
  return {
    get: (container, key) => inner.get(container, encode(key)),
    set: (container, key, value) => inner.set(container, encode(key), value),
    add: (container, key, value) => inner.add(container, encode(key), value),
    has: (container, key) => inner.has(container, encode(key)),
    delete: (container, key) => inner.delete(container, encode(key)),
    update: (container, key, next) => inner.update(container, encode(key), next),
    count: (container, key, value) => inner.count(container, encode(key), value),
    getOrSet: (container, key, value) => inner.getOrSet(container, encode(key), value),
    rank: (container, key) => inner.rank(container, encode(key)),
    floor: (container, key) => found(inner.floor(container, encode(key))),
    ceiling: (container, key) => found(inner.ceiling(container, encode(key))),
    first: (container) => found(inner.first(container)),
    last: (container) => found(inner.last(container)),
    deleteFirst: (container) => found(inner.deleteFirst(container)),
    at: (container, index) => found(inner.at(container, index)),
    iterate: (container, visit) => inner.iterate(container, (key, value) => visit(decode(key), value)),
    range: (container, from, to, visit) =>
      inner.range(container, encode(from), encode(to), (key, value) => visit(decode(key), value)),
  };
}

type Intervals = IntervalOperations<unknown, Key>;

function intervalWrappers(inner: Intervals, { encode }: Encoding): Intervals {
  return {
    add: (container, from, to, value) => inner.add(container, encode(from), encode(to), value),
    delete: (container, from, to, value) => inner.delete(container, encode(from), encode(to), value),
    containing: (container, point, visit) => inner.containing(container, encode(point), visit),
    overlapping: (container, from, to, visit) => inner.overlapping(container, encode(from), encode(to), visit),
  };
}

const KEY_FIRST: readonly string[] = ['get', 'set', 'add', 'has', 'delete', 'update', 'count', 'getOrSet'];

/** Makes an implementation for encoded keys take the real ones. */
export function withEncodedKeys<C>(base: Implementation<C>, encoding: Encoding, kind: KindName): Implementation<C> {
  const inner = base.operations as Keyed & Intervals;
  const wrappers = kind === 'intervals' ? intervalWrappers(inner, encoding) : keyedWrappers(inner, encoding);
  const encode = (first: unknown): unknown =>
    kind === 'intervals' ? (first as Key[]).map(encoding.encode) : encoding.encode(first as Key);
  const { compare, hash, equals } = traitsOf(encoding.keys);
  let [given, encoded]: (CandidateContext | undefined)[] = [];
  // Kept, since a life's `create` is timed.
  const contextOf = (context: CandidateContext): CandidateContext => {
    if (context !== given)
      [given, encoded] = [context, { ...context, keys: encoding.keys, compare, hash, equals } as CandidateContext];
    return encoded!;
  };
  return {
    create: (context) => base.create(contextOf(context)),
    load: base.load && ((keys, values: Value[], context) => base.load!(keys.map(encode), values, contextOf(context))),
    operations: { ...inner, ...Object.fromEntries(Object.entries(wrappers).filter(([name]) => name in inner)) },
    emulated: [...(base.emulated ?? []), ...(encoding === PAIR_AS_TEXT ? KEY_FIRST : [])],
  };
}

/** The same for its recipe. */
export function encodedRecipe(recipe: Recipe, { name, lines, caveat }: Encoding): Recipe {
  const usage = Object.entries(recipe.usage).map(([operation, line]) => {
    const isSearch = ['range', 'containing', 'overlapping'].includes(operation);
    if (!isSearch && ![...KEY_FIRST, 'floor', 'ceiling', 'rank'].includes(operation)) return [operation, line];
    // In a search, `key` is what was found.
    const given = isSearch ? /\b(from|to|point)\b/g : /\b(key|from|to)\b/g;
    return [operation, line?.replace(given, `${name}($1)`)];
  });
  return {
    ...recipe,
    prelude: [...(recipe.prelude ?? []), ...lines],
    usage: Object.fromEntries(usage),
    caveats: [...(recipe.caveats ?? []), caveat],
  };
}

/** For a container that compares keys by identity: a pair goes in as a template string. */
export function withPairsAsText<C>(base: Implementation<C>, { keys, kind }: Purpose): Implementation<C> {
  return keys === 'pair' ? withEncodedKeys(base, PAIR_AS_TEXT, kind) : base;
}

/** The same for its recipe. */
export function keyedRecipe({ keys }: Purpose, recipe: Recipe): Recipe {
  return keys === 'pair' ? encodedRecipe(recipe, PAIR_AS_TEXT) : recipe;
}

function encoded<Module>(adapter: Adapter<Module>, encoding: Encoding): Pick<Adapter<Module>, 'build' | 'recipe'> {
  const { keys } = encoding;
  return {
    build: (purpose, module) => withEncodedKeys(adapter.build({ ...purpose, keys }, module), encoding, purpose.kind),
    recipe: (purpose) => encodedRecipe(adapter.recipe({ ...purpose, keys }), encoding),
  };
}

/** The adapter as a candidate for pairs, each packed into one int32. */
export function packed<Module>(adapter: Adapter<Module>, racesIn = (_: Purpose) => true): Adapter<Module> {
  const id = `${adapter.id}:packed`;
  return { ...adapter, ...encoded(adapter, PAIR_AS_NUMBER), id, keys: ['pair'], yieldsId: true, racesIn };
}

/** Adapters know only these types' plain forms. */
const PLAIN_KEYS: Partial<Record<KeyType, KeyType>> = { uuid: 'string', url: 'string', date: 'float' };

/** The adapter as it is for one key type. */
export function forKeys<A extends Adapter<never>>(adapter: A, type: KeyType): A {
  const keys = KEY_TYPES.filter((each) => adapter.keys?.includes(PLAIN_KEYS[each] ?? each) ?? true);
  if (type === 'date') return { ...adapter, keys, ...encoded(adapter, DATE_AS_NUMBER) };
  const plain = (purpose: Purpose): Purpose => ({ ...purpose, keys: PLAIN_KEYS[type] ?? type });
  return {
    ...adapter,
    keys,
    build: (purpose, module) => adapter.build(plain(purpose), module),
    recipe: (purpose) => adapter.recipe(plain(purpose)),
  };
}
