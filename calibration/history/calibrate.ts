import { spawnSync } from 'node:child_process';
import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { historyEvents } from '#runner/questions/history.js';
import { scenarioEntry } from '#runner/questions/timelines.js';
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
  readonly outputBytes: number;
}

interface Marks {
  /** The histories in which the change was marked as what it is, and those that blame the code for anything else. */
  readonly found: number;
  readonly stray: number;
}

/** What happens in 60 runs: to one candidate's time, or to that of all. */
interface Story {
  readonly text: string;
  readonly slowdown?: (at: number) => number;
  readonly busy?: (at: number) => number;
  /** Its last run at the old level, and its first at the new. */
  readonly span?: readonly [number, number];
}

const jump = (factor: number): Story => ({
  text: `A jump of ${Math.round(100 * (factor - 1))}%`,
  slowdown: (at) => (at >= 30 ? factor : 1),
  span: [29, 30],
});
const drift = (percent: number, from: number, to: number): Story => ({
  text: `${percent}% in each of ${to - from} runs`,
  slowdown: (at) => (1 + percent / 100) ** (Math.min(Math.max(at, from), to) - from),
  span: [from, to],
});
const STORIES: Readonly<Record<string, Story>> = {
  none: { text: 'Nothing' },
  'jump-10': jump(1.1),
  'jump-25': jump(1.25),
  'jump-50': jump(1.5),
  'drift-3': drift(3, 18, 42),
  'drift-0.5': drift(0.5, 0, 59),
  busy: { text: 'Everything, builtins too, jumps by 50%', busy: (at) => (at >= 30 ? 1.5 : 1) },
  'jump-then-busy': {
    ...jump(1.5),
    text: 'A jump of 50%, and of everything 15 runs later',
    busy: (at) => (at >= 45 ? 1.5 : 1),
  },
  'busy-and-jump': {
    ...jump(1.5),
    text: 'Everything jumps by 50%, and one candidate by 50% more',
    busy: (at) => (at >= 30 ? 1.5 : 1),
  },
};

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
/** As many as there are built-in scenarios. */
const SCENARIOS = 16;
const LIMIT_S = 10;
const HISTORIES = 200;
const HEAP_MB = 256;

async function render(runs: number, format: string, folder: string): Promise<Rendering> {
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
  const page = join(folder, 'output');
  return withBusyCore(() => {
    const out = openSync(page, 'w');
    const start = performance.now();
    const args = [`--max-old-space-size=${HEAP_MB}`, '--import', PEAK, CLI, 'report', folder, '--format', format];
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', out, 'pipe'], encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    closeSync(out);
    if (status !== 0) throw new Error(stderr);
    return { runs, inputBytes, seconds, peakBytes: 1024 * Number(stderr), outputBytes: statSync(page).size };
  });
}

function marksIn({ slowdown, busy, span }: Story, seed: number): Marks {
  const normal = normals(seed);
  let [found, stray] = [0, 0];
  for (let i = 0; i < HISTORIES; i++) {
    const runs = Array.from({ length: 60 }, (_, at) =>
      madeUpRun(at, { scenarios: 1, normal, slowdown: slowdown?.(at), busy: busy?.(at) }),
    );
    const events = historyEvents(runs.map((run) => scenarioEntry(run.scenarios[0], run))).filter(
      (event) => !('excuse' in event && event.excuse),
    );
    const right = events.filter((event) => {
      if (!span || !('runs' in event) || event.candidate !== runs[0].scenarios[0].recommendation?.candidate)
        return false;
      const [from, to] = span;
      if (to - from > 1) return event.runs > 1 && event.before < to && event.after > from;
      return event.before < to + 2 && event.after >= to - 2;
    });
    if (right.length > 0) found++;
    if (right.length < events.length) stray++;
  }
  return { found, stray };
}

const mib = (bytes: number, digits = 0): string => `${(bytes / 2 ** 20).toFixed(digits)} MiB`;

export const history: Part<Marks | Rendering> = {
  question: 'Are the changes that report marks in a history real, and how long does a long history take?',
  cases: () => [
    ...Object.entries(STORIES).map(([name, story]) => ({
      name: `marks/${name}`,
      runs: 1,
      measure: (run: number) => marksIn(story, run + 1),
    })),
    ...['html/250', 'html/1000', 'csv/1000'].map((name) => ({
      name: `render/${name}`,
      runs: 1,
      measure: () => withScratchFolder((folder) => render(Number(name.split('/')[1]), name.split('/')[0], folder)),
    })),
  ],
  report(measured, figures) {
    const marks = runsOf(group<Marks>(measured, 'marks'));
    figures.table(
      ['In 60 runs', `Of ${HISTORIES} histories, marked`, 'With a wrong mark'],
      marks.map(({ name, found, stray }) => [STORIES[name].text, STORIES[name].span ? found : '', stray]),
    );
    figures.require(
      marks.every(({ name, stray }) => STORIES[name].span || stray <= HISTORIES / 20),
      'More than 1 in 20 histories of unchanged code got a mark',
    );
    const renderings = runsOf(group<Rendering>(measured, 'render'));
    figures.table(
      ['Format', 'Runs', 'Read', 'Time', 'Peak memory', 'Output'],
      renderings.map(({ name, runs, inputBytes, seconds, peakBytes, outputBytes }) => [
        name.split('/')[0],
        runs.toLocaleString('en-US'),
        mib(inputBytes),
        `${seconds.toFixed(1)} s`,
        mib(peakBytes),
        mib(outputBytes, 1),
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
