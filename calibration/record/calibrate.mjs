// Runs `record` on published packages whose faults are known, cures each fault, and compares.
// Flags: --only a,b; --runs 3 (timings of each program); --folder DIR (keeps the installed packages for the next time).
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { median } from '../../packages/runner/dist/stats/intervals.js';
import { FAULTY, HEALTHY, SUITES } from './cases.mjs';

const RUNNER = join(import.meta.dirname, '../../packages/runner');
const options = { only: { type: 'string' }, runs: { type: 'string', default: '3' }, folder: { type: 'string' } };
const { values: flags } = parseArgs({ options, strict: false });
const chosen = (cases) => cases.filter(({ name }) => flags.only?.split(',').includes(name) ?? true);

if (flags.folder) mkdirSync(flags.folder, { recursive: true });
const folder = realpathSync(flags.folder ?? mkdtempSync(join(tmpdir(), 'record-calibration-')));
if (!flags.folder) process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function install() {
  const specs = [...FAULTY, ...HEALTHY, ...SUITES].flatMap(({ name, version, needs = [] }) => [
    `${name}@${version}`,
    ...needs,
  ]);
  const stamp = join(folder, 'installed.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === specs.join()) return;
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{}');
  const args = ['install', '--silent', '--no-audit', '--no-fund', '--ignore-scripts', ...new Set(specs)];
  const { status } = spawnSync('npm', args, { cwd: folder, stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) throw new Error('npm could not install the packages.');
  writeFileSync(stamp, specs.join());
}

function node(args, { cwd = folder, env } = {}) {
  const startedAt = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { stdout, ms: performance.now() - startedAt };
}

/** The run with the median time. */
function timed(args, settings) {
  const runs = Array.from({ length: Number(flags.runs) }, () => node(args, settings)).sort((a, b) => a.ms - b.ms);
  return runs[runs.length >> 1];
}

function recorded(args, plain, settings) {
  const out = join(folder, 'recording.json');
  rmSync(out, { force: true });
  const { stdout, ms } = node(
    [join(RUNNER, 'bin/container-advisor.js'), 'record', '--out', out, '--', process.execPath, ...args],
    settings,
  );
  const report = JSON.parse(readFileSync(out, 'utf8'));
  const { elapsedMs } = report.program;
  return { report, isSame: stdout === plain.stdout, slowdown: elapsedMs / plain.ms, afterMs: ms - elapsedMs };
}

/** The plain and the watched program, in turns. The first recording is judged; the slowdown is that of the median pair. */
function watch(args, settings) {
  const pairs = Array.from({ length: Number(flags.runs) }, () => {
    const plain = node(args, settings);
    return { plain, watched: recorded(args, plain, settings) };
  });
  return {
    plain: { stdout: pairs[0].plain.stdout, ms: median(pairs.map(({ plain }) => plain.ms)) },
    watched: {
      ...pairs[0].watched,
      isSame: pairs.every(({ watched }) => watched.isSame),
      slowdown: median(pairs.map(({ watched }) => watched.slowdown)),
    },
  };
}

function faulty({ name, version, file, faults }) {
  const args = ['drivers.cjs', name];
  const { plain, watched } = watch(args);
  const [first] = watched.report.findings;
  const path = `node_modules/${name}/${file}`;
  const fault = faults.find(({ lines }) => first?.file === path && lines.includes(first.line));
  const cure = {
    file: join(folder, path),
    patch: (fault ?? faults[0]).patch,
    library: join(RUNNER, 'dist/containers/cjs/index.js'),
  };
  const cured = timed(['--require', join(import.meta.dirname, 'cure.cjs'), ...args], {
    env: { CURE: JSON.stringify(cure) },
  });
  if (cured.stdout !== plain.stdout) throw new Error(`The cure of ${name} changes its result.`);
  const gain = plain.ms / cured.ms;
  const { low, high } = first?.speedup ?? {};
  const isInside = fault !== undefined && low <= gain && gain <= high && high <= 3 * low;
  row(
    `${name} ${version}`,
    first
      ? `\`${first.file.replace(`node_modules/${name}/`, '')}:${first.line}\`${fault ? '' : ' (wrong)'}`
      : 'none (wrong)',
    first?.pattern ?? '-',
    first ? `${Math.round(100 * first.timeShare)}%` : '-',
    low ? `${low.toFixed(1)}-${high.toFixed(1)}x` : '-',
    `${gain.toFixed(1)}x${isInside ? '' : ' (missed)'}`,
    `${watched.slowdown.toFixed(2)}x`,
  );
  return { ...watched, isFirst: fault !== undefined, isInside };
}

function healthy({ name, version }) {
  const { watched } = watch(['drivers.cjs', name]);
  const [first] = watched.report.findings;
  row(
    `${name} ${version}, healthy`,
    first ? `\`${first.file}:${first.line}\` (wrong)` : 'none',
    '-',
    '-',
    '-',
    '-',
    `${watched.slowdown.toFixed(2)}x`,
  );
  return watched;
}

function suite({ name, version, args, passed }) {
  const settings = { cwd: join(folder, 'node_modules', name) };
  const { plain, watched } = watch(args, settings);
  const {
    program,
    watched: { files },
  } = watched.report;
  console.log(
    `${name} ${version}: ${passed.exec(plain.stdout)[1]} tests pass, with ${watched.isSame ? 'the same' : 'OTHER'} output when ` +
      `watched (${files} files; ${Math.round(plain.ms)} ms plain, ${program.elapsedMs} ms watched).`,
  );
  return watched;
}

function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

function target(what, results, holds, share = 1) {
  if (results.length === 0) return;
  const count = results.filter(holds).length;
  const needed = Math.ceil(share * results.length);
  row(what, `${count} of ${results.length}`, `${needed}${count < needed ? ' (missed)' : ''}`);
  if (count < needed) process.exitCode = 1;
}

install();
copyFileSync(join(import.meta.dirname, 'drivers.cjs'), join(folder, 'drivers.cjs'));
row('Package', 'First finding', 'Pattern', 'Share', 'Stated gain', 'Real gain', 'Slowdown');
row(...Array(7).fill('---'));
const faults = chosen(FAULTY).map(faulty);
const sound = chosen(HEALTHY).map(healthy);
console.log();
const suites = chosen(SUITES).map(suite);
console.log();
row('Target', 'Result', 'Needed');
row('---', '---', '---');
target('The guilty line is the first finding', faults, ({ isFirst }) => isFirst, 0.9);
target('The real gain lies in the range, which is at most 3x wide', faults, ({ isInside }) => isInside, 0.8);
target('A healthy program has no finding', sound, ({ report }) => report.findings.length === 0);
target('The watched program takes at most 2x as long', [...faults, ...sound], ({ slowdown }) => slowdown <= 2);
target('Its output is unchanged', [...faults, ...sound], ({ isSame }) => isSame);
target('A package’s own tests pass unchanged', suites, ({ isSame }) => isSame);
if (faults.length > 0)
  console.log(
    `\nMeasuring and reporting took at most ${(Math.max(...faults.map(({ afterMs }) => afterMs)) / 1000).toFixed(1)} s more.`,
  );
