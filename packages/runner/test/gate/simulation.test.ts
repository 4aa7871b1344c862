// The gate's statistics on made-up noise. No process starts and no clock decides: the budget is endless.
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/base/random.js';
import { confirmed, pairedRatio } from '../../src/questions/comparison/paired.js';
import { compareRuns } from '../../src/questions/comparison/runs.js';
import { exactly, findingOf, ratioFinding } from '../../src/questions/comparison/verdict.js';
import { regressionQuestion, timeFindings } from '../../src/questions/regression.js';
import { fakeMachine } from '../engine/machine.js';
import { candidate, runOf } from './documents.js';

const topic = { scenario: 'index', candidate: 'Mine', threshold: 0.05 };

/** Normal noise, of which one draw in twenty is four times as wide. */
function noiseOf(seed) {
  const random = seededRandom(seed, 1);
  return (deviation) =>
    deviation * (random() < 0.05 ? 4 : 1) * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

async function check(sizes, logRatio, maxRounds = 8) {
  const machine = fakeMachine();
  const base = machine.benchmark('base', () => 50);
  const head = machine.benchmark('head', (size, index) => 50 * Math.exp(logRatio(size, index + 1)));
  const round = { metrics: ['time'], allowanceMs: 1000 };
  const lockstep = {
    pairs: [{ topic, base, head, sizes }],
    metrics: ['time'],
    round,
    maxRounds,
    comparisons: sizes.length,
    parts: 1,
  };
  return timeFindings(lockstep, await machine.measure(regressionQuestion(lockstep)));
}

describe('lockstep, with ten times in a check and a deviation of 0.08 a round', () => {
  const sizes = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  async function failures(trials, ratioAt) {
    const noise = noiseOf(trials);
    let count = 0;
    for (let trial = 0; trial < trials; trial++) {
      const findings = await check(sizes, (size) => Math.log(ratioAt(size)) + noise(0.08));
      count += Number(findings.some(({ verdict }) => verdict === 'regressed'));
    }
    return count / trials;
  }

  it('fails at most 1 unchanged check in 100', async () => {
    expect(await failures(1000, () => 1)).toBeLessThanOrEqual(0.01);
  });

  it('fails at most 5 checks in 100 when every time stands exactly at the threshold', async () => {
    expect(await failures(200, () => 1.05)).toBeLessThanOrEqual(0.05);
  });

  it('catches one time of the ten that is 25% longer, 9 times in 10', async () => {
    expect(await failures(200, (size) => (size === 4 ? 1.25 : 1))).toBeGreaterThanOrEqual(0.9);
  });
});

it('gives intervals that hold the true ratio about 95 times in 100', () => {
  const noise = noiseOf(7);
  const ratios = Array.from({ length: 2000 }, () =>
    pairedRatio(
      Array.from({ length: 10 }, () => Math.log(1.2) + noise(0.08)),
      0.95,
    ),
  );
  const covered = ratios.filter(({ low, high }) => low <= 1.2 && 1.2 <= high).length / ratios.length;
  expect(covered).toBeGreaterThan(0.93);
  expect(covered).toBeLessThan(0.98);
});

it('does not fail a suspect whose slowness is gone on fresh samples', async () => {
  const [finding] = await check([1], (_, round) => (round <= 3 ? Math.log(2) : 0), 3);
  expect(finding.verdict).toBe('unresolved');
});

it('confirms a large slowdown in the fewest rounds, however widely it scatters', async () => {
  const ratios = [10, 10, 10, 2.5, 80, 3, 60];
  const [finding] = await check([1], (_, round) => Math.log(ratios[round - 1] ?? 1));
  expect(finding.verdict).toBe('regressed');
});

it('reports a confirmed suspect by its fresh samples alone', async () => {
  const [finding] = await check([1], (_, round) => Math.log(round <= 3 ? 2 : 1.3));
  expect(finding.verdict).toBe('regressed');
  expect(finding.ratio.value).toBeCloseTo(1.3);
});

it('holds every other alarm against a second measurement', () => {
  const steps = (head) => ratioFinding(topic, 'steps', { size: 1, base: 20, head, ratio: exactly(head / 20) });
  const broken = findingOf(topic, 'status', 'broken', { reason: 'gave no answer' });
  expect(confirmed([steps(22), broken], [steps(22), broken])).toEqual([steps(22), broken]);
  expect(confirmed([steps(22), broken], [steps(23)])).toMatchObject([
    { verdict: 'unresolved', gates: false },
    { verdict: 'unresolved', reason: 'gave no answer, but a second measurement did not confirm it' },
  ]);
});

it('fails at most 1 in 100 pairs of saved runs of unchanged code, on a machine whose speed swings', () => {
  const noise = noiseOf(11);
  const run = () => {
    const speed = Math.exp(noise(0.2));
    const candidates = ['Map', 'Object', 'A', 'B', 'C', 'D'].map((id, i) =>
      candidate(id, {
        ns: 50 * speed * Math.exp(noise(0.05)),
        spread: () => Array.from({ length: 1 + i }, () => Math.exp(noise(0.15))),
      }),
    );
    return runOf(candidates, { harness: 3 * speed * Math.exp(noise(0.1)) });
  };
  const rules = { method: 'saved', threshold: 0.05, metrics: new Set(['time']) };
  const alarms = Array.from({ length: 1000 }, () => compareRuns(run(), run(), rules)).filter(({ findings }) =>
    findings.some(({ verdict }) => verdict === 'regressed'),
  );
  expect(alarms.length).toBeLessThanOrEqual(10);
});
