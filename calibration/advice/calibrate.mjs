// Is the advice right? Flags: --cases 1-5,9 and --twins N run a part of it; "none" and 0 leave one out.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../../packages/runner/dist/index.js';
import { CASES } from './cases.mjs';
import { judgeByPlainLoops } from './plain-timing.mjs';

const NEAR_ENOUGH = 1.1;
const { values } = parseArgs({
  strict: false,
  options: { cases: { type: 'string', default: `1-${CASES.length}` }, twins: { type: 'string', default: '20' } },
});
const spans = values.cases.split(',').map((span) => span.split('-').map(Number));
const cases = CASES.filter((_, i) => spans.some(([from, to = from]) => i + 1 >= from && i + 1 <= to));

let sound = 0;
for (const testCase of cases) {
  const [{ name, candidates, recommendation }] = (await run(testCase.scenario)).scenarios;
  const advised = recommendation.candidate;
  const others = candidates.filter(({ id, status }) => status === 'ok' && id !== advised).map(({ id }) => id);
  const { best, behind } = await judgeByPlainLoops(testCase, advised, others);
  if (behind <= NEAR_ENOUGH) sound++;
  const verdict =
    best === advised
      ? 'the best'
      : `${behind.toFixed(2)}x the time of ${best}${recommendation.tiedWith.includes(best) ? ', called a tie' : ''}`;
  console.log(`${behind <= NEAR_ENOUGH ? 'ok  ' : 'MISS'} ${name.padEnd(16)} ${advised.padEnd(14)} ${verdict}`);
}
if (cases.length > 0) console.log(`\nAdvice within 10% of the best, by plain loops: ${sound} of ${cases.length}`);

const trials = Number(values.twins);
let ties = 0;
for (let seed = 1; seed <= trials; seed++) {
  const scenario = {
    name: 'twins',
    kind: 'map',
    sizes: [[100, 1000, 10_000, 100_000][seed % 4]],
    operations: { get: 2, set: 1, delete: 1 },
  };
  const options = {
    seed,
    budget: '5s',
    candidates: [join(import.meta.dirname, 'twins.mjs')],
    only: ['Castor', 'Pollux'],
  };
  ties += (await run(scenario, options)).scenarios[0].recommendation.tiedWith.length;
}
if (trials > 0) console.log(`Identical candidates called a tie: ${ties} of ${trials}`);
if (sound < cases.length || ties < 0.95 * trials) process.exitCode = 1;
