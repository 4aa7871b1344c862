import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as exported from '../../src/index.js';
import { AWKWARD, isCollected, thrownBy } from '../handles/support.js';
import { build, CONTAINERS, MAPS, MULTIMAPS, MULTISETS, SETS } from './roster.js';

const library = { ...exported };
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const KEYED = [...MAPS, ...MULTIMAPS, ...SETS, ...MULTISETS, 'SlotMap'];
const OWNING = ['Vector', 'LinkedList', 'SlotMap', ...MAPS, ...MULTIMAPS];
const NUMERIC = ['BitSet', 'TypedVector', 'IntHashSet'];

const contents = (container) => [...container.values()].sort((a, b) => a - b);
const sizeOf = (container) => container.size ?? container.length;
const upTo = (length) => Array.from({ length }, (_, index) => index);
const fail = (error) => {
  throw error;
};

/** Options under which a container that orders its values takes any, and treats them all as different. */
function anyOrder(name: string, values: unknown[]) {
  const ordersValues = /^(Flat|Ordered|RedBlack).*Set$|^PriorityQueue$|^QuickHeap$/.test(name);
  const place = (value) => values.findIndex((each) => Object.is(each, value));
  return ordersValues ? { compare: (a, b) => place(a) - place(b) } : undefined;
}

describe.each(CONTAINERS)('%s', (name) => {
  const make = (values, options?) => build(library, name, values, options);

  it('shows its name and contents in console.log, and cuts a long list short', () => {
    const shown = inspect(make([701, 702, 703]));
    expect(shown).toMatch(new RegExp(`^${name}\\b.*\\(3\\)`));
    expect(shown.match(/70\d/g)!.sort()).toEqual(['701', '702', '703']);
    expect(inspect(make(upTo(1000)))).toContain('900 more items');
    expect(Object.prototype.toString.call(make([]))).toBe(`[object ${name}]`);
  });

  it('is deeply equal to its like, and not to other contents', () => {
    for (const size of [1, 3, 200]) {
      const container = make(upTo(size));
      deepStrictEqual(container, make(upTo(size)));
      notDeepStrictEqual(container, make(upTo(size + 1)));
      notDeepStrictEqual(container, make(upTo(size).with(-1, 999)));
      expect(container).not.toEqual(make(upTo(size).with(-1, 999)));
    }
  });

  it('is deeply equal to its clone, whatever it has been through', () => {
    for (const size of [0, 3, 300]) {
      const container = make(upTo(size));
      deepStrictEqual(container.clone(), container);
      for (const change of ['retain', 'pop', 'shift', 'reverse', 'shrinkToFit', 'clear']) {
        container[change]?.(...(change === 'retain' ? [(value) => value % 9] : []));
        deepStrictEqual(container.clone(), container);
      }
    }
  });

  it('refuses a bare function in place of its options', () => {
    const leading = { FixedArray: [1, 0], TypedVector: [Int32Array, []], LruCache: [1] }[name] ?? [[]];
    expect(() => new library[name](...leading, () => 0)).toThrow(/option|compare/);
  });

  it('refuses another name for one of the options, and gives ours', () => {
    const leading = { FixedArray: [1, 0], TypedVector: [Int32Array, []], LruCache: [1] }[name] ?? [[]];
    const names = { comparator: 'compare', compareFn: 'compare', hasher: 'hash', isEqual: 'equals', maxAge: 'ttl' };
    for (const [theirs, ours] of Object.entries(names)) {
      expect(() => new library[name](...leading, { [theirs]: () => 0 })).toThrow(
        `"${theirs}". Did you mean "${ours}"?`,
      );
    }
    for (const harmless of [{ comparator: undefined }, { label: 'mine' }, { disposer: true, dispose: false }]) {
      expect(new library[name](...leading, harmless)).toBeInstanceOf(library[name]);
    }
  });

  if (name !== 'FixedArray' && name !== 'LruCache') {
    it('says so when it gets options or a size in place of its elements', () => {
      const leading = name === 'TypedVector' ? [Int32Array] : [];
      for (const mistake of [{ compare: library.ascending }, library.tupleKeys, 5]) {
        expect(() => new library[name](...leading, mistake)).toThrow('Pass [] and then any options');
      }
    });
  }

  it('gives toArray what it iterates, and JSON what it holds', () => {
    const container = make([701, 702, 703]);
    expect(container.toArray()).toStrictEqual([...container]);
    expect(
      JSON.stringify(container)
        .match(/\b70\d\b/g)!
        .sort(),
    ).toEqual(['701', '702', '703']);
    expect(JSON.stringify(make([]))).toBe('[]');
    container.toArray().length = 0;
    container.toJSON().length = 0;
    expect(contents(container)).toEqual([701, 702, 703]);
  });

  it('has iterators that inherit the native prototype, stay finished and change nothing', () => {
    const container = make([1, 2, 3]);
    for (const method of [Symbol.iterator, 'values', 'keys', 'entries'].filter((each) => each in container)) {
      const iterator = container[method]();
      expect(Object.prototype.isPrototypeOf.call(ITERATOR, iterator)).toBe(true);
      expect([...iterator]).toHaveLength(3);
      expect(iterator.next()).toEqual({ value: undefined, done: true });
    }
    deepStrictEqual(container, make([1, 2, 3]));
  });

  it('clones into its own class, with no shared state', () => {
    const container = make(upTo(200));
    const copy = container.clone();
    expect(copy.constructor).toBe(library[name]);
    if (name === 'FixedArray') container.fill(0);
    else container.retain((value) => value % 2);
    expect(contents(copy)).toEqual(upTo(200));
  });

  if (!NUMERIC.includes(name)) {
    it('holds any value', () => {
      const values = AWKWARD.filter((value) => !Object.is(value, -0));
      const container = make(values, anyOrder(name, values));
      expect([sizeOf(container), new Set(container.values())]).toEqual([values.length, new Set(values)]);
    });

    it('shows a container that holds itself', () => {
      const holder = { container: undefined };
      holder.container = make([holder], anyOrder(name, []));
      expect(inspect(holder.container, { depth: null })).toContain('Circular');
    });
  }

  if (name === 'FixedArray') return;

  it('gives retain the arguments of forEach, and returns how many it removed', () => {
    const container = make([1, 2, 3, 4, 5]);
    const [visited, offered] = [[], []];
    container.forEach((value, key, self) => {
      visited.push([value, key, self === container]);
    });
    expect(container.retain((value, key, self) => offered.push([value, key, self === container]) && value % 2)).toBe(2);
    expect(offered.sort()).toEqual(visited.sort());
    expect([visited[0][2], sizeOf(container), contents(container)]).toEqual([true, 3, [1, 3, 5]]);
  });

  it('passes thisArg to the callbacks of forEach and retain', () => {
    const receivers = [];
    for (const method of ['forEach', 'retain']) {
      make([1])[method](function () {
        receivers.push(this);
      }, method);
    }
    expect(receivers).toEqual(['forEach', 'retain']);
  });

  it('removes nothing when the predicate of retain throws', () => {
    const container = make(upTo(100));
    let calls = 0;
    expect(thrownBy(() => container.retain(() => ++calls === 51 && fail('predicate')))).toBe('predicate');
    deepStrictEqual(container, make(upTo(100)));
  });

  it('gives nothing more, or throws, when cleared during iteration', () => {
    const container = make([1, 2, 3]);
    const iterator = container.values();
    iterator.next();
    container.clear();
    let outcome;
    try {
      outcome = iterator.next().done;
    } catch (error) {
      outcome = error instanceof TypeError;
    }
    expect([outcome, sizeOf(container), [...container]]).toEqual([true, 0, []]);
  });

  if (KEYED.includes(name)) {
    it('lets an iteration delete the entry just given', () => {
      const container = make(upTo(200));
      const seen = [];
      for (const [key, value] of container.entries()) if (seen.push(value) && value % 3) container.delete(key);
      expect(seen.sort((a, b) => a - b)).toEqual(upTo(200));
      expect(contents(container)).toEqual(upTo(200).filter((value) => value % 3 === 0));
    });
  }

  if (!NUMERIC.includes(name)) {
    it('lets go of what retain and clear remove', async () => {
      const container = make(
        upTo(3).map((id) => ({ id })),
        anyOrder(name, []) && { compare: (a, b) => a.id - b.id },
      );
      const refs = Array.from(container.values(), (value: object) => new WeakRef(value));
      container.retain((value) => value !== refs[2].deref());
      expect(await isCollected(refs[2])).toBe(true);
      container.clear();
      expect([await isCollected(refs[0]), sizeOf(container)]).toEqual([true, 0]);
    });
  }
});

describe.each(CONTAINERS.filter((name) => !OWNING.includes(name)))('%s, which cannot own its elements', (name) => {
  const leading = { FixedArray: [1, 0], TypedVector: [Int32Array, []] }[name] ?? [[]];

  it('refuses { dispose }, where ignoring it would leak them', () => {
    for (const dispose of [true, () => {}]) {
      expect(() => new library[name](...leading, { dispose })).toThrow(TypeError);
      expect(() => new library[name](...leading, { dispose })).toThrow(/cannot own its elements/);
      if ('fromSorted' in library[name]) expect(() => library[name].fromSorted([], { dispose })).toThrow(/cannot own/);
    }
    for (const dispose of [false, undefined])
      expect(new library[name](...leading, { dispose })).toBeInstanceOf(library[name]);
  });
});

describe.each(OWNING)('%s with { dispose }', (name) => {
  function owning(values, then = (_value) => {}) {
    const disposed = [];
    const dispose = (value) => {
      disposed.push(value);
      then(value);
    };
    return { container: build(library, name, values, { dispose }), disposed };
  }
  const firstKey = (container) => container.keys().next().value;

  it('disposes what it drops, once, and the rest at the end of a using block', () => {
    const { container, disposed } = owning([1, 2, 3]);
    {
      using scoped = container;
      scoped.retain((value) => value !== 2);
      expect(disposed).toEqual([2]);
    }
    container[Symbol.dispose]();
    expect([disposed.sort(), sizeOf(container)]).toEqual([[1, 2, 3], 0]);
  });

  if (!MULTIMAPS.includes(name)) {
    it('disposes a value that is overwritten by another, but not by itself', () => {
      const { container, disposed } = owning([1]);
      container.set(firstKey(container), 1);
      expect(disposed).toEqual([]);
      container.set(firstKey(container), 2);
      expect([disposed, contents(container)]).toEqual([[1], [2]]);
    });
  }

  if (KEYED.includes(name)) {
    it('disposes what delete drops, even undefined', () => {
      const { container, disposed } = owning([undefined]);
      const key = firstKey(container);
      expect([container.delete(key), container.delete(key), disposed]).toStrictEqual([true, false, [undefined]]);
    });
  }

  if ('pop' in library[name].prototype) {
    it('does not dispose what it hands back', () => {
      const { container, disposed } = owning([1, 2]);
      container.pop();
      container.shift();
      container.clear();
      expect(disposed).toEqual([]);
    });
  }

  it('is whole before its disposers run, and runs them all when some throw or re-enter', () => {
    for (const empty of [(container) => container.clear(), (container) => container.retain(() => false)]) {
      const { container, disposed } = owning([1, 2, 3], (value) => {
        expect([...container.values()]).not.toContain(value);
        container.clear();
        if (value > 1) fail(value);
      });
      const error = thrownBy(() => empty(container)) as AggregateError;
      expect([error.errors.sort(), disposed.sort(), sizeOf(container)]).toEqual([[2, 3], [1, 2, 3], 0]);
    }
  });

  it('disposes nothing when the predicate of retain throws', () => {
    const { container, disposed } = owning([1, 2, 3]);
    let calls = 0;
    expect(thrownBy(() => container.retain(() => ++calls === 3 && fail('predicate')))).toBe('predicate');
    expect([disposed, contents(container)]).toEqual([[], [1, 2, 3]]);
  });

  it('refuses clone, and a dispose option of the wrong type', () => {
    expect(() => owning([]).container.clone()).toThrow('cannot be cloned');
    expect(() => build(library, name, [], { dispose: 'close' })).toThrow('The dispose option');
  });

  it('disposes containers nested far deeper than the stack', () => {
    let reached = 0;
    let head = new library.UniqueHandle(0, () => reached++);
    for (const _ of upTo(name === 'Vector' ? 1_000_000 : 20_000))
      head = build(library, name, [head], { dispose: true });
    head[Symbol.dispose]();
    expect(reached).toBe(1);
  });
});

it.each([...MAPS, ...MULTIMAPS])('%s has the upserts, and a get that never inserts', (name) => {
  const map = build(library, name, [undefined]);
  expect([map.get(1), map.size]).toEqual([undefined, 1]);
  expect([map.getOrInsert(0, 'a'), map.getOrInsertComputed(0, fail), map.tryInsert(0, 'a')]).toEqual([
    undefined,
    undefined,
    false,
  ]);
  expect([map.getOrInsert(1, 'a'), map.getOrInsertComputed(2, String), map.tryInsert(3, 'c')]).toEqual([
    'a',
    '2',
    true,
  ]);
  expect([map.update(3, (old) => `${old}!`), map.update(4, (old) => old ?? 'new')]).toEqual(['c!', 'new']);
});

it.each(MULTIMAPS)('%s upserts the oldest of equal keys, and adds no other', (name) => {
  const map = new library[name](upTo(200).map((value) => [1, value]));
  expect([map.tryInsert(1, 'a'), map.getOrInsert(1, 'a'), map.update(1, (old) => old - 1)]).toEqual([false, 0, -1]);
  map.getOrInsertComputed(2, () => map.add(2, 'inner') && 'outer');
  expect([map.getAll(1), map.getAll(2)]).toEqual([upTo(200).with(0, -1), ['outer']]);
});

it.each(['Vector', 'TieredVector', 'TypedVector', 'Deque'])(
  '%s reads missing arguments of splice as an array does',
  (name) => {
    for (const parameters of [[], [undefined], [1], [1, undefined], [1, undefined, 9], [-1, null, 9]]) {
      const [vector, array] = [build(library, name, [1, 2, 3]), [1, 2, 3]];
      expect([vector.splice(...parameters), vector.toArray()]).toEqual([array.splice(...parameters), array]);
    }
  },
);

it('IndexedHeap refuses a compare that it would ignore', () => {
  expect(() => new library.IndexedHeap([], { compare: library.descending })).toThrow('takes no compare');
});

it.each(SETS)('%s keeps out of its results what the constructor of a subclass adds', (name) => {
  const Base = library[name];
  class Seeded extends Base {
    constructor() {
      super([7, 8, 9]);
    }
  }
  expect(contents(new Seeded().intersection(new Set([7])))).toEqual([7]);
  expect(contents(new Seeded().symmetricDifference(new Set([7])))).toEqual([8, 9]);
});

it.each(CONTAINERS.filter((name) => 'fromSorted' in library[name]))(
  '%s keeps its order in copies, whatever the constructor of a subclass takes',
  (name) => {
    const Base = library[name];
    class Directed extends Base {
      constructor(elements, direction) {
        super(elements, { compare: direction === 'down' ? library.descending : library.ascending });
      }
    }
    const original = new Directed(name.endsWith('Map') ? upTo(3).entries() : upTo(3), 'down');
    for (const copy of [original.clone(), original.union?.(new Set([1])) ?? original]) {
      expect([copy.constructor, [...copy.keys()], copy.has(0), copy.has(2)]).toEqual([Directed, [2, 1, 0], true, true]);
    }
  },
);

it.each(SETS)('%s combines with every other set, and keeps its class', (name) => {
  for (const other of [new Set([2, 3]), ...SETS.map((each) => build(library, each, [2, 3]))]) {
    const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((method) =>
      build(library, name, [1, 2])[method](other),
    );
    expect(results.map(contents)).toEqual([[1, 2, 3], [2], [1], [1, 3]]);
    for (const result of results) expect(result).toBeInstanceOf(library[name]);
  }
});
