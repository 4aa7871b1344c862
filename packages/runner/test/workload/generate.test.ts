import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { seededRandom } from '../../src/base/random.js';
import { ACCESS_PATTERNS } from '../../src/base/vocabulary.js';
import { generateTape } from '../../src/kinds/generate.js';
import { FILLING_OPERATION, KIND_NAMES, OPERATIONS } from '../../src/kinds/kinds.js';
import { mixOf, phaseOf, pick, randomMix, scenarioOf, traceOf } from './scenarios.js';

const tapeOf = (kind, weights, size, fields = {}) =>
  generateTape(scenarioOf(kind, { operations: mixOf(weights), ...fields }), size, 1);
const namesOf = (tape) => Array.from(tape.codes as Uint8Array, (code) => OPERATIONS[tape.kind][code]);
const keysOf = (tape, from = 0, to = tape.length) => Array.from(tape.a.subarray(from, to), (i: number) => tape.keys[i]);
const shareOf = (list, value) => list.filter((each) => each === value).length / list.length;

/** Walks a tape of a set or map with a plain Set, and calls `check` before each operation. */
function walk(tape, check) {
  let row = 0;
  tape.segmentEnds.forEach((end, segment) => {
    const held = new Set(tape.a.subarray(tape.fillBounds[segment], tape.fillBounds[segment + 1]));
    for (; row < end; row++) {
      const name = OPERATIONS[tape.kind][tape.codes[row]];
      check(name, held.has(tape.a[row]), held.size);
      if (['set', 'add', 'update'].includes(name)) held.add(tape.a[row]);
      if (name === 'delete') held.delete(tape.a[row]);
    }
  });
}

test.for(KIND_NAMES)('a seed fixes the tape of a %s, and another seed gives another', (kind) => {
  const scenario = scenarioOf(kind, { operations: mixOf(Object.fromEntries(OPERATIONS[kind].map((o) => [o, 1]))) });
  const [first, again, other] = [1, 1, 2].map((seed) => {
    const { a, b, checksums, keys } = generateTape(scenario, 20, seed);
    return [a, b, checksums, keys].map((column) => column.slice(0, 2000).join()).join();
  });
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

describe.for(KIND_NAMES)('a %s', (kind) => {
  function check(scenario, size) {
    const tape = generateTape(scenario, size, 1);
    const label = JSON.stringify([scenario.operations, scenario.access, scenario.hitRate, size]);
    expect(tape.period, label).toBeGreaterThan(0);
    expect(tape.segmentEnds.at(-1), label).toBe(tape.length);
    expect(tape.sample[1] - tape.sample[0], label).toBe(size);
    const counts = OPERATIONS[kind].map(() => 0);
    for (const code of tape.codes) counts[code]++;
    OPERATIONS[kind].forEach((name, code) => {
      const error = Math.abs(counts[code] / tape.length - (scenario.operations[name] ?? 0));
      expect(error, `share of ${name} in ${label}`).toBeLessThan(0.01);
    });
  }

  test('gets a tape for each operation alone, down to one element', () => {
    for (const [i, name] of OPERATIONS[kind].entries())
      for (const size of [1, 2 + (i % 2)]) check(scenarioOf(kind, { operations: { [name]: 1 } }), size);
  });

  test('gets a tape with the right shares for any mix', () => {
    const random = seededRandom(KIND_NAMES.indexOf(kind));
    for (const size of [1, 2, 3, 5, 10, 30, 100, 1000]) {
      const fields = { access: pick(random, ACCESS_PATTERNS), hitRate: pick(random, [0, 0.5, 1]) };
      check(scenarioOf(kind, { operations: randomMix(kind, random), ...fields }), size);
    }
  });
});

test.for([
  ['sequence', { push: 9, shift: 1 }],
  ['sequence', { unshift: 1, pop: 9 }],
  ['priority-queue', { push: 2, pop: 3 }],
  ['ownership', { share: 3, release: 2 }],
  ['map', { set: 9, delete: 1 }],
  ['set', { add: 1, delete: 9 }],
])('the size of a %s stays within a third under %j', ([kind, weights]) => {
  const tape = tapeOf(kind, weights, 300);
  const [adding] = Object.keys(weights);
  const sizes = new Set<number>();
  let row = 0;
  tape.segmentEnds.forEach((end, segment) => {
    let size = tape.fillBounds[segment + 1] - tape.fillBounds[segment];
    for (sizes.add(size); row < end; sizes.add(size)) size += OPERATIONS[kind][tape.codes[row++]] === adding ? 1 : -1;
  });
  expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([200, 400]);
});

test.for(ACCESS_PATTERNS)('with %s access, set inserts a new key, and update and delete find theirs', (access) => {
  const seen = new Set();
  const tape = tapeOf('map', { set: 3, update: 2, delete: 2 }, 100, { access });
  walk(tape, (name, isHeld) => seen.add(`${name} ${isHeld}`));
  expect([...seen].sort()).toEqual(['delete true', 'set false', 'update true']);
});

test.for(ACCESS_PATTERNS)('with %s access, look-ups hit at the rate asked for', (access) => {
  for (const hitRate of [0, 0.3, 1]) {
    const tape = tapeOf('set', { has: 8, add: 1, delete: 1 }, 500, { access, hitRate });
    const hits: boolean[] = [];
    walk(tape, (name, isHeld) => name === 'has' && hits.push(isHeld));
    expect(shareOf(hits, true)).toBeCloseTo(hitRate, hitRate === 0.3 ? 1.7 : 9);
    expect(tape.hitRate).toBe(shareOf(hits, true));
  }
});

test('zipf gives ten keys of a thousand two fifths of the look-ups, and uniform a hundredth', () => {
  const shareOfTop = (access) => {
    const tape = tapeOf('map', { get: 1 }, 1000, { access, hitRate: 1 });
    const counts = new Int32Array(tape.keys.length);
    for (const key of tape.a.subarray(0, tape.length)) counts[key]++;
    return (
      counts
        .sort()
        .slice(-10)
        .reduce((sum, count) => sum + count) / tape.length
    );
  };
  expect(shareOfTop('zipf')).toBeCloseTo(0.4, 1);
  expect(shareOfTop('uniform')).toBeLessThan(0.02);
});

test('ascending access inserts ever greater keys, and deletes the least', () => {
  const tape = tapeOf('set', { add: 1, delete: 1 }, 50, { access: 'ascending' });
  const [names, keys] = [namesOf(tape), keysOf(tape)];
  const added = [...keysOf(tape, ...tape.sample), ...keys.filter((_, row) => names[row] === 'add')];
  expect(added.every((key, i) => i === 0 || added[i - 1] < key)).toBe(true);
  expect(keys.filter((_, row) => names[row] === 'delete').every((key, i) => key === added[i])).toBe(true);
});

test('phases run in order on a container that starts empty, life after life', () => {
  const phases = [phaseOf({ set: 1 }, 1), phaseOf({ get: 1 }, 3)];
  const tape = generateTape(scenarioOf('map', { phases }), 10, 1);
  const life = [...Array(10).fill('set'), ...Array(30).fill('get')];
  expect(tape).toMatchObject({ isLife: true, period: 40 });
  expect(namesOf(tape).slice(0, 80)).toEqual([...life, ...life]);
  const sizes = new Set();
  walk(tape, (name, _, size) => name === 'get' && sizes.add(size));
  expect([...sizes]).toEqual([10]);
});

test.for(KIND_NAMES)('phases that only fill a %s give as many operations as the size', (kind) => {
  const tape = generateTape(scenarioOf(kind, { phases: [phaseOf({ [FILLING_OPERATION[kind]]: 1 }, 1)] }), 7, 1);
  expect(tape.period).toBe(7);
});

test('a key file is used in its order and with its skew, and a smaller size keeps its first keys', () => {
  const file = ['b', 'a', 'b', 'c', 'b', 'd', 'a', 'b'];
  const fields = { keys: 'string', trace: traceOf(file) };
  expect(keysOf(tapeOf('map', { get: 1 }, 4, fields), 0, 16)).toEqual([...file, ...file]);
  expect(keysOf(tapeOf('map', { get: 1 }, 2, fields), 0, 6)).toEqual(['b', 'a', 'b', 'b', 'a', 'b']);
});

test.for([
  ['an operation too rare to come up', { operations: mixOf({ at: 1e7, push: 1 }) }, /rarer than 1 in a million/],
  ['phases with nothing to work on', { phases: [phaseOf({ at: 1 }, 1)] }, /nothing to work on/],
])('%s is refused', ([, fields, message]) => {
  const generate = () => generateTape(scenarioOf('sequence', fields), 10, 1);
  expect(generate).toThrow(InputError);
  expect(generate).toThrow(message);
});
