import { spawnSync } from 'node:child_process';
import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { historyEvents } from '#runner/questions/history.js';
import { withBusyCore } from '../busy.js';
import { group, type Part, runsOf } from '../part.js';
import { CLI } from '../paths.js';
import { withScratchFolder } from '../scratch.js';
import { madeUpRun, normals } from './runs.js';

interface Rendering {
  readonly runs: number;
  readonly inputBytes: number;
  readonly seconds: number;
  readonly peakBytes: number;
  readonly pageBytes: number;
}

interface Marks {
  readonly slowdown: number;
  /** The histories with a mark within two runs of the slowdown, and those with any other mark. */
  readonly found: number;
  readonly stray: number;
}

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
/** As many as there are built-in scenarios. */
const SCENARIOS = 16;
const LIMIT_S = 10;
const HISTORIES = 200;

async function render(runs: number, folder: string): Promise<Rendering> {
  const normal = normals(1);
  let inputBytes = 0;
  for (let at = 0; at < runs; at++) {
    const text = JSON.stringify(
      madeUpRun(at, { scenarios: SCENARIOS, normal, slowdown: at >= 125 ? 1.25 : 1 }),
      null,
      2,
    );
    inputBytes += text.length;
    writeFileSync(join(folder, `${at}.json`), text);
  }
  const page = join(folder, 'page.html');
  return withBusyCore(() => {
    const out = openSync(page, 'w');
    const start = performance.now();
    const args = ['--import', PEAK, CLI, 'report', folder, '--format', 'html'];
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', out, 'pipe'], encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    closeSync(out);
    if (status !== 0) throw new Error(stderr);
    return { runs, inputBytes, seconds, peakBytes: 1024 * Number(stderr), pageBytes: statSync(page).size };
  });
}

/** Histories of 60 runs, in which one candidate slows down from run 30 on. */
function marksAt(slowdown: number, seed: number): Marks {
  const normal = normals(seed);
  let [found, stray] = [0, 0];
  for (let i = 0; i < HISTORIES; i++) {
    const runs = Array.from({ length: 60 }, (_, at) =>
      madeUpRun(at, { scenarios: 1, normal, slowdown: at >= 30 ? slowdown : 1 }),
    );
    const events = historyEvents(runs.map(({ scenarios: [result], environment }) => ({ result, environment })));
    const slowed = slowdown > 1 && runs[0].scenarios[0].recommendation?.candidate;
    const right = events.filter(
      (event) => 'candidate' in event && event.candidate === slowed && Math.abs(event.after - 30) <= 2,
    );
    if (right.length > 0) found++;
    if (right.length < events.length) stray++;
  }
  return { slowdown, found, stray };
}

const mib = (bytes: number, digits = 0): string => `${(bytes / 2 ** 20).toFixed(digits)} MiB`;

export const history: Part<Marks | Rendering> = {
  question: 'Are the changes that report marks in a history real, and how long does a long history take?',
  cases: () => [
    ...[1, 1.1, 1.25, 1.5, 2].map((slowdown) => ({
      name: `marks/${slowdown}x`,
      runs: 1,
      measure: (run: number) => marksAt(slowdown, run + 1),
    })),
    ...[250, 500, 1000].map((runs) => ({
      name: `render/${runs}`,
      runs: 1,
      measure: () => withScratchFolder((folder) => render(runs, folder)),
    })),
  ],
  report(measured, figures) {
    const marks = runsOf(group<Marks>(measured, 'marks'));
    figures.table(
      ['Slowdown half-way through 60 runs', `Of ${HISTORIES} histories, marked within 2 runs`, 'With a mark elsewhere'],
      marks.map(({ slowdown, found, stray }) =>
        slowdown === 1 ? ['none', '', stray] : [`${Math.round(100 * (slowdown - 1))}%`, found, stray],
      ),
    );
    figures.require(
      marks.every(({ slowdown, stray }) => slowdown > 1 || stray <= HISTORIES / 20),
      'More than 1 in 20 unchanged histories got a mark',
    );
    const renderings = runsOf(group<Rendering>(measured, 'render'));
    figures.table(
      ['Runs', 'Read', 'Time', 'Peak memory', 'Page'],
      renderings.map(({ runs, inputBytes, seconds, peakBytes, pageBytes }) => [
        runs.toLocaleString('en-US'),
        mib(inputBytes),
        `${seconds.toFixed(1)} s`,
        mib(peakBytes),
        mib(pageBytes, 1),
      ]),
    );
    for (const { runs, seconds, peakBytes } of renderings) {
      const [least] = renderings;
      // A quarter is allowed for noise.
      const allowed = (1.25 * runs) / least.runs;
      figures.require(seconds < LIMIT_S, `${runs} runs took ${LIMIT_S} s or more`);
      figures.require(seconds <= allowed * least.seconds, 'Time grew faster than the number of runs');
      figures.require(peakBytes <= allowed * least.peakBytes, 'Memory grew faster than the number of runs');
    }
  },
};
