// The advisor itself, started by Bun or Deno.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { BRIEFLY, TINY_MAP } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { onEach } from './installed.js';

const BIN = join(import.meta.dirname, '../../bin/container-advisor.js');

function advisorIn({ path, runtime }, args, env = {}) {
  const TMPDIR = project();
  const run = runtime.name === 'deno' ? ['run', '--allow-all'] : [];
  const outcome = spawnSync(path, [...run, BIN, ...args], {
    cwd: project(),
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', TMPDIR, ...env },
    encoding: 'utf8',
  });
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('container-advisor'))).toEqual([]);
  return outcome;
}

const RUN = ['run', ...TINY_MAP, ...BRIEFLY, '--only', 'OrderedMap', '--format', 'json'];

onEach(['bun', 'deno'], 'measures in itself by default, and has Node count the same steps as ever', (name, program) => {
  const report = JSON.parse(advisorIn(program, [...RUN, '--runtime', `${name},node`]).stdout);
  expect(report.environment).toMatchObject({ runtime: program.runtime, node: expect.stringMatching(/^\d/) });
  const [own, node] = report.scenarios.map(({ candidates }) => candidates[0].measurements[0]);
  expect(own.stepsPerOp).toBeGreaterThan(1);
  expect(own.stepsPerOp).toBe(node.stepsPerOp);
  expect(report.scenarios[0].workloadId).toBe(report.scenarios[1].workloadId);
  expect(report.portable).toMatchObject([{ candidate: 'OrderedMap', worstRatio: 1 }]);
});

onEach(['bun', 'deno'], 'with no Node gives no steps, and names no Node', (name, program) => {
  const report = JSON.parse(advisorIn(program, RUN, { PATH: project() }).stdout);
  expect(report.environment).toMatchObject({ runtime: { name }, node: 'none', v8: 'none' });
  expect(report.scenarios[0].candidates[0].measurements[0]).toMatchObject({ stepsPerOp: null });
});
