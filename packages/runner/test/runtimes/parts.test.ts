// What needs no other runtime.
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { runtimeInfo } from '../../src/base/runtimes.js';
import { compareDocuments } from '../../src/commands/compare/compare.js';
import { runOutline } from '../../src/commands/run/outline.js';
import { runView } from '../../src/commands/run/view.js';
import { collectReports } from '../../src/documents/collect.js';
import { startServer } from '../../src/engine/runtimes/browser/server.js';
import { findRuntimes } from '../../src/engine/runtimes/find.js';
import { pack, unpack } from '../../src/engine/worker/packing.js';
import { portableChoice } from '../../src/questions/portable.js';
import { advisor, start } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { sample } from '../formats/samples.js';

test('a packed message comes back the same, wherever its bytes lie', () => {
  const column = Float64Array.of(1, 2.5, Number.NaN).subarray(1);
  const message = {
    $: 'object',
    a: [undefined, -Infinity, 2n ** 70n, '\ud800é'],
    b: new Map([[1, new Set([null])]]),
    column,
  };
  expect(unpack(Uint8Array.of(0, ...pack(message)).subarray(1))).toStrictEqual(message);
});

describe('--runtime', () => {
  test('takes a path, and a runtime that is named twice once', () => {
    expect(findRuntimes(['Node', process.execPath], '.').map(({ runtime }) => runtime)).toEqual([
      { name: 'node', version: process.versions.node, engine: 'V8' },
    ]);
  });

  test.each([
    ['firefx', /Did you mean "firefox"/],
    ['./missing', /there is no program at "\.\/missing"/],
    ['./notes.txt', /is not Node, Bun, Deno, Chromium or Firefox/],
  ])('refuses %s', (typed, message) => {
    expect(() => findRuntimes([typed], project({ 'notes.txt': '' }))).toThrow(message);
  });

  test('exits 2 for a missing runtime, and says how to install it', async () => {
    const { code, stderr } = await start(project(), ['run', 'job-queue', '--runtime', 'node,bun'], { PATH: '' }).ended;
    expect([code, stderr]).toEqual([2, expect.stringContaining('npm install --save-dev bun')]);
  });

  test('is not for record', async () => {
    const { code, stderr } = await advisor(project(), 'record', '--runtime', 'bun', '--', 'node', 'a.js');
    expect([code, stderr]).toEqual([2, expect.stringContaining('record works only with Node')]);
  });
});

test('the server answers only behind its path, under its own names, and shows the way there once', async ({
  onTestFinished,
}) => {
  const routes = { get: async () => ({ type: 'text/plain', body: '' }) };
  const { port, root, entrance } = await startServer({ defer: onTestFinished }, routes);
  const status = (path, host = `127.0.0.1:${port}`) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path, headers: { host } }, (r) => resolve(r.resume().statusCode)),
    );
  const { pathname } = new URL(entrance);
  expect([await status(pathname), await status(pathname)]).toEqual([302, 404]);
  expect([await status(root), await status('/'), await status(root, `example.com:${port}`)]).toEqual([200, 404, 404]);
});

/** The sample's first scenario, with these times on a runtime. The first candidate is advised, and Map is a builtin. */
function resultOn(name, times, lowerBounds = []) {
  const [result] = sample('run').scenarios;
  const candidate = result.candidates.find(({ status }) => status === 'ok');
  const size = result.targetSize;
  const candidates = Object.entries(times).map(([id, ns]) => {
    const at = {
      size,
      nsPerOp: { median: ns, low: null, high: null },
      samples: [ns],
      lowerBound: lowerBounds.includes(id),
    };
    return {
      ...candidate,
      id,
      source: id === 'Map' ? 'builtin' : 'library',
      measurements: [{ ...candidate.measurements[0], ...at }],
    };
  });
  const recommendation = { ...result.recommendation, candidate: candidates[0].id, size, undecided: [] };
  return { ...result, name: 'job', objective: 'time', runtime: runtimeInfo(name, '1'), candidates, recommendation };
}

const reportOf = (...scenarios) => ({ ...sample('run'), scenarios });

describe('the choice for several runtimes', () => {
  const results = [resultOn('node', { A: 10, B: 12, Map: 30 }), resultOn('firefox', { Map: 10, B: 15, A: 40 })];

  test('has the least worst loss, though it wins nowhere', () => {
    expect(portableChoice(results)).toMatchObject({ candidate: 'B', worstRatio: 1.5, worstOn: { name: 'firefox' } });
    const [all, ...each] = runOutline(reportOf(...results)).sections;
    expect(`${all.heading} ${all.lead}`).toBe(
      'job: B is the least bad everywhere. Its worst loss is on Firefox: about 1.5x the time of the best there.',
    );
    expect(each.map(({ heading }) => heading)).toEqual(['job on Node: use A.', 'job on Firefox: use Map.']);
  });

  test.each([
    ['the builtin in a tie', { A: 10, Map: 20 }, { Map: 10, A: 19.5 }, [], 'Map'],
    ['none that was not measured on all', { A: 10, Map: 90 }, { Map: 10 }, [], 'Map'],
    ['none whose loss may be greater', { A: 10, Map: 90 }, { Map: 10, A: 31 }, ['A'], 'Map'],
    ['nothing, if no candidate ran on all', { A: 10 }, { Map: 10 }, [], undefined],
  ])('is %s', (_, node, bun, lowerBounds, expected) => {
    expect(portableChoice([resultOn('node', node), resultOn('bun', bun, lowerBounds)])?.candidate).toBe(expected);
  });
});

describe('two runtimes are never mixed', () => {
  const [node, bun] = [resultOn('node', { A: 10 }), resultOn('bun', { A: 900 })];
  const compare = (base, head) => compareDocuments({ label: 'a', document: base }, { label: 'b', document: head });

  test('by compare', () => {
    const apart = compare(reportOf(node), reportOf(bun));
    expect([apart.outcome, apart.changes]).toEqual(['nothing-compared', []]);
    expect(apart.warnings[0]).toMatch(/^Bun is not compared, as only b was measured on it/);
    const times = compare(reportOf(node, bun), reportOf(bun, node)).changes.filter(({ metric }) => metric === 'time');
    expect(times.map(({ scenario, base, head }) => [scenario, base, head]).sort()).toEqual([
      ['job on Bun', 900, 900],
      ['job', 10, 10],
    ]);
  });

  test('in a history or a dashboard', () => {
    const later = { ...reportOf(bun), createdAt: '2099-01-01T00:00:00Z' };
    const folder = project({ 'a.json': JSON.stringify(reportOf(node)), 'b.json': JSON.stringify(later) });
    const [{ sources }] = collectReports([folder], folder, () => {}).histories;
    expect(sources.map(({ name }) => name)).toEqual(['job on Bun', 'job']);
    expect(JSON.stringify(runView.series(later))).toContain('job on Bun/A/');
  });
});
