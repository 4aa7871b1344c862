// Installs HEAD as a user would, from a tarball and from a git URL, and tries what each install promises.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'check-install-'));
// Under `npm run`, npm's settings for this project would follow us into the others.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_(local_)?prefix$)/i.test(name)),
);

const FILES = {
  'package.json': '{ "name": "consumer", "private": true }\n',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      lib: ['es2022', 'dom'],
      types: [],
      noEmit: true,
    },
  }),
  'mine.mts': `import { defineCandidate } from 'container-advisor';
import { Deque } from 'container-advisor/containers';

export default defineCandidate({
  id: 'Mine',
  kind: 'sequence',
  create: () => new Deque<number>(),
  operations: { push: (items, value) => items.push(value), shift: (items) => items.shift() },
});
`,
  'api.mts': `import { type RunReport, run } from 'container-advisor';

const report: RunReport = await run({ kind: 'map', operations: { get: 1 }, sizes: ['1k'] }, { budget: '2s' });
export const advice: string | undefined = report.scenarios[0].recommendation?.candidate;
// @ts-expect-error: a map has no push
await run({ kind: 'map', operations: { push: 1 } });
`,
  'library.cts': `import { OrderedMap } from 'container-advisor/containers';

export const map: Map<number, string> = new OrderedMap<number, string>();
`,
  'imports.mjs':
    "import { Deque } from 'container-advisor/containers';\nconsole.log(String(new Deque([1, 2]).pop()));\n",
  'requires.cjs': "console.log(String(new (require('container-advisor/containers').Deque)([1, 2]).pop()));\n",
};

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
function run(cwd, command, ...args) {
  console.error(`$ ${[command, ...args].join(' ')}`);
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`It failed in ${cwd}:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/**
 * @param {string} name
 * @param {string} source What to give to `npm install`.
 * @param {string[]} flags
 */
function check(name, source, ...flags) {
  const project = join(scratch, name);
  mkdirSync(project);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(project, file), text);
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...flags, source);

  const briefly = ['--sizes', '100', '--rounds', '1', '--budget', '5m', '--only', 'Array,Deque,Mine'];
  const command = ['container-advisor', 'run', 'job-queue', '--candidate', 'mine.mts', '--format', 'json', ...briefly];
  /** @type {{ candidates: { id: string, status: string, reason?: string }[] }[]} */
  const [{ candidates }] = JSON.parse(run(project, 'npx', '--no-install', ...command)).scenarios;
  const measured = candidates.map(({ id, status, reason }) => (status === 'ok' ? id : `${id} (${reason})`)).join();
  if (measured !== 'Array,Deque,Mine') throw new Error(`Expected Array, Deque and Mine, but got ${measured}.`);

  for (const file of ['imports.mjs', 'requires.cjs']) {
    if (run(project, process.execPath, file).trim() !== '2') throw new Error(`${file} gave a wrong result.`);
  }
  run(root, 'npx', '--no-install', 'tsc', '-p', project);
}

try {
  const clone = join(scratch, 'clone');
  run(scratch, 'git', 'clone', '--quiet', root, clone);
  const packed = join(scratch, 'packed');
  mkdirSync(packed);
  run(join(clone, 'packages', 'runner'), 'npm', 'pack', '--pack-destination', packed);
  check('from-tarball', join(packed, readdirSync(packed)[0]));
  // npm 12 refuses git dependencies unless they are allowed.
  const allowGit = Number.parseInt(run(scratch, 'npm', '--version'), 10) >= 12 ? ['--allow-git=all'] : [];
  check('from-git', `git+${pathToFileURL(clone).href}`, ...allowGit);
  console.error('Both installs work.');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
