// What the language's own functions do with values. One that is not here is code that we cannot see.
import type { Path } from '../syntax.js';
import type { Heap } from './heap.js';
import { type Atom, isOnly, Thing, thingsIn, UNKNOWN, type Value, type Values } from './values.js';

export interface Call {
  readonly heap: Heap;
  readonly path: Path;
  readonly args: readonly Values[];
  /** Calls these functions, and gives what they return. */
  invoke(callees: Values, args: readonly Values[]): Values;
}

function table(rows: Partial<Record<Atom, string>>): ReadonlyMap<string, Atom> {
  return new Map(Object.entries(rows).flatMap(([atom, names]) => names.split(' ').map((name) => [name, atom as Atom])));
}

/** These convert their arguments, keep none, and do not throw on primitives. */
const CONVERTERS = table({
  string: 'String JSON.stringify String.fromCharCode',
  number: 'Number parseInt parseFloat Number.parseInt Number.parseFloat Date.parse Date.UTC',
  finite: 'Math.imul',
  boolean: 'Boolean isNaN isFinite Number.isNaN Number.isFinite Number.isInteger Array.isArray Object.hasOwn Object.is',
});
const PRIMITIVE_METHODS = table({
  string: 'toLowerCase toUpperCase trim trimStart trimEnd slice substring substr charAt concat',
  number: 'charCodeAt',
  finite: 'indexOf lastIndexOf localeCompare',
  boolean: 'includes startsWith endsWith',
});
/** These throw on an argument that is out of range. */
const FORMATTERS = /^(toString|toFixed|toPrecision|padStart|padEnd|repeat|normalize|toISOString|toLocale\w*String)$/;

export const CHANGING_METHODS: ReadonlySet<string> = new Set(
  'push unshift pop shift splice sort reverse fill copyWithin'.split(' '),
);

const hasFunction = (args: readonly Values[]): boolean => thingsIn(args.flat()).some(({ kind }) => kind === 'function');

function flattened(values: Values): Values {
  return values.flatMap(
    (value): Values => (value instanceof Thing && value.kind === 'array' ? [...value.items] : [value]),
  );
}

/** Gives null for a function that is not known. */
export function callGlobal(name: string, call: Call): Values | null {
  const { heap, path, args } = call;
  const [first = ['nullish'], second] = args;
  const isEffect =
    /^(Math\.random|Date\.now|performance\.now|console\.(log|error|warn|info)|process\.stdout\.write)$/.test(name);
  const atom = CONVERTERS.get(name) ?? (name.startsWith('Math.') || isEffect ? 'number' : undefined);
  const hasReplacer = name === 'JSON.stringify' && second?.includes('unknown');
  if (atom !== undefined && !path.isNewExpression() && !hasFunction(args) && !hasReplacer) {
    heap.convert(path, args.flat());
    if (isEffect) heap.note('effect', path);
    if (name === 'Object.hasOwn' && !isOnly(first, 'object')) heap.note('throw', path);
    return name === 'JSON.stringify' || name.startsWith('console.') ? [atom, 'nullish'] : [atom];
  }
  switch (name) {
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries': {
      if (!isOnly(first, 'object', 'array')) heap.note('throw', path);
      const values = heap.contents(path, first);
      if (name === 'Object.entries')
        return [heap.make('array', path, [heap.make('array', path, ['string', ...values], 'entry')])];
      return [heap.make('array', path, name === 'Object.keys' ? ['string'] : values)];
    }
    case 'Array':
      heap.note('throw', path);
      return [heap.make('array', path, [...args.flat(), 'nullish'])];
    case 'Array.from': {
      if (args.length > 2) return null;
      const isLength = (value: Value): boolean =>
        value instanceof Thing &&
        value.kind === 'object' &&
        value.items.size === 0 &&
        value.given.size === 1 &&
        value.given.has('length');
      const items = first.flatMap((value): Values => {
        if (!isLength(value)) return heap.iterate(path, [value]);
        heap.note('throw', path);
        return [...heap.contents(path, [value]), 'nullish'];
      });
      return [heap.make('array', path, second ? call.invoke(second, [items, ['finite']]) : items)];
    }
    case 'Set':
      return [heap.make('set', path, args.length > 0 ? heap.iterate(path, first) : [])];
    case 'Map': {
      const both = args.length > 0 ? heap.read(path, heap.iterate(path, first), null, true) : [];
      const map = heap.make('map', path, both);
      heap.add(map.keys, both);
      return [map];
    }
    case 'Date':
      if (!path.isNewExpression()) return null;
      if (args.length === 0) heap.note('effect', path);
      heap.convert(path, args.flat());
      return [heap.make('date', path)];
    case 'JSON.parse':
    case 'Error':
    case 'TypeError':
    case 'RangeError':
      if (args.length > 1) return null;
      // What it makes is as new as a literal, so it may not be made just once.
      heap.note('effect', path);
      heap.note('throw', path);
      return UNKNOWN;
    default:
      return null;
  }
}

function callOnArray(array: Thing, method: string, call: Call): Values | null {
  const { heap, path, args } = call;
  const items = [...array.items];
  const [first = ['nullish']] = args;
  const copy = (values: Values): Values => [heap.make('array', path, values)];
  const visit = (): Values => {
    heap.escape(args.slice(1).flat());
    return call.invoke(first, [items, ['finite'], [array]]);
  };
  if (CHANGING_METHODS.has(method)) heap.facts.push({ type: 'write', path, on: [array], key: null });
  if (/^(pop|shift|splice)$/.test(method)) heap.add(array.marks, ['shrinks']);
  switch (method) {
    case 'push':
    case 'unshift':
      heap.add(array.items, args.flat());
      return ['finite'];
    case 'fill':
      heap.add(array.items, first);
      return [array];
    case 'splice':
      heap.add(array.items, args.slice(2).flat());
      return copy(items);
    case 'pop':
    case 'shift':
    case 'at':
      return [...items, 'nullish'];
    case 'sort':
    case 'toSorted':
      if (args.length > 0) heap.convert(path, call.invoke(first, [items, items]));
      else heap.convert(path, items);
      return method === 'sort' ? [array] : copy(items);
    case 'reverse':
      return [array];
    case 'slice':
    case 'toReversed':
      return copy(items);
    case 'concat':
      heap.facts.push({ type: 'read', path, on: args.flat(), key: null });
      return copy([...items, ...flattened(args.flat())]);
    case 'flat':
      heap.facts.push({ type: 'read', path, on: items, key: null });
      return args.length === 0 ? copy(flattened(items)) : null;
    case 'includes':
      return ['boolean'];
    case 'indexOf':
    case 'lastIndexOf':
      return ['finite'];
    case 'join':
      heap.convert(path, [...items, ...args.flat()]);
      return ['string'];
    case 'map':
      // Holes stay holes.
      return copy([...visit(), ...items.filter((item) => item === 'nullish' || item === 'unknown')]);
    case 'flatMap': {
      const on = visit();
      heap.facts.push({ type: 'read', path, on, key: null });
      return copy(flattened(on));
    }
    case 'filter':
      visit();
      return copy(items);
    case 'find':
    case 'findLast':
      visit();
      return [...items, 'nullish'];
    case 'findIndex':
    case 'findLastIndex':
      visit();
      return ['finite'];
    case 'some':
    case 'every':
    case 'forEach':
      visit();
      return [method === 'forEach' ? 'nullish' : 'boolean'];
    case 'reduce':
    case 'reduceRight': {
      if (args.length < 2) heap.note('throw', path);
      const sofar = heap.make('array', path, args[1] ?? items, 'accumulator').items;
      heap.add(sofar, call.invoke(first, [[...sofar], items, ['finite'], [array]]));
      return [...sofar];
    }
    default:
      return null;
  }
}

function callOnKeyed(thing: Thing, method: string, call: Call): Values | null {
  const { heap, path, args } = call;
  const [first = ['nullish'], second = ['nullish']] = args;
  const keys = thing.kind === 'map' ? thing.keys : thing.items;
  if (/^(set|add|delete|clear)$/.test(method)) heap.facts.push({ type: 'write', path, on: [thing], key: null });
  switch (method) {
    case 'set':
    case 'add':
      heap.add(keys, first);
      if (method === 'set') heap.add(thing.items, second);
      return [thing];
    case 'get':
      return [...thing.items, 'nullish'];
    case 'has':
    case 'delete':
    case 'clear':
      return ['boolean', 'nullish'];
    case 'forEach':
      heap.escape(second);
      call.invoke(first, [[...thing.items], [...keys], [thing]]);
      return ['nullish'];
    case 'keys':
    case 'values':
    case 'entries':
      // An iterator that is used up on the spot is as good as the collection.
      if (!path.parentPath!.isSpreadElement() && !path.parentPath!.isForOfStatement()) return null;
      if (method === 'entries') return thing.kind === 'map' ? [thing] : null;
      return [heap.make('array', path, [...(method === 'keys' ? keys : thing.items)])];
    default:
      return null;
  }
}

/** Gives null for a method that is not known. */
export function callMethod(receiver: Value, method: string, call: Call): Values | null {
  const { heap, path, args } = call;
  if (receiver === 'unknown' || receiver === 'other') return null;
  if (receiver instanceof Thing) {
    if (receiver.marks.has('odd')) return null;
    heap.facts.push({ type: 'read', path, on: [receiver], key: null });
    if (receiver.kind === 'array') return callOnArray(receiver, method, call);
    if (receiver.kind === 'map' || receiver.kind === 'set') return callOnKeyed(receiver, method, call);
    if (receiver.kind !== 'date') return null;
    if (method.startsWith('get')) return ['number'];
  }
  if (!args.every((values) => isOnly(values, 'name', 'string', 'finite', 'number'))) {
    // A pattern or a function may do anything, but what comes of it is sure.
    if (
      receiver instanceof Thing ||
      !/^(split|replace|replaceAll)$/.test(method) ||
      args.some((values) => values.length === 0)
    )
      return args.some((values) => values.length === 0) ? [] : null;
    heap.foreign(path, args.flat());
  }
  const isText = receiver === 'string' || receiver === 'name';
  const hasLocale = method === 'localeCompare' && args.length > 1;
  if (FORMATTERS.test(method) || hasLocale || !isText) heap.note('throw', path);
  if (FORMATTERS.test(method) || /^replace(All)?$/.test(method)) return ['string'];
  if (method === 'split')
    return [heap.make('array', path, args[0]?.includes('unknown') ? ['string', 'nullish'] : ['string'])];
  return PRIMITIVE_METHODS.has(method) ? [PRIMITIVE_METHODS.get(method)!] : null;
}
