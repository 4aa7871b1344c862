import { run } from '#runner/index.js';
import { listBuiltinScenarios } from '#runner/scenario/index.js';
import { median } from '#runner/stats/intervals.js';
import type { Measured, Part } from '../part.js';

interface Answer {
  readonly seconds: number;
  readonly winner: string | null;
  /** Those that the advice names as tied with the winner, or undecided against it. */
  readonly near: readonly string[];
}

const RUNS = 10;
const STEADY_SHARE = 0.9;
const MOST_MEDIAN_SECONDS = 7;

async function answer(name: string): Promise<Answer> {
  const start = performance.now();
  const [{ recommendation }] = (await run(name)).scenarios;
  const { candidate = null, tiedWith = [], undecided = [] } = recommendation ?? {};
  return { seconds: (performance.now() - start) / 1000, winner: candidate, near: [...tiedWith, ...undecided] };
}

interface Summary extends Omit<Answer, 'near'> {
  readonly name: string;
  readonly wins: number;
  /** The runs in which another won, and the advice did not name it as near. */
  readonly losses: number;
  readonly runs: number;
}

function summaryOf({ name, results }: Measured<Answer>): Summary {
  const winsOf = (id: string | null): number => results.filter(({ winner }) => id !== null && winner === id).length;
  const [{ winner }] = results.toSorted((a, b) => winsOf(b.winner) - winsOf(a.winner));
  const seconds = median(results.map((result) => result.seconds));
  const losses = results.filter((result) => ![result.winner, ...result.near].includes(winner)).length;
  return { name, seconds, winner, wins: winsOf(winner), losses, runs: results.length };
}

export const builtins: Part<Answer> = {
  question: 'How long does a built-in scenario take, and does its advice repeat?',
  cases: () => listBuiltinScenarios().map(({ name }) => ({ name, runs: RUNS, measure: () => answer(name) })),
  report(measured, figures) {
    const summaries = measured.map(summaryOf);
    figures.table(
      ['Scenario', 'Median time', 'Commonest winner', 'Won', 'Was said to lose'],
      summaries.map(({ name, seconds, winner, wins, losses, runs }) => [
        `\`${name}\``,
        `${seconds.toFixed(1)} s`,
        winner === null ? 'none' : `\`${winner}\``,
        `${wins} of ${runs}`,
        String(losses),
      ]),
    );
    const seconds = median(summaries.map((summary) => summary.seconds));
    figures.value('Median time over the scenarios', `${seconds.toFixed(1)} s`);
    figures.require(seconds <= MOST_MEDIAN_SECONDS, `The median scenario takes over ${MOST_MEDIAN_SECONDS} s`);
    figures.count(
      `Scenarios with one winner in at least ${100 * STEADY_SHARE}% of their runs`,
      // A single run always agrees with itself.
      summaries.filter(({ runs }) => runs > 1),
      ({ wins, runs }) => wins / runs >= STEADY_SHARE,
      { atLeast: 1, explain: ({ name }) => name },
    );
  },
};
