import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FixReport } from '#runner/index.js';
import { type Case, group, type Part, runsOf } from '../part.js';
import { CLI, PROGRAMS, RESULTS } from '../paths.js';
import { withScratchFolder } from '../scratch.js';
import { attack, INPUTS, type Tally } from './differential.js';
import { FAMILIES } from './generate.js';

interface Fixed {
  readonly plainSeconds: number;
  readonly seconds: number;
  readonly cures: readonly { readonly cure: string; readonly safe: boolean }[];
  readonly speedup: number | null;
  /** Why no patch is verified. */
  readonly reason: string;
}

const FOLDER = join(PROGRAMS, 'fix');
/** A folder for each program. Nothing in the rewriter may be changed to suit them. */
const HELD_OUT = join(FOLDER, 'held-out');
const TSX = 'tsx@4.23.16';
/** The tests use seeds below this one. */
const FIRST_SEED = 10_000;
const PROGRAMS_IN_A_RUN = 100;

/** Each has a driver of its name. `test` runs its own suite, in its folder. */
const PACKAGES: readonly { name: string; version: string; needs?: readonly string[]; test: string }[] = [
  { name: 'uniqs', version: '2.0.0', test: 'node test.js' },
  { name: 'intersect', version: '1.0.1', needs: ['tape@5.11.0'], test: 'node test/test.js' },
  { name: 'flatten', version: '1.0.2', test: 'node test.js' },
  { name: 'freemail', version: '1.7.0', needs: ['tape@5.11.0'], test: 'node test/test.js' },
  {
    name: 'fluent-json-schema',
    version: '5.0.0',
    needs: ['ajv@8.17.1', 'ajv-formats@3.0.1', 'lodash.merge@4.6.2'],
    test: 'node --test src/*.test.js',
  },
];

/** `program` is what follows `node`. */
function runFix(program: readonly string[], cwd: string, flags: readonly string[] = []): Fixed {
  const start = performance.now();
  const args = [CLI, 'fix', '--format', 'json', ...flags, '--', process.execPath, ...program];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`fix failed on ${program.at(-1)}:\n${stderr}`);
  const report: FixReport = JSON.parse(stdout);
  return {
    plainSeconds: report.program.elapsedMs / 1000,
    seconds: (performance.now() - start) / 1000,
    cures: report.fixes.flatMap(({ status, cure, safe }) => (status === 'verified' ? { cure: cure!, safe } : [])),
    speedup: report.speedup?.value ?? null,
    reason: report.fixes[0]?.reason ?? 'No line was found.',
  };
}

/** Gives the folder that has the packages and their drivers. It is kept, so that only the first slice installs. */
function install(): string {
  const folder = join(RESULTS, 'fix-packages');
  // With a .git folder of its own it is the project, and the repository around it is not copied.
  mkdirSync(join(folder, '.git'), { recursive: true });
  cpSync(join(FOLDER, 'packages'), folder, { recursive: true });
  cpSync(join(FOLDER, 'data.cjs'), join(folder, 'data.cjs'));
  const specs = [
    TSX,
    ...new Set(PACKAGES.flatMap(({ name, version, needs = [] }) => [`${name}@${version}`, ...needs])),
  ];
  const stamp = join(folder, 'installed.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === specs.join()) return folder;
  writeFileSync(join(folder, 'package.json'), '{}');
  const args = ['install', '--prefix', '.', '--silent', '--no-audit', '--no-fund', '--ignore-scripts', ...specs];
  const { status } = spawnSync('npm', args, { cwd: folder, stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) throw new Error('npm could not install the packages.');
  writeFileSync(stamp, specs.join());
  return folder;
}

function fixHeldOut(name: string): Promise<Fixed> {
  return withScratchFolder((folder) => {
    cpSync(join(HELD_OUT, name), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    const main = readdirSync(folder).find((file) => file.startsWith('main.'))!;
    if (!main.endsWith('.ts')) return runFix([main], folder);
    const tsx = createRequire(join(install(), 'package.json')).resolve('tsx');
    return runFix(['--import', pathToFileURL(tsx).href, main], folder);
  });
}

function cases(): Case<Fixed | Tally>[] {
  const programs = readdirSync(FOLDER).filter((name) => /js$/.test(name) && name !== 'data.cjs');
  return [
    ...programs.map((program) => ({
      name: `programs/${program}`,
      runs: 1,
      measure: () =>
        withScratchFolder((folder) => {
          for (const name of [program, 'data.cjs']) cpSync(join(FOLDER, name), join(folder, name));
          writeFileSync(join(folder, 'package.json'), '{}');
          return runFix([program], folder);
        }),
    })),
    ...readdirSync(HELD_OUT).map((name) => ({ name: `held-out/${name}`, runs: 1, measure: () => fixHeldOut(name) })),
    ...PACKAGES.map(({ name, test }) => ({
      name: `packages/${name}`,
      runs: 1,
      measure: () => runFix([`${name}.cjs`], install(), ['--test', `cd node_modules/${name} && ${test}`]),
    })),
    ...(Object.keys(FAMILIES) as (keyof typeof FAMILIES)[]).map((family) => ({
      name: `generated/${family}`,
      runs: 5,
      measure: (run: number) => attack(family, FIRST_SEED + (run - 1) * PROGRAMS_IN_A_RUN, PROGRAMS_IN_A_RUN),
    })),
  ];
}

export const fix: Part<Fixed | Tally> = {
  question: 'How often does fix give a verified patch, and is a safe one ever wrong?',
  cases,
  report(measured, figures) {
    const [heldOut, programs, packages] = ['held-out', 'programs', 'packages'].map((name) =>
      runsOf(group<Fixed>(measured, name)),
    );
    const isPatched = ({ cures }: Fixed): boolean => cures.length > 0;
    const isSafe = ({ cures }: Fixed): boolean => cures.every(({ safe }) => safe);
    const explain = ({ name, reason }: Fixed & { name: string }): string => `${name}: ${reason}`;
    const rowOf = (each: Fixed & { name: string }): string[] => [
      `\`${each.name}\``,
      each.cures.map(({ cure }) => cure).join(', ') || `none. ${each.reason}`,
      isPatched(each) ? (isSafe(each) ? 'yes' : 'no') : '',
      each.speedup === null ? '' : `${each.speedup.toFixed(1)}x`,
      `${each.plainSeconds.toFixed(1)} s`,
      `${each.seconds.toFixed(0)} s`,
    ];
    const columns = ['Verified patch', 'Safe', 'Gain', 'The program takes', '`fix` takes'];
    figures.table(['Held-out program', ...columns], heldOut.map(rowOf));
    figures.table(['Other program, or package', ...columns], [...programs, ...packages].map(rowOf));
    for (const [label, own] of [
      ['Held-out', heldOut],
      ['Other', programs],
    ] as const) {
      figures.count(`${label} programs with a verified patch`, own, isPatched, { atLeast: 0.8, explain });
      figures.count(`${label} programs whose patches are all safe, of those`, own.filter(isPatched), isSafe, {
        atLeast: 0.5,
      });
    }
    figures.count('Packages that are patched, and pass their own tests', packages, isPatched, { atLeast: 1, explain });
    const slow = [...heldOut, ...programs, ...packages].find(
      ({ plainSeconds, seconds }) => plainSeconds <= 1 && seconds > 60,
    );
    figures.require(slow === undefined, `${slow?.name} takes fix over a minute`);

    const tallies = runsOf(group<Tally>(measured, 'generated'));
    if (tallies.length === 0) return;
    const sum = (field: 'safe' | 'unsafe' | 'unsafeAndChanged'): number =>
      tallies.reduce((total, tally) => total + tally[field], 0);
    const wrong = tallies.flatMap((tally) => tally.wrong);
    figures.value(
      `Safe patches of generated programs that changed a result, on ${INPUTS} inputs each`,
      `${wrong.length} of ${sum('safe')}`,
    );
    figures.value('Unsafe patches that were seen to change one', `${sum('unsafeAndChanged')} of ${sum('unsafe')}`);
    figures.notes.push(...wrong);
    figures.require(wrong.length === 0, 'A safe patch changed a result');
  },
};
