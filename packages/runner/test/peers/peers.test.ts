import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { inabilityOf } from '../../dist/candidates/eligibility.js';
import { findPeers } from '../../dist/candidates/peers/find.js';
import { PEER_PACKAGES } from '../../dist/candidates/peers/peer.js';
import { catalogue } from '../../dist/commands/list/catalogue.js';
import { purposeOf } from '../../dist/engine/candidates.js';
import { useHost } from '../../dist/engine/worker/host.js';
import { loadCandidate, Player } from '../../dist/engine/worker/player.js';
import { run } from '../../dist/index.js';
import { generateTape } from '../../dist/kinds/generate.js';
import { KEYED_KINDS, KIND_NAMES } from '../../dist/kinds/kinds.js';
import { scenarioFromObject } from '../../dist/scenario/index.js';
import { keyTypesOf, suits, valueTypesOf } from '../workload/scenarios.js';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'peers-'));
afterAll(() => rmSync(scratch, { recursive: true }));

useHost({ now: () => 0, placeOf: () => undefined });

const purposeFor = (kind, keys = 'int') => ({ kind, keys, operations: [], requires: [] });
const peers = (await Promise.all(KIND_NAMES.map((kind) => findPeers(purposeFor(kind), root)))).flatMap(
  ({ candidates }) => candidates,
);

/** A project whose packages are links to the real ones, or made of the given files. */
function project(packages) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  mkdirSync(join(folder, 'node_modules'));
  for (const [name, files] of Object.entries(packages)) {
    const place = join(folder, 'node_modules', name);
    mkdirSync(dirname(place), { recursive: true });
    if (files === 'real') symlinkSync(join(root, 'node_modules', name), place, 'junction');
    else {
      mkdirSync(place);
      for (const [file, text] of Object.entries(files)) writeFileSync(join(place, file), text);
    }
  }
  return folder;
}

async function replay(peer, fields, size) {
  const scenario = scenarioFromObject({ kind: peer.kind, sizes: [size], ...fields }, root);
  const purpose = purposeOf(scenario);
  const info = (await findPeers(purpose, root)).candidates.find(({ id }) => id === peer.id);
  expect(inabilityOf(info, purpose)).toBeNull();
  const player = new Player(
    await loadCandidate({ address: info.address, purpose }),
    generateTape(scenario, size, 7, 3000),
  );
  const end = Math.min(player.tape.length, 3000);
  player.rewind(Infinity);
  player.checked(() => player.advance(end));
  expect(end).toBeGreaterThan(0);
  expect(player.checksum).toBe(player.tape.checksums[end]);
}

describe.each(peers.map((peer) => [peer.id, peer.kind, peer]))('%s as a %s', (_id, kind, peer) => {
  const mixOf = (names) => Object.fromEntries(names.map((name) => [name, 1]));
  const hasKeys = KEYED_KINDS.includes(kind);

  // Its sort moves values between nodes, so it claims to sort only where no handle is used.
  const mixes = peer.id === 'js-sdsl/LinkList' ? ['sort', 'removeHandle'] : [undefined];

  test.each(mixes)(
    'gives the answers of the reference model, for every operation and key type that it claims',
    async (leftOut) => {
      const operations = peer.operations.filter((name) => name !== leftOut);
      for (const keys of hasKeys ? keyTypesOf(kind).filter((type) => peer.keys.includes(type)) : [undefined]) {
        const possible = operations.filter((name) => suits(keys, name));
        await replay(peer, { keys, phases: [{ operations: mixOf(possible), count: 2000 }] }, 150);
      }
      const [keys] = peer.keys;
      const all = mixOf(operations.filter((name) => suits(keys, name)));
      for (const values of valueTypesOf(kind).filter((type) => peer.values.includes(type))) {
        await replay(peer, { keys, values, operations: all }, 150);
        if (kind === 'priority-queue')
          await replay(peer, { values, operations: mixOf(['push', 'pop', 'peek', 'pushPop']) }, 150);
      }
      if (peer.expires) for (const ttl of [1, 300]) await replay(peer, { ttl, operations: all }, 150);
    },
  );

  const orders = hasKeys ? peer.guarantees : [];
  test.each(orders)('iterates in the order that it promises: %s', (order) =>
    replay(
      peer,
      {
        keys: peer.keys[0],
        requires: [order],
        operations: mixOf([kind.endsWith('map') ? 'set' : 'add', 'delete', 'iterate']),
      },
      50,
    ),
  );
});

test('every package has a candidate, and is tested at a version of its series', () => {
  const { devDependencies, dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const { name, series } of PEER_PACKAGES) {
    expect(peers.some(({ id }) => id.startsWith(`${name}/`))).toBe(true);
    expect(devDependencies[name].startsWith(`${series}.`)).toBe(true);
    expect(dependencies).not.toHaveProperty(name);
  }
});

test('every snippet runs as pasted', () => {
  const folder = project(Object.fromEntries(PEER_PACKAGES.map(({ name }) => [name, 'real'])));
  for (const [index, { snippet }] of peers.entries()) writeFileSync(join(folder, `${index}.mjs`), snippet);
  writeFileSync(join(folder, 'all.mjs'), `${peers.map((_, i) => `import './${i}.mjs';`).join('')}console.log('ran');`);
  expect(execFileSync(process.execPath, ['all.mjs'], { cwd: folder, encoding: 'utf8' })).toBe('ran\n');
});

describe('in a project', () => {
  const heap = { kind: 'priority-queue', operations: { push: 1, pop: 1 }, sizes: [20] };
  const quick = { budget: '20s', rounds: 1, peers: true };

  test('an ES-module peer is measured, a broken one fails alone, and the rest are skipped with one command', async () => {
    const cwd = project({
      flatqueue: 'real',
      fastpriorityqueue: { 'package.json': '{ "version": "0.8.1" }', 'index.js': 'process.exit(9);' },
      mnemonist: { 'package.json': '{ "version": "0.4.0" }', 'heap.js': 'process.exit(9);' },
    });
    const warnings = [];
    const only = ['flatqueue/FlatQueue', 'fastpriorityqueue/FastPriorityQueue'];
    const report = await run(heap, { ...quick, cwd, only, onWarning: (message) => warnings.push(message) });
    const outcomes = report.scenarios[0].candidates.map(({ id, source, status }) => `${id} ${source} ${status}`);
    expect(outcomes.sort()).toEqual([`${only[1]} npm failed`, `${only[0]} npm ok`]);
    expect(warnings).toContain(
      '--peers skips js-sdsl (not installed), mnemonist (version "0.4.0", not 0.40.x). ' +
        'Install with: npm install --save-dev js-sdsl@4.4 mnemonist@0.40',
    );
  });

  test('a package without its files or with a bad manifest is skipped', async () => {
    const cwd = project({ denque: { 'package.json': '{ "version": "2.1.0" }' }, yallist: { 'package.json': '{' } });
    const { candidates, skipped } = await findPeers(purposeFor('sequence'), cwd);
    expect(candidates).toEqual([]);
    expect(skipped.filter(({ problem }) => problem === 'damaged').map(({ name }) => name)).toEqual([
      'denque',
      'yallist',
    ]);
  });

  test('naming a peer without --peers says what is missing', async () => {
    await expect(run(heap, { only: ['flatqueue/FlatQueue'] })).rejects.toThrow(/need --peers.*flatqueue@3/);
  });

  test('the catalogue lists installed and missing peers, from a subfolder too', async () => {
    const entries = await catalogue(join(project({ denque: 'real' }), 'src'));
    const installOf = (wanted) => entries.find(({ id }) => id === wanted).install;
    expect(installOf('denque/Denque')).toBeNull();
    expect(installOf('yallist/Yallist')).toBe('npm install --save-dev yallist@5');
  });
});
