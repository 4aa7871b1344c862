import { deepStrictEqual as same, throws } from 'node:assert/strict';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { subjects } from './subjects.js';

const byText = (a, b) => String(a).length - String(b).length;
const isTruthy = (value) => value;

/** Calls that an array answers in the same way, as functions from a step to their arguments. */
const likeArray = {
  push: ({ values }) => values,
  unshift: ({ values }) => values,
  pop: () => [],
  shift: () => [],
  at: ({ i }) => [i],
  slice: ({ i, j }) => [i, j],
  splice: ({ i, j, values }) => [i, j % 4, ...values],
  fill: ({ i, j, value }) => [value, i, j],
  indexOf: ({ i, value }) => [value, i],
  lastIndexOf: ({ i, value }) => [value, i],
  includes: ({ i, value }) => [value, i],
  reverse: () => [],
  sort: () => [byText],
  join: () => ['|'],
  find: () => [isTruthy],
  findIndex: () => [isTruthy],
  some: () => [isTruthy],
  every: () => [isTruthy],
  filter: () => [isTruthy],
  map: () => [(value, index) => [value, index]],
  reduce: () => [(text, value, index) => `${text},${value}${index}`, ''],
};

/** Calls with a checked index, the first argument. `extra` is 1 where the length itself is allowed. */
const checked = {
  get: { model: (array, i) => array[i] },
  set: { model: (array, i, value) => array.fill(value, i, i + 1) },
  insert: { extra: 1, model: (array, i, value) => void array.splice(i, 0, value) },
  removeAt: { model: (array, i) => array.splice(i, 1)[0] },
  swapRemove: { model: (array, i) => array.splice(i, 1, array.at(-1)).concat([array.pop()])[0] },
};

const others = {
  retain(real, array, { i }) {
    const keep = (_, index) => (index + i) % 5 !== 0;
    const before = array.splice(0);
    array.push(...before.filter(keep));
    same(real.retain(keep), before.length - array.length);
  },
  removeRange(real, array, { i, j }) {
    const to = i + (j % 6);
    if (Number.isInteger(i) && Number.isInteger(to) && i >= 0 && i <= to && to <= array.length) {
      same(real.removeRange(i, to), array.splice(i, to - i).length);
    } else throws(() => real.removeRange(i, to), RangeError);
  },
  resize(real, array, { count, value }) {
    real.resize(count, value);
    while (array.length < count) array.push(value);
    array.length = count;
  },
  rotate(real, array, { count }) {
    const steps = count - 40;
    real.rotate(steps);
    if (array.length > 0) array.push(...array.splice(0, ((-steps % array.length) + array.length) % array.length));
  },
  reserve(real, _, { count }) {
    real.reserve(count);
    same(real.capacity >= count, true);
  },
  shrinkToFit: (real) => real.shrinkToFit(),
  clear(real, array) {
    real.clear();
    array.length = 0;
  },
  entries: (real, array) => same([...real.entries()], [...array.entries()]),
  keys: (real, array) => same([...real.keys()], [...array.keys()]),
};

function apply(real, array, step) {
  const { method, i, value } = step;
  const agree = (actual, expected) => same(actual === real ? array : actual, expected);
  if (method in likeArray) {
    const args = likeArray[method](step);
    agree(real[method](...args), array[method](...args));
  } else if (method in checked) {
    const { extra = 0, model } = checked[method];
    if (Number.isInteger(i) && i >= 0 && i < array.length + extra)
      agree(real[method](i, value), model(array, i, value));
    else throws(() => real[method](i, value), RangeError);
  } else others[method](real, array, step);
}

describe.each(subjects)('$name', ({ make, check, value }) => {
  const methods = Object.keys({ ...likeArray, ...checked, ...others }).filter((method) => method in make());
  const edits = methods.filter((method) => /^(push|pop|shift|unshift|insert|removeAt|set)$/.test(method));
  const index = fc.oneof(
    { weight: 4, arbitrary: fc.nat(8) },
    { weight: 4, arbitrary: fc.integer({ min: -10, max: 90 }) },
    fc.constantFrom(Number.NaN, 1.5, -0.5, Infinity, -Infinity, 2 ** 32),
  );
  const step = fc.record({
    method: fc.oneof(fc.constantFrom(...methods), fc.constantFrom(...edits)),
    i: index,
    j: index,
    count: fc.nat(80),
    value,
    values: fc.array(value, { maxLength: 3 }),
  });

  it('answers as an array does and keeps its invariants, whatever the order of operations', () => {
    const start = fc.oneof(fc.array(value, { maxLength: 2 }), fc.array(value, { maxLength: 90, size: 'max' }));
    const property = fc.property(start, fc.array(step, { maxLength: 120, size: 'max' }), (values, steps) => {
      const real = make(values);
      const array = [...values];
      for (const next of steps) {
        apply(real, array, next);
        same([...real], array);
        same(real.length, array.length);
        check(real);
      }
    });
    fc.assert(property, { seed: 20261225, numRuns: 150 });
  });

  it('shares no state with its clone', () => {
    const property = fc.property(fc.array(value), fc.array(step), fc.boolean(), (values, steps, editClone) => {
      const pair = [make(values)];
      pair.push(pair[0].clone());
      const [edited, untouched] = editClone ? pair.reverse() : pair;
      const array = [...values];
      for (const next of steps) apply(edited, array, next);
      same(untouched.toArray(), [...values]);
      check(untouched);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});
