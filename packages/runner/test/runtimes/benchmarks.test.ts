import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { subjectBenchmark } from '../../dist/engine/benchmarks.js';
import { Workspace } from '../../dist/engine/workspace.js';
import { advisor } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { BROWSERS, onEach } from './installed.js';

onEach(['bun', 'deno', 'chromium'], 'measures the tasks of a tinybench file', async (name) => {
  const cwd = project({
    'sum.bench.ts': `import { Bench } from 'tinybench';
      const list: number[] = [1, 2, 3];
      await new Bench().add('sum', () => list.reduce((a, b) => a + b)).run();`,
  });
  const { stdout, stderr } = await advisor(cwd, 'bench', '--runtime', name, '--rounds', '1', '--format', 'json');
  expect(JSON.parse(stdout).benchmarks, stderr).toMatchObject([{ id: 'sum', reason: null, runtime: { name } }]);
});

onEach(['bun'], 'fails a check that Node passes, and is named for it', async () => {
  const subject = (body) => `export default { id: 'job', run() { ${body} } };`;
  const cwd = project({ 'job.bench.mjs': subject('return 1;') });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd });
  for (const args of ['init -q', 'add .', 'commit -qm base']) git(...args.split(' '));
  writeFileSync(join(cwd, 'job.bench.mjs'), subject(`if (globalThis.Bun) throw new Error('no'); return 1;`));
  const flags = ['--against', 'HEAD', '--runtime', 'node,bun', '--rounds', '1', '--format', 'json'];
  const { stdout, code } = await advisor(cwd, 'check', 'job.bench.mjs', ...flags);
  const broken = JSON.parse(stdout).changes.filter(({ verdict }) => verdict === 'broken');
  expect(broken).toMatchObject([{ candidate: 'job on Bun', runtime: { name: 'bun' } }]);
  expect(code).toBe(1);
});

onEach(BROWSERS, 'ends a frame that hangs, keeps the others, and gives each a fresh page', async (_, program) => {
  const file = join(
    project({
      'subjects.mjs': `globalThis.loads = (globalThis.loads ?? 0) + 1;
        export default [
          { id: 'hangs', setup: (n) => n, run() { for (;;); } },
          { id: 'sound', setup: (n) => n, run() { if (loads > 1 || !document.body) throw new Error('not fresh'); } },
          { id: 'node', setup: (n) => n, run: () => process.pid },
        ];`,
    }),
    'subjects.mjs',
  );
  await Workspace.use({ seed: 1, program }, async (workspace) => {
    const open = (id) =>
      subjectBenchmark(workspace, id, { file, id }).start(workspace.runtime, { index: 0, sizes: [], allowanceMs: 1e5 });
    const [hangs, sound, node] = [await open('hangs'), await open('sound'), await open('node')];
    await expect(hangs.warm([10], 1)).rejects.toMatchObject({ failure: { cause: 'silent' } });
    await hangs.close();
    expect(await sound.warm([10], 1e5)).toEqual([10]);
    await expect(node.warm([10], 1e5)).rejects.toThrow('needs Node’s APIs, which a browser lacks: it uses process');
  });
});
