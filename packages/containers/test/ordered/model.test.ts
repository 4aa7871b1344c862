import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { checkInvariants, subjects } from './support.js';

/** Strings that share prefixes of many lengths, tie in their codes, and hold the characters at the edges of a byte. */
const WORDS = [
  '',
  'a',
  'shared/',
  'shared/long/path/',
  'shared/long/path/\0\0\0\0',
  'shared/\xff',
  'shared/я',
  'shared/яя',
  'z\xfe',
  '\uffff',
]
  .flatMap((stem) =>
    ['!', '0', '00001', '00002', '\x7f', '\x80abc', '\xfe\xfe', '\u0100', '\uffff\uffff', '~\0'].map(
      (end) => stem + end,
    ),
  )
  .sort();

// The model orders by `rank`, a number, and so shares no comparison with the code under test.
const ORDERS = [
  { key: (n) => (n === 0 ? -Infinity : n === 99 ? Infinity : (n - 50) / 2), rank: (n) => n },
  { key: (n) => n - 50, rank: (n) => n },
  // Integers up to the edges of 32 bits, and a few other numbers that widen the tree when they come.
  { key: (n) => ({ 0: -(2 ** 31), 40: 39.5, 98: 2 ** 31 - 2, 99: 2 ** 31 - 1 })[n] ?? n, rank: (n) => n },
  { key: (n) => WORDS[n], rank: (n) => n },
  { key: (n) => String(n).padStart(2, '0'), rank: (n) => n },
  { key: (n) => 2n ** 64n + BigInt(n), rank: (n) => n },
  { key: (n) => new Date(n), rank: (n) => n },
  { key: (n) => ({ n }), rank: (n) => -(n >> 1), compare: (a, b) => (b.n >> 1) - (a.n >> 1) },
];

/** A sorted array of `{ rank, age, key, value }`. */
class Model {
  entries = [];
  age = 0;
  constructor(subject, order) {
    this.subject = subject;
    this.order = order;
  }
  equal(n) {
    return this.entries.filter((entry) => entry.rank === this.order.rank(n));
  }
  put(n, value) {
    const [held] = this.equal(n);
    if (held && !this.subject.multi) {
      if (this.subject.isMap) held.value = value;
      return;
    }
    const key = this.order.key(n);
    this.entries.push({ rank: this.order.rank(n), age: this.age++, key, value: this.subject.isMap ? value : key });
    this.entries.sort((a, b) => a.rank - b.rank);
  }
  remove(doomed) {
    this.entries = this.entries.filter((entry) => !doomed.includes(entry));
    return doomed.length;
  }
  range(from, to, inclusive = false) {
    const { rank } = this.order;
    const before = (e) => to === null || e.rank < rank(to) || (inclusive && e.rank === rank(to));
    return this.entries.filter((e) => (from === null || e.rank >= rank(from)) && before(e));
  }
  show = (entry) => entry && (this.subject.isMap ? [entry.key, entry.value] : entry.key);
}

const same = assert.deepStrictEqual;

function put(s, { n, value }) {
  assert.ok(s.subject.put(s.real, s.key(n), value) === s.real);
  if (s.subject.isMap && value === undefined) s.model.put(n, s.key(n));
  else s.model.put(n, value);
}

const COMMON = {
  put,
  fill(s, { n, m }) {
    for (let i = 0; i < 12; i++) put(s, { n: (n + i * m) % 100, value: i });
  },
  delete: (s, { n }) => same(s.real.delete(s.key(n)), s.model.remove(s.model.equal(n)) > 0),
  shift: (s) => same(s.real.shift(), s.model.show(s.model.entries.shift())),
  pop: (s) => same(s.real.pop(), s.model.show(s.model.entries.pop())),
  deleteRange: (s, { from, to, inclusive }) =>
    same(s.real.deleteRange(s.key(from), s.key(to), { inclusive }), s.model.remove(s.model.range(from, to, inclusive))),
  retain(s, { n }) {
    let index = 0;
    const kept = (i) => i % (2 + (n % 20)) !== 1;
    same(
      s.real.retain(() => kept(index++)),
      s.model.remove(s.model.entries.filter((_, i) => !kept(i))),
    );
  },
  clear(s, { n }) {
    if (n % 4 !== 0) return;
    s.real.clear();
    s.model.entries = [];
  },
  clone(s) {
    const original = s.real;
    s.real = original.clone();
    s.walk = undefined;
    original.pop();
    original.clear();
  },
  startWalk(s, { n, from, to, inclusive }) {
    const reverse = n % 2 === 1;
    const iterator = s.real.range(s.key(from), s.key(to), { reverse, inclusive });
    s.walk = { from, to, reverse, inclusive, last: undefined, iterator };
  },
};

const MAP = {
  tryInsert(s, { n, value }) {
    const missing = s.model.equal(n).length === 0;
    same(s.real.tryInsert(s.key(n), value), missing);
    if (missing) s.model.put(n, value);
  },
  getOrInsert(s, { n, value }) {
    if (s.model.equal(n).length === 0) s.model.put(n, value);
    same(s.real.getOrInsert(s.key(n), value), s.model.equal(n)[0].value);
  },
  getOrInsertComputed(s, step) {
    const [held] = s.model.equal(step.n);
    const result = s.real.getOrInsertComputed(s.key(step.n), (key) => {
      same([held, key], [undefined, s.key(step.n)]);
      meddle(s, step);
      return step.value;
    });
    if (!held) s.model.put(step.n, step.value);
    same(result, held ? held.value : step.value);
  },
  update(s, step) {
    const result = s.real.update(s.key(step.n), (old) => {
      same(old, s.model.equal(step.n)[0]?.value);
      meddle(s, step);
      return step.value;
    });
    s.model.put(step.n, step.value);
    same(result, step.value);
  },
};

const MULTI = {
  repeat(s, { n }) {
    for (let i = 0; i < 9; i++) put(s, { n, value: i });
  },
  deleteOne: (s, { n }) => same(s.real.deleteOne(s.key(n)), s.model.remove(s.model.equal(n).slice(0, 1)) > 0),
};

/** What a callback may do to the container that called it. */
function meddle(s, step) {
  [() => s.real.has(s.key(step.m)), COMMON.fill, COMMON.delete, COMMON.deleteRange][step.m % 4](s, step);
}

/** An iterator left open across changes gives the entry that follows its last one in the model as it is now. */
function advanceWalk({ walk, model }) {
  if (!walk) return;
  const { last, reverse } = walk;
  const entries = model.range(walk.from, walk.to, walk.inclusive);
  if (reverse) entries.reverse();
  const beyond = (e) => (e.rank - last.rank || (model.subject.multi ? e.age - last.age : 0)) * (reverse ? -1 : 1) > 0;
  const next = walk.done ? undefined : entries.find((entry) => !last || beyond(entry));
  same(walk.iterator.next(), { value: model.show(next), done: !next });
  walk.last = next;
  walk.done = !next;
}

function checkQueries({ real, model, key, subject }, { n, from, to }) {
  const { entries, show } = model;
  const rank = model.order.rank(n);
  const equal = model.equal(n);
  same(real.size, entries.length);
  same([...real], entries.map(show));
  same([real.first(), real.last(), real.at(n - 50)], [entries[0], entries.at(-1), entries.at(n - 50)].map(show));
  same(real.has(key(n)), equal.length > 0);
  same(real.floor(key(n)), show(entries.findLast((e) => e.rank <= rank)));
  same(real.lower(key(n)), show(entries.findLast((e) => e.rank < rank)));
  same(real.ceiling(key(n)), show(entries.find((e) => e.rank >= rank)));
  same(real.higher(key(n)), show(entries.find((e) => e.rank > rank)));
  same(real.rank(key(n)), entries.filter((e) => e.rank < rank).length);
  if (subject.isMap) same(real.get(key(n)), equal[0]?.value);
  if (subject.multi) same([real.count(key(n)), real.getAll(key(n))], [equal.length, equal.map((e) => e.value)]);
  const visited = [];
  real.forEachInRange(key(from), key(to), (value, key) => visited.push([key, value]));
  same(
    visited,
    model.range(from, to).map((e) => [e.key, e.value]),
  );
}

const number = fc.noBias(fc.nat(99));
const bound = fc.option(number, { freq: 8 });
const value = fc.constantFrom(undefined, null, 0, -0, NaN, '', false, 1.5, 'a');

describe.each(subjects)('$name', (subject) => {
  const operations = { ...COMMON, ...(subject.multi ? MULTI : subject.isMap ? MAP : {}) };
  const name = fc.constantFrom(...Object.keys(operations), 'fill', 'fill', 'put', 'delete', 'delete');
  const steps = fc.array(
    fc.record({ name, n: number, m: number, from: bound, to: bound, inclusive: fc.boolean(), value }),
    {
      maxLength: 70,
      size: 'max',
    },
  );

  it('agrees with a sorted array after every step, as does an iterator left open', () => {
    const property = fc.property(
      fc.constantFrom(...ORDERS),
      fc.array(number, { size: 'medium' }),
      steps,
      (order, start, steps) => {
        const key = (n) => (n === null ? undefined : order.key(n));
        const elements = start.map((n, i) => subject.element(key(n), i));
        const real = new subject.Class(elements, { compare: order.compare });
        const state = { subject, key, real, model: new Model(subject, order), walk: undefined };
        for (const [i, n] of start.entries()) state.model.put(n, i);
        COMMON.startWalk(state, { n: start.length, from: null, to: null });
        for (const step of steps) {
          operations[step.name](state, step);
          checkInvariants(state.real);
          checkQueries(state, step);
          for (let i = step.m % 4; i > 0; i--) advanceWalk(state);
        }
      },
    );
    fc.assert(property, { seed: 20261225, numRuns: 48 });
  });
});
