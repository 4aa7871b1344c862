import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { loadScenarios, scenarioFromObject } from '../../src/scenario/index.js';
import { load, MAP, refusal } from './folder.js';

const V1 = fileURLToPath(new URL('../fixtures/scenarios/v1', import.meta.url));

describe('version 1', () => {
  test.each([
    ['every-field.yaml', 16],
    ['every-field.json', 16],
  ])('%s keeps its meaning', (file, line) => {
    expect(loadScenarios([file], {}, V1)).toEqual([
      {
        name: 'order-book',
        description: 'Price levels come and go',
        kind: 'map',
        keys: 'float',
        trace: null,
        freshKeys: false,
        values: 'int',
        ttl: null,
        access: 'zipf',
        hitRate: 0.8,
        sizes: [100, 1000, 10_000, 100_000],
        target: 10_000,
        operations: { get: 0.6, set: 0.15, delete: 0.15, range: 0.1 },
        phases: null,
        rangeLength: 25,
        requires: ['sorted'],
        objective: 'worst-pause',
        current: 'Map',
        candidates: [join(V1, 'my-map.mjs')],
        expect: { candidate: 'OrderedMap', complexity: 'O(log n)' },
        threshold: 0.1,
        places: { current: `${file}:${line}`, candidates: `${file}:${line + 1}`, expect: `${file}:${line + 2}` },
        warnings: [],
      },
    ]);
  });

  test('phases.yaml keeps its meaning', () => {
    expect(loadScenarios(['phases.yaml'], {}, V1)[0]).toMatchObject({
      name: 'phases',
      keys: 'int',
      trace: { distinct: [17, -4, 9000], order: Int32Array.of(0, 1, 0, 2) },
      operations: null,
      phases: [
        { operations: { set: 1 }, count: { perElement: 1, fixed: 0 } },
        { operations: { get: 0.75, has: 0.25 }, count: { perElement: 20, fixed: 5 } },
      ],
    });
  });
});

describe('files as people write them', () => {
  const CLEAN = 'kind: map\nhitRate: 0.5\nsizes: [100, 10000]\noperations: { get: 80, deleteFirst: 20 }\n';
  const meaning = (text: string | Buffer) => ({ ...load(text), places: null });

  test.each([
    ['a mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['capitals', CLEAN.toUpperCase()],
    ['other separators', CLEAN.replace('hitRate', 'hit_rate').replace('deleteFirst', 'delete-first')],
    ['percentages', CLEAN.replace(/0\.5/, '50%').replace(/[28]0\b/g, '$&%')],
    ['a decimal comma', CLEAN.replace('0.5', '0,5')],
    ['sizes out of order and twice', CLEAN.replace('[100, 10000]', '["10,000", 1e2, 10k, 10_000]')],
    ['sizes without brackets', CLEAN.replace('[100, 10000]', '100, 10k')],
    ['no spaces after colons', CLEAN.replace('get: 80, deleteFirst: 20', 'get:80,deleteFirst:20')],
    ['a list of weights, one zero', CLEAN.replace(/\{.*/, '\n  - deleteFirst: 1\n  - get: 4\n  - has: 0')],
    ['a code fence', `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
    [
      'JSON with tabs and comments',
      '// mine\n{\n\t"kind":"map","hitRate":0.5,\n\t"sizes":[100,10000],\n\t"operations":{"get":80,"deleteFirst":20},\n}',
    ],
  ])('%s changes nothing', (_, text) => expect(meaning(text)).toEqual(meaning(CLEAN)));

  test('defaults fill what is left out', () => {
    expect(load(MAP)).toMatchObject({
      name: 'q',
      keys: 'int',
      access: 'uniform',
      hitRate: 0.9,
      sizes: [10, 100, 1000, 10_000, 100_000],
      target: 100_000,
      rangeLength: 10,
      objective: 'time',
    });
  });

  test('a name stays as typed', () => expect(load(`${MAP}name: 007`).name).toBe('007'));

  test('a target joins the sizes', () => {
    expect(load(`${MAP}sizes: [10, 1k]\ntarget: 50`)).toMatchObject({ sizes: [10, 50, 1000], target: 50 });
  });

  test('aliases and merges repeat a mix', () => {
    const { phases } = load(
      'kind: map\nphases:\n- { operations: &a { get: 1 }, count: n/2 }\n- { operations: { <<: *a, set: 3 }, count: 1k }',
    );
    expect(phases).toEqual([
      { operations: { get: 1 }, count: { perElement: 0.5, fixed: 0 } },
      { operations: { get: 0.25, set: 0.75 }, count: { perElement: 0, fixed: 1000 } },
    ]);
  });

  test.each([
    ['O(logn)', 'O(log n)'],
    ['o(log(N))', 'O(log n)'],
    ['O(n²)', 'O(n^2)'],
    ['O(n*lg n)', 'O(n log n)'],
    ['O(√n)', 'O(sqrt n)'],
    ['constant', 'O(1)'],
  ])('%s is %s', (typed, complexity) => {
    expect(load(`${MAP}expect: { complexity: ${typed} }`).expect).toEqual({ candidate: null, complexity });
  });

  test('doubtful input is read with a warning', () => {
    expect(load('kind: map\nsizes: [20,500]\noperations: { get: 80%, set: 10% }').warnings).toEqual([
      'q.yaml:2: 20,500 was read as 20 and 500. For one number, write 20500.',
      'q.yaml:3: the weights add up to 90%, and were scaled to 100%.',
    ]);
  });
});

describe('refusals name the line and the mend', () => {
  const check = (text: string, line: number, cause: string) => {
    const message = refusal(() => load(text));
    expect(message).toMatch(new RegExp(`^q\\.yaml:${line}: `));
    expect(message).toContain(cause);
  };

  test.each([
    ['hitrat: 1', 'Did you mean "hitRate"?'],
    ['__proto__: 1', '"__proto__" is not a field'],
    ['set: 1', 'indent it under "operations"'],
    ['kind: set', 'given twice'],
    ['Kind: set', 'given twice'],
    ['access: zipff', 'Did you mean "zipf"?'],
    ['keys: words.txt', '--keys-file'],
    ['keys: { file: gone.txt }', 'no key file gone.txt'],
    ['keys: { file: a, colum: b }', 'Did you mean "column"?'],
    ['sizes: [10,000]', 'commas separate the items'],
    ['sizes: [10, 2,500]', 'commas separate the items'],
    ['sizes: [1.000]', 'may group thousands'],
    ['sizes: [16777217]', 'limit of 2^24'],
    ['sizes: [0]', 'too small'],
    ['sizes: []', 'no sizes'],
    ['hitRate: 90', 'Did you mean 90%?'],
    ['requires: [sorted, insertion-order]', 'Keep one'],
    ['requires: [contiguous]', 'does not apply to a map'],
    ['keys: object\nrequires: [sorted]', 'object keys have no order'],
    ['candidates: [./gone.ts]', 'no candidate module'],
    ['expect: {}', 'is empty'],
    ['expect: { complexity: O(2^n) }', 'Choose from: O(1)'],
    ['schemaVersion: 2\nnewField: 1', 'Update container-advisor'],
    ['phases: [{ operations: { get: 1 }, count: n }]', 'Keep one'],
    ['---\nkind: set', 'second document'],
    ['name: "a\\eb"', 'a\\u001bb'],
  ])('%j: %s', (line, cause) => check(MAP + line, 3, cause));

  test.each([
    ['sequence', 'operations: { dequeue: 1 }', '"dequeue" is not an operation of a sequence. Did you mean "shift"?'],
    ['set', 'operations: { contains: 1 }', 'Did you mean "has"?'],
    ['sequence', 'operations: { contains: 1 }', 'Did you mean "includes"?'],
    ['map', 'operations: { __proto__: 1 }', 'not an operation'],
    ['map', 'operations: { get: 1, GET: 2 }', 'given twice'],
    ['map', 'operations: { get: 80%, set: 20 }', 'on all of them or on none'],
    ['map', 'operations: { get: 0,8, set: 0,2 }', 'a comma ends the value'],
    ['map', 'operations: { get: 0 }', 'no operation has a weight above 0'],
    ['map', 'operations: { get: -1 }', 'negative'],
    ['map', 'operations: { get: 1', 'brackets'],
    ['map', 'keys: object\noperations: { floor: 1 }', '"floor" needs'],
    ['sequence', 'keys: string\noperations: { push: 1 }', 'has no keys'],
    ['cache', 'hitRate: 0\noperations: { get: 1 }', 'too low'],
    ['map', 'phases: [{ count: n }]', '"operations" is missing'],
    ['map', 'phases: [{ operations: { get: 1 }, count: n^2 }]', 'such as 20n'],
    ['map', 'phases: [{ operations: { get: 1 }, count: 672n }]', 'limit of 2^26'],
  ])('a %s with %j: %s', (kind, line, cause) => check(`kind: ${kind}\n${line}`, 2, cause));

  test('an item of a block list has its own line', () => {
    check('kind: map\nphases:\n  - count: n\n    operations:\n      get: 1\n      sett: 1', 6, 'Did you mean "set"?');
  });

  test('the limits hold', () => {
    expect(load(`${MAP}sizes: [2^24]`).sizes).toEqual([2 ** 24]);
    expect(refusal(() => load(MAP + '#'.repeat(2 ** 20)))).toContain('limit of 1 MiB');
    const nested = (levels: number) => `${MAP}name: ${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}`;
    check(nested(32), 3, 'cannot be a list');
    check(nested(33), 3, 'more than 32 levels');
    check(nested(100_000), 3, 'more than 32 levels');
    check('a: &a [*a]', 1, 'more than 32 levels');
    const doubling = Array.from({ length: 25 }, (_, i) => `&a${i + 1} [*a${i}, *a${i}]`);
    check(`a: [&a0 x, ${doubling.join(', ')}]`, 1, 'aliases expand');
  });
});

describe('scenarioFromObject', () => {
  test('reads numbers and their spellings', () => {
    const input = { kind: 'set', sizes: [10, '1k'], operations: { has: 3, add: '1', delete: undefined } } as const;
    expect(scenarioFromObject(input, V1)).toMatchObject({
      name: 'set',
      sizes: [10, 1000],
      operations: { add: 0.25, has: 0.75 },
    });
  });

  test('names the property that is wrong', () => {
    const message = refusal(() => scenarioFromObject({ kind: 'set', sizes: [10, 0.5], operations: { has: 1 } }, V1));
    expect(message).toMatch(/^scenario\.sizes\[1\]: "0.5" is not a whole number/);
  });
});
