// How long `report` takes on a long history, and how often the changes that it marks are real.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { historyEvents } from '../../packages/runner/dist/questions/history.js';
import { withBusyCore } from '../busy.mjs';
import { madeUpRun, normals } from './runs.mjs';

const BIN = join(import.meta.dirname, '..', '..', 'packages', 'runner', 'bin', 'container-advisor.js');
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
/** As many as there are built-in scenarios. */
const SCENARIOS = 16;
const LIMIT_S = 10;
const HISTORIES = 200;

function renderCosts() {
  const folder = mkdtempSync(join(tmpdir(), 'advisor-history-'));
  const page = join(folder, 'page.html');
  const normal = normals(1);
  let [written, bytes] = [0, 0];
  try {
    return [250, 500, 1000].map((runs) => {
      for (; written < runs; written++) {
        const run = madeUpRun(written, { scenarios: SCENARIOS, normal, slowdown: written >= 125 ? 1.25 : 1 });
        const text = JSON.stringify(run, null, 2);
        bytes += text.length;
        writeFileSync(join(folder, `${written}.json`), text);
      }
      const out = openSync(page, 'w');
      const start = performance.now();
      const args = ['--import', PEAK, BIN, 'report', folder, '--format', 'html'];
      const { status, stderr } = spawnSync(process.execPath, args, {
        stdio: ['ignore', out, 'pipe'],
        encoding: 'utf8',
      });
      const seconds = (performance.now() - start) / 1000;
      closeSync(out);
      if (status !== 0) throw new Error(stderr);
      const mib = (count) => Number((count / 2 ** 20).toFixed(1));
      return {
        runs,
        'input MiB': mib(bytes),
        seconds: Number(seconds.toFixed(1)),
        'peak MiB': mib(1024 * Number(stderr)),
        'page MiB': mib(statSync(page).size),
      };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Histories of 60 runs, in which one candidate slows down from run 30 on. */
function marksAt(slowdown) {
  const normal = normals(2);
  let [found, stray] = [0, 0];
  for (let i = 0; i < HISTORIES; i++) {
    const runs = Array.from({ length: 60 }, (_, at) =>
      madeUpRun(at, { scenarios: 1, normal, slowdown: at >= 30 ? slowdown : 1 }),
    );
    const events = historyEvents(runs.map(({ scenarios: [result], environment }) => ({ result, environment })));
    const slowed = slowdown > 1 && runs[0].scenarios[0].recommendation.candidate;
    const isRight = ({ candidate, after }) => candidate === slowed && Math.abs(after - 30) <= 2;
    if (events.some(isRight)) found++;
    if (!events.every(isRight)) stray++;
  }
  return { slowdown, histories: HISTORIES, 'marked within 2 runs': found, 'with another mark': stray };
}

const costs = await withBusyCore(renderCosts);
console.log(`report --format html on runs of ${SCENARIOS} scenarios, with the other core busy:`);
console.table(costs);
const marks = [1, 1.1, 1.25, 1.5, 2].map(marksAt);
console.log('Marks in made-up histories:');
console.table(marks);

const [least, , most] = costs;
const misses = [
  most.seconds >= LIMIT_S && `1,000 runs took ${LIMIT_S} s or more`,
  // Four times the runs, with a quarter allowed for noise.
  most.seconds > 5 * least.seconds && 'time grew faster than the number of runs',
  most['peak MiB'] > 5 * least['peak MiB'] && 'memory grew faster than the number of runs',
  marks[0]['with another mark'] > HISTORIES / 20 && 'more than 1 in 20 unchanged histories got a mark',
].filter(Boolean);
for (const miss of misses) console.log(`Missed: ${miss}.`);
process.exitCode = misses.length > 0 ? 1 : 0;
