import { describe, expect, test } from 'vitest';
import * as library from '#containers';
import { seededRandom } from '../../src/base/random.js';
import { inabilityOf, shortcomingOf } from '../../src/candidates/eligibility.js';
import { IntervalList, SortedIntervals } from '../../src/candidates/hand-written/intervals.js';
import { standardCandidates } from '../../src/candidates/registry.js';
import { purposeOf } from '../../src/engine/candidates.js';
import { generateTape } from '../../src/kinds/generate.js';
import { loadScenarios } from '../../src/scenario/index.js';
import { judgeFor } from './replay.js';

const [SIZE, ROWS] = [20, 2100];
const scenarioNamed = (name) =>
  loadScenarios([`${import.meta.dirname}/../../../../scenarios/${name}.yaml`], {}, '.')[0];

const PARAMETERS = {
  sequence: { push: 'value', at: 'i' },
  set: { add: 'key', has: 'key', delete: 'key', prefix: 'text, visit' },
  map: { get: 'key', set: 'key, value', delete: 'key' },
  cache: { get: 'key', set: 'key, value', delete: 'key' },
  'priority-queue': { push: 'item, priority', pushPop: 'item, priority' },
  intervals: {
    add: 'from, to, value',
    delete: 'from, to, value',
    containing: 'point, visit',
    overlapping: 'from, to, visit',
  },
};

/** A candidate that is nothing but the snippet: its code makes the container, and its comments are the operations. */
function pasted(snippet, kind) {
  const code = snippet
    .replace(/^import (\{.*\}) from .*/m, 'const $1 = library;')
    .replace(/^const capacity = .*/m, `const capacity = ${SIZE};`);
  const usage = Array.from(snippet.matchAll(/^\/\/ (\w+): (.*)$/gm), ([, name, line]) => ({ name, line }));
  const methods = usage.map(({ name, line }) => {
    const parts = line.includes('x, y') ? 'const [x, y] = key;' : '';
    return `${name}(${PARAMETERS[kind][name] ?? ''}) { ${parts} return eval(${JSON.stringify(line)}); }`;
  });
  const make = new Function('library', `'use strict'; ${code}\nreturn { ${methods.join()} };`);
  const operations = usage.map(({ name }) => [name, (made, ...args) => made[name](...args)]);
  return { create: () => make(library), operations: Object.fromEntries(operations) };
}

describe.for([
  ['session-cache', 4],
  ['autocomplete', 4],
  ['top-k', 6],
  ['sliding-window', 8],
  ['bookings', 3],
  ['visited-ids', 12],
  ['object-queue', 8],
  ['sparse-grid', 10],
])('%s', ([name, least]) => {
  test('every candidate’s snippet, pasted, gives the reference model’s results', async () => {
    const scenario = scenarioNamed(name);
    const purpose = purposeOf(scenario);
    // A pasted cache reads the real clock, and so expires nothing here.
    const tape = generateTape({ ...scenario, ttl: scenario.ttl && 1e9 }, SIZE, 1, ROWS);
    const judge = await judgeFor(tape, ROWS);
    let count = 0;
    for (const info of await standardCandidates(purpose)) {
      if (inabilityOf(info, purpose) || shortcomingOf(info, purpose)) continue;
      // It scans in words, not in code.
      if (info.id === 'Array:scan') continue;
      const { create, operations } = pasted(info.snippet, scenario.kind);
      const { push, pushPop, delete: remove } = operations;
      // Where `pushPop` is written as a statement it has no value, so the pops after it are the check.
      if (pushPop) {
        operations.push = (made, item, priority) => {
          made.held = [...(made.held ?? []), item];
          return push(made, item, priority);
        };
        operations.pushPop = (made, item, priority) => {
          pushPop(made, item, priority);
          made.held = [...made.held, item].sort((a, b) => a.priority - b.priority);
          return made.held.shift();
        };
      }
      // The same goes for some ways to delete, and every key that is deleted here is there.
      if (remove) operations.delete = (...args) => [remove(...args)].length > 0;
      expect(judge({ create, operations }), info.snippet).toBeNull();
      count++;
    }
    expect(count).toBeGreaterThanOrEqual(least);
  });
});

test('a snippet prints only the methods that the scenario reaches', async () => {
  const candidates = await standardCandidates(purposeOf(scenarioNamed('object-queue')));
  const { snippet } = candidates.find(({ id }) => id === 'Array:ring');
  expect(snippet.match(/(?<=^ {2})\w+(?=\()/gm)).toEqual(['push', 'shift', 'at', 'grow']);
  expect(snippet).not.toMatch(/^import/m);
});

// The tapes never repeat a start.
test.for([IntervalList, SortedIntervals])('%o keeps intervals that share their ends apart', (Class) => {
  const random = seededRandom(1);
  const whole = (limit) => Math.floor(random() * limit);
  const [ours, theirs] = [new Class(), new library.IntervalMap()];
  for (let value = 0; value < 400; value++) {
    const from = whole(6);
    const to = from + 1 + whole(3);
    for (const each of [ours, theirs]) each.add(from, to, value);
    const doomed = [from, to, whole(value + 1)];
    expect(ours.delete(...doomed)).toBe(theirs.delete(...doomed));
    const found = [];
    ours.overlapping(to, to + 2, (each) => found.push(each));
    expect(found.sort()).toEqual(
      theirs
        .overlapping(to, to + 2)
        .map(([, , each]) => each)
        .sort(),
    );
  }
});
