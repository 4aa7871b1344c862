import { join } from 'node:path';
import { type Recommendation, type RunOptions, run, type ScenarioInput } from '#runner/index.js';
import { group, type Part, runsOf } from '../part.js';
import { PROGRAMS } from '../paths.js';
import { CASES, type Workload } from './cases.js';
import { compareHitRates, type HitRates, KEY_FILES } from './hit-rate.js';
import { judgeByPlainLoops } from './plain-timing.js';

/** What the advisor said of a rival to its winner. */
type Standing = 'tied' | 'undecided' | 'different';

interface Judged {
  readonly advised: string;
  /** The fastest in the plain loops, and the advised container's time over its time. */
  readonly best: string;
  readonly behind: number;
  readonly standing: Standing;
}

interface Twins {
  readonly standing: Standing;
}

const NEAR_ENOUGH = [
  { percent: 10, atLeast: 1 },
  { percent: 5, atLeast: 0.9 },
];
const TWINS = ['Castor', 'Pollux'];
const TWIN_SIZES = [100, 1000, 10_000, 100_000];

function standingOf(rival: string, { tiedWith, undecided }: Recommendation): Standing {
  return tiedWith.includes(rival) ? 'tied' : undecided?.includes(rival) ? 'undecided' : 'different';
}

async function race(
  scenario: ScenarioInput,
  options?: RunOptions,
): Promise<{ recommendation: Recommendation; rivals: string[] }> {
  const [{ name, candidates, recommendation }] = (await run(scenario, options)).scenarios;
  const rivals = candidates.filter(({ id, status }) => status === 'ok' && id !== recommendation?.candidate);
  if (recommendation === null || rivals.length === 0) throw new Error(`${name} measured fewer than two candidates.`);
  return { recommendation, rivals: rivals.map(({ id }) => id) };
}

async function judge(workload: Workload): Promise<Judged> {
  const { recommendation, rivals } = await race(workload.scenario);
  const advised = recommendation.candidate;
  const { best, behind } = await judgeByPlainLoops(workload, advised, rivals);
  return { advised, best, behind, standing: standingOf(best, recommendation) };
}

async function raceTwins(size: number, seed: number): Promise<Twins> {
  const { recommendation, rivals } = await race(
    { name: 'twins', kind: 'map', sizes: [size], operations: { get: 2, set: 1, delete: 1 } },
    { seed, budget: '5s', candidates: [join(PROGRAMS, 'twins.mjs')], only: TWINS },
  );
  return { standing: standingOf(rivals[0], recommendation) };
}

export const advice: Part<Judged | Twins | HitRates> = {
  question: 'Is the advice of run right?',
  cases: () => [
    ...CASES.map((workload) => ({ name: `loops/${workload.name}`, runs: 1, measure: () => judge(workload) })),
    ...TWIN_SIZES.map((size) => ({ name: `twins/${size}`, runs: 5, measure: (seed: number) => raceTwins(size, seed) })),
    ...Object.keys(KEY_FILES).map((name) => ({
      name: `hit-rate/${name}`,
      runs: 1,
      measure: () => compareHitRates(name),
    })),
  ],
  report(measured, figures) {
    for (const { percent, atLeast } of NEAR_ENOUGH) {
      figures.count(
        `Advice within ${percent}% of the best, by the plain loops`,
        runsOf(group<Judged>(measured, 'loops')),
        ({ behind }) => behind <= 1 + percent / 100,
        {
          atLeast,
          explain: ({ name, advised, best, behind, standing }) =>
            `${name}, where ${advised} takes ${behind.toFixed(2)}x the time of ${best}, and the two were called ${standing}`,
        },
      );
    }
    figures.count(
      "Key files on which a cache's hit rate is within two points of a plain replay",
      runsOf(group<HitRates>(measured, 'hit-rate')),
      ({ points }) => points <= 2,
      { atLeast: 1, explain: ({ name, points }) => `${name}, where they are ${points.toFixed(1)} points apart` },
    );
    const twins = runsOf(group<Twins>(measured, 'twins'));
    figures.count('Identical candidates called a tie', twins, ({ standing }) => standing === 'tied');
    figures.count('Identical candidates left undecided', twins, ({ standing }) => standing === 'undecided');
    const isWrong = ({ standing }: Twins): boolean => standing === 'different';
    figures.count('Identical candidates wrongly called different', twins, isWrong);
    figures.require(
      twins.filter(isWrong).length <= twins.length / 20,
      'Identical candidates were called different more than once in 20',
    );
  },
};
