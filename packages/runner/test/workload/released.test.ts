import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTape } from '../../dist/engine/runtimes/node/write-tape.js';
import { loadScenarios, scenarioFromObject } from '../../dist/scenario/index.js';
import { folderWith } from '../scenario/folder.js';

function workloadIdOf(scenario) {
  const file = join(folderWith({}), 'tape');
  const digests = scenario.sizes.map((size) => writeTape(scenario, size, 1, file).digest);
  return createHash('sha256').update(digests.join()).digest('hex').slice(0, 16);
}

// Saved reports are compared by these ids.
test.for([
  ['job-queue', 'f4fea910d355358c'],
  ['build-then-query', '230bb3fde74a2f93'],
  ['dedupe', '5a973189cbfb0a8a'],
  ['duplicate-index', '4a9344e87fd4041e'],
  ['editor-buffer', '5110c9587a497dee'],
  ['leaderboard', 'c93914b70da31e89'],
  ['lru-cache', '8e14392c8cd7de4c'],
  ['order-book', 'e27d0afc04b1980b'],
  ['scheduler', '15fe9720cfb466bf'],
  ['set-algebra', 'f4704659486d7005'],
  ['shared-resources', '18fa2fcc5cc8f67a'],
  ['shortest-path', 'c169c56ab50ead0a'],
  ['signed-index', 'b8ff5d183a4d2122'],
  ['small-lookup', '31ba9f5f8522b1cb'],
  ['sparse-grid', '666223b212ef4a0d'],
  ['word-count', '28013dd6bb3271c1'],
])('%s keeps its workload', ([name, id]) => {
  expect(workloadIdOf(loadScenarios([name], {}, folderWith({}))[0])).toBe(id);
});

test('other values, keys, freshness or expiry make another workload', () => {
  const changes = [{}, { values: 'record' }, { values: 'float' }, { keys: 'url' }, { freshKeys: true }, { ttl: 50 }];
  const base = { kind: 'cache', keys: 'string', sizes: [10], operations: { getOrSet: 1 } };
  const ids = changes.map((change) => workloadIdOf(scenarioFromObject({ ...base, ...change }, '.')));
  expect(new Set(ids).size).toBe(changes.length);
});
