import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { advisor, measure } from './advisor.js';
import { project } from './project.js';

const FILES = {
  'keys.txt': 'secret-a\nsecret-bb\nsecret-a\nsecret-c\n',
  'q.yaml':
    'kind: map\nkeys: { file: keys.txt }\nsizes: [2, 1k]\noperations: { set: 1, GET: 3 }\nrequires: [sorted]\nvalues: record\n',
};

test.concurrent('--dry-run says how scenarios were understood, shows no key and saves nothing', async () => {
  const folder = project(FILES);
  const before = readdirSync(folder);
  const { code, stdout, stderr } = await advisor(folder, 'run', 'q.yaml', 'build-then-query', '--dry-run');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Sizes:? +2; 3 \(decides\)/);
  expect(stdout).toContain('get 75%, set 25%');
  expect(stdout).toMatch(/Values +record/);
  expect(stdout).toContain('keys.txt: 4 keys, 3 distinct');
  expect(stdout).toMatch(/Candidates:? .*OrderedMap/);
  expect(stdout).toMatch(/Excluded:? .*\bMap\b/);
  expect(stdout).toMatch(/Phase 1:? +1n of set 100%/);
  expect(stderr).toContain('larger sizes were cut');
  expect(stdout + stderr).not.toContain('secret');
  expect(readdirSync(folder)).toEqual(before);
});

test.concurrent.for([
  [['--current', 'Mapp'], 'Did you mean "Map"'],
  [['--format', 'json'], 'makes no report'],
])('--dry-run refuses %j', async ([flags, message]) => {
  const { code, stderr } = await advisor(project(FILES), 'run', 'q.yaml', '--dry-run', ...flags);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.concurrent("a cache's snippet has the capacity that was measured", async () => {
  const flags = ['--kind', 'cache', '--ops', 'getOrSet', '--sizes', '1200', '--only', 'LruCache', '--rounds', '1'];
  const { result } = await measure(project(), ...flags);
  expect(result.recommendation.snippet).toContain('const capacity = 1_200;');
});
