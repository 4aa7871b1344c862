import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const BUILT = fileURLToPath(new URL('../../dist/esm/hashed/index.js', import.meta.url));

const CONSUMER = `
import { BitSet, HashMap, HashMultiMap, HashSet, IntHashMap, IntHashSet, LinkedHashMap, LruCache, stringKeys, tupleKeys }
  from ${JSON.stringify(BUILT)};
export const maps: Map<number, string>[] = [
  new HashMap<number, string>(), new IntHashMap<string>(), new LinkedHashMap<number, string>(), new LruCache<number, string>(1),
];
export const sets: Set<number>[] = [new HashSet<number>(), new IntHashSet(), new BitSet()];
export const groups: Map<number[], string[]> = HashMap.groupBy(['a'], (word) => [word.length], tupleKeys);
export const readonly: ReadonlySet<number> = new IntHashSet();
export const grid: Map<[number, number], string> = new HashMap([], tupleKeys);
export const words: Map<string, number> = new HashMap([['a', 1]], { ...stringKeys, capacity: 9 });
export const all: number[] = new HashMultiMap([['a', 1]]).getAll('a');
export const cells: Set<[number, number]> = new HashSet<[number, number]>([], tupleKeys);
new HashMap([], tupleKeys).set([1, 2], 'a');
new HashSet([], { hash: (point: { x: number }) => point.x }).add({ x: 1 });
// @ts-expect-error
new HashMap<number, string>([], stringKeys);
`;

test.each(['es2022', 'esnext'])('maps and sets are assignable to Map and Set under lib %s', (lib) => {
  const folder = mkdtempSync(join(tmpdir(), 'hashed-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', lib: [lib], types: [] };
  writeFileSync(join(folder, 'consumer.mts'), CONSUMER);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { stdout, status } = spawnSync(process.execPath, [TSC, '-p', folder], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
