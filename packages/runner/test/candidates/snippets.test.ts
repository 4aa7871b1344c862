import { expect, test } from 'vitest';
import * as library from '#containers';
import { inabilityOf } from '../../src/candidates/eligibility.js';
import { libraryPackageIn } from '../../src/candidates/installed.js';
import { standardCandidates } from '../../src/candidates/registry.js';
import { catalogue } from '../../src/commands/list/catalogue.js';
import { findCandidates } from '../../src/engine/candidates.js';
import { FILLING_OPERATION, KEYED_KINDS, KIND_NAMES, OPERATIONS } from '../../src/kinds/kinds.js';
import { scenarioFromObject } from '../../src/scenario/index.js';
import { folderWith } from '../scenario/folder.js';
import { keyTypesOf, suits, valueTypesOf } from '../workload/scenarios.js';

const KEYS = {
  int: -3,
  'dense-int': 3,
  float: 0.5,
  string: 'a',
  pair: [1, 2],
  object: {},
  uuid: 'b',
  url: 'c',
  bigint: 1n,
  date: new Date(0),
};
/** A usage line in words starts with two of them, where code has punctuation or a keyword. */
const isProse = (line: string) => /^(?!const |new |delete )[a-z]+ [a-z]+/.test(line);

function execute(code: string, key: unknown) {
  const body = code.replace(/^import (\{.*\}) from 'container-advisor\/containers';/m, 'const $1 = library;');
  const names = {
    library,
    key,
    from: key,
    to: key,
    value: 1,
    item: 1,
    priority: 1,
    i: 0,
    entry: {},
    point: key,
    x: 1,
    y: 2,
    text: 'a',
    next: () => 1,
    visit: () => {},
  };
  return new Function(...Object.keys(names), `'use strict'; { ${body} }`)(...Object.values(names));
}

test.for(KIND_NAMES)('every snippet for a %s runs as pasted, and so does each line of its usage', async (kind) => {
  let lines = 0;
  for (const keys of keyTypesOf(kind)) {
    const contents =
      keys === 'int' ? [...valueTypesOf(kind).map((values) => ({ values })), { expires: kind === 'cache' }] : [{}];
    for (const [name, content] of OPERATIONS[kind].flatMap((name) => contents.map((each) => [name, each]))) {
      if (!suits(keys, name)) continue;
      const filling = FILLING_OPERATION[kind];
      const purpose = { kind, keys, operations: [filling, name], requires: [], ...content };
      for (const info of await standardCandidates(purpose)) {
        if (inabilityOf(info, { ...purpose, operations: [name] })) continue;
        const usageOf = (operation) => new RegExp(`^// ${operation}: (.*)$`, 'm').exec(info.snippet)![1];
        const [, variable] = /^const (items|set|bag|map|index|queue|cache|owner|intervals) =/m.exec(info.snippet)!;
        const fill = info.operations.includes(filling) ? usageOf(filling) : '';
        const usage = isProse(usageOf(name)) ? '' : usageOf(name);
        const code = `${info.snippet}\nconst other = ${variable};\n${fill};\n{ ${usage}; }`;
        expect(() => execute(code, KEYS[keys]), code).not.toThrow();
        if (usage) lines++;
      }
    }
  }
  expect(lines).toBeGreaterThan(OPERATIONS[kind].length);
});

test('a pasted look-up finds an equal pair', async () => {
  for (const kind of KEYED_KINDS.filter((each) => keyTypesOf(each).includes('pair'))) {
    const [filling, reading] = [FILLING_OPERATION[kind], kind === 'cache' ? 'get' : 'has'] as const;
    const purpose = { kind, keys: 'pair', operations: [filling, reading], requires: [] } as const;
    for (const info of await standardCandidates(purpose)) {
      if (inabilityOf(info, purpose)) continue;
      const [fill, read] = info.snippet.match(/(?<=^\/\/ \w+: ).*/gm)!;
      const code = `${info.snippet}\n{ const key = [1, 2]; ${fill}; }\nconst key = [1, 2]; return ${read};`;
      expect(execute(code, undefined), code).toBeTruthy();
    }
  }
});

test('a pasted remove of a missing value removes nothing', async () => {
  const purpose = { kind: 'sequence', keys: 'int', operations: ['remove'], requires: [] } as const;
  for (const info of await standardCandidates(purpose)) {
    if (inabilityOf(info, purpose)) continue;
    const code = `${info.snippet}\nitems.push(2); { ${info.snippet.split('// remove: ')[1]}; } return items.length;`;
    expect(execute(code, undefined), code).toBe(1);
  }
});

test('every container that the library exports is in the list', async () => {
  const listed = new Set((await catalogue()).map(({ id }) => id));
  const classes = Object.entries(library).flatMap(([name, value]) => (/^class\b/.test(String(value)) ? [name] : []));
  // Base classes for the user's own resources, which the handles' adapters extend, and what serves them.
  expect(classes.filter((name) => !listed.has(name)).sort()).toEqual([
    'Emitter',
    'LeakTracker',
    'RefCounted',
    'Subscription',
    'Trackable',
  ]);
});

test.for([
  ['@container-advisor/containers', '@container-advisor/containers'],
  ['container-advisor', 'container-advisor/containers'],
])('in a project that has %s, snippets import from %s', async ([installed, specifier]) => {
  const folder = folderWith({ [`node_modules/${installed}/package.json`]: '{}' });
  const purpose = { kind: 'sequence', keys: 'int', operations: ['push'], requires: [] } as const;
  const candidates = await standardCandidates(purpose, { library: libraryPackageIn(`${folder}/src`) });
  expect(candidates.find(({ id }) => id === 'Deque').snippet).toContain(`import { Deque } from '${specifier}';`);
});

test('a specialist races where it could win, and elsewhere only when it is named', async () => {
  const racersIn = async (fields, only?) => {
    const scenario = scenarioFromObject({ kind: 'set', operations: { has: 1 }, ...fields }, '.');
    const [{ runnable }] = await findCandidates([scenario], undefined, { cwd: '.', candidates: [], only });
    return runnable.map(({ info }) => info.id).filter((id) => /:|Typed|Bit/.test(id));
  };
  expect(await racersIn({})).toEqual([]);
  expect(await racersIn({ operations: { floor: 1 } })).toEqual(['Array:sorted']);
  expect(await racersIn({ current: 'Array:sorted' })).toEqual(['Array:sorted']);
  expect(await racersIn({}, ['Array:sorted'])).toEqual(['Array:sorted']);
  expect(await racersIn({ keys: 'pair' })).toEqual(['Set:packed', 'Map:nested', 'IntHashSet:packed']);
  expect(await racersIn({ keys: 'dense-int' })).toEqual(['Array:indexed', 'TypedArray', 'TypedArray:bits', 'BitSet']);
});
