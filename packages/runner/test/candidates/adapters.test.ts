import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/base/random.js';
import { ACCESS_PATTERNS } from '../../src/base/vocabulary.js';
import { inabilityOf, shortcomingOf } from '../../src/candidates/eligibility.js';
import { implementationAt } from '../../src/candidates/implementation.js';
import { standardCandidates } from '../../src/candidates/registry.js';
import { purposeOf } from '../../src/engine/candidates.js';
import { generateTape } from '../../src/kinds/generate.js';
import { FILLING_OPERATION, KEYED_KINDS, KIND_NAMES, KINDS, OPERATIONS } from '../../src/kinds/kinds.js';
import {
  keyTypesOf,
  mixOf,
  phaseOf,
  pick,
  randomMix,
  scenarioOf,
  suits,
  traceOf,
  valueTypesOf,
} from '../workload/scenarios.js';
import { judgeFor } from './replay.js';

const ROWS = 400;
const twice = (keys) => traceOf([...keys, ...keys.toReversed(), keys[0], keys[0]]);
const FILES = [
  {
    keys: 'string',
    trace: twice(['__proto__', '007', '7', '', 'é', '日本', '😀', '\uffff', 'constructor', '-0', 'a,b']),
  },
  { keys: 'int', trace: twice([5, 0, -1, 2 ** 31 - 1, -(2 ** 31), 7, 2 ** 30, -7]) },
  { keys: 'float', trace: twice([0.5, 0, -1.25, 1e21, 1e-7, 2 ** 53, 3, -1e300]) },
];

/** Replays the scenario on every candidate that would be timed on it. */
async function check(scenario, wanted: number) {
  const size = Math.min(wanted, scenario.trace?.distinct.length ?? Infinity);
  const purpose = purposeOf(scenario);
  const judge = await judgeFor(generateTape(scenario, size, 1, ROWS), ROWS);
  const runners = (await standardCandidates(purpose)).filter(
    (info) => !inabilityOf(info, purpose) && (!shortcomingOf(info, purpose) || info.emulated.includes('iterate')),
  );
  const label = JSON.stringify({ ...scenario, trace: undefined, size });
  expect(runners.length, label).toBeGreaterThan(0);
  for (const { id, address } of runners) {
    const implementation = await implementationAt(address, purpose);
    expect(judge(implementation), `${id} in ${label}`).toBeNull();
  }
}

describe.for(KIND_NAMES)('every %s agrees with the reference model', (kind) => {
  const isKeyed = KEYED_KINDS.includes(kind);
  const keyChoices = [
    ...keyTypesOf(kind).map((keys) => ({ keys })),
    ...(isKeyed && !KINDS[kind].keyTypes ? FILES : []),
  ];
  const orders = KINDS[kind].guarantees.includes('sorted') ? [[], ['sorted'], ['insertion-order']] : [[]];
  // Reads the whole state back, so that an operation with no result of its own is checked too.
  const witness =
    { 'priority-queue': 'pop', cache: 'get', ownership: 'deref', intervals: 'overlapping' }[kind as string] ??
    'iterate';
  const fill = phaseOf({ [FILLING_OPERATION[kind]]: 1 }, 1);

  test.for(keyChoices)('with $keys keys (%#)', async (choice) => {
    const random = seededRandom(keyChoices.indexOf(choice));
    const mixes = [
      // These take the same code as strings.
      ...(['uuid', 'url', 'bigint'].includes(choice.keys) ? [] : OPERATIONS[kind]).flatMap((name) => [
        { [name]: 1 },
        mixOf({ [witness]: 1, [name]: 3 }),
      ]),
      ...Array.from({ length: isKeyed ? 12 : 60 }, () => randomMix(kind, random)),
    ];
    for (const mix of mixes) {
      if (!Object.keys(mix).every((name) => suits(choice.keys, name))) continue;
      for (const work of [{ operations: mix }, { phases: [fill, phaseOf(mix, 2), phaseOf({ [witness]: 1 }, 0.1)] }]) {
        const requires = pick(random, choice.keys === 'object' ? orders.filter(([o]) => o !== 'sorted') : orders);
        const fields = { requires, access: pick(random, ACCESS_PATTERNS), hitRate: pick(random, [0, 0.5, 0.9, 1]) };
        const ttl = KINDS[kind].canExpire ? pick(random, [null, 1, 7, 60]) : null;
        const values = pick(random, valueTypesOf(kind));
        await check(scenarioOf(kind, { ...choice, ...work, ...fields, ttl, values }), pick(random, [1, 2, 3, 20, 90]));
      }
    }
  });
});

describe.for(KIND_NAMES)('a wrong %s is caught', (kind) => {
  const SILENT = {
    sequence: ['push', 'unshift', 'setAt', 'insertAt', 'removeHandle', 'sort'],
    'priority-queue': ['push', 'updatePriority', 'remove'],
    cache: ['set', 'delete'],
    ownership: ['create', 'share', 'release'],
  }[kind as string] ?? ['add', 'set', 'update'];

  async function setUp(weights, values = 'int') {
    const scenario = scenarioOf(kind, { operations: mixOf(weights), hitRate: 0.5, values });
    const purpose = purposeOf(scenario);
    const [{ address }] = await standardCandidates(purpose);
    const right = await implementationAt(address, purpose);
    const judge = await judgeFor(generateTape(scenario, 20, 1, ROWS), ROWS);
    expect(judge(right)).toBeNull();
    return (name, spoil) =>
      judge({ ...right, operations: { ...right.operations, [name]: spoil(right.operations[name]) } });
  }

  test.for(OPERATIONS[kind].filter((name) => !SILENT.includes(name)))('by the result of %s', async (name) => {
    const verdictWith = await setUp({ [name]: 1 });
    const spoil =
      (right) =>
      (...args) => {
        if (name === 'union' || name === 'intersection') return args[0];
        if (KINDS[kind].operations[name].result === 'visit') {
          const visit = args.pop();
          let count = 0;
          return right(...args, (...entry) => count++ > 0 && visit(...entry));
        }
        const result = right(...args);
        return typeof result === 'boolean' ? !result : result + 1;
      };
    expect(verdictWith(name, spoil)).toBe(name);
  });

  const changes = OPERATIONS[kind].filter((name) => SILENT.includes(name) && kind !== 'ownership');
  if (changes.length === 0) return;
  test.for(changes)('by later results, when %s does nothing', async (name) => {
    const witness = { 'priority-queue': 'pop', cache: 'get', intervals: 'overlapping' }[kind as string] ?? 'iterate';
    for (const values of valueTypesOf(kind))
      expect(
        (await setUp({ [name]: 1, [witness]: 1, ...(kind === 'cache' && { set: 1 }) }, values))(name, () => () => {}),
        values,
      ).toBe(witness);
  });
});
