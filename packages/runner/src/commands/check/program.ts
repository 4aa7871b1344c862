// The part of a check that measures a command.
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { withPathMoved } from '../../base/paths.js';
import { type Benchmark, UNSIZED } from '../../engine/benchmark.js';
import { commandBenchmark } from '../../engine/command-benchmark.js';
import { environmentOutsideGit } from '../../system/git.js';
import type { Revision } from '../../system/revision.js';
import { commandId, commandPacing } from '../benchmarks.js';
import { measurePairs, type Plan } from './lockstep.js';
import type { Agenda, CheckSetup } from './part.js';

/** An absolute path into the work tree would run the work tree's code, so it has to lead into the revision. */
function movedTo(revision: Revision | null, word: string): string {
  return withPathMoved(word, (path) => (existsSync(path) ? revision?.counterpartOf(path) : null));
}

/** `head` is null for the work tree. */
export function commandAgenda(command: readonly string[], head: Revision | null, setup: CheckSetup): Agenda {
  const { workspace, revision, budgetMs, threshold } = setup;
  const id = commandId(command);
  const benchmarkIn = (side: Revision | null): Benchmark => {
    const cwd = side?.counterpartOf(setup.cwd) ?? setup.cwd;
    const env = environmentOutsideGit();
    // npm puts the project's own programs on the PATH.
    const PATH = env.PATH?.split(delimiter).map((folder) => {
      const own = movedTo(side, folder);
      return existsSync(own) ? own : folder;
    });
    const address = { id, cwd, command: command.map((word) => movedTo(side, word)) };
    return commandBenchmark(workspace.scratch, {
      ...address,
      env: { ...env, PWD: cwd, ...(PATH && { PATH: PATH.join(delimiter) }) },
    });
  };
  const topic = { scenario: null, candidate: id, threshold };
  const plan: Plan = {
    pairs: () => [{ topic, base: benchmarkIn(revision), head: benchmarkIn(head), sizes: [UNSIZED] }],
    metrics: new Set([...setup.metrics].filter((metric) => metric === 'time' || metric === 'bytes')),
    // The middle ratio of a few runs in turn stands for a round, so that one disturbed run does not.
    round: { ...commandPacing(budgetMs), repeats: (count, ms) => count < 7 && ms < 600 },
    budgetMs,
  };
  if (plan.metrics.size === 0)
    setup.warn(`${id} is not checked: a command has only time and bytes, which --metrics leaves out.`);
  return {
    parts: [{ name: id, budgetMs, comparisons: 1, measure: (family) => measurePairs(plan, family, setup) }],
    findings: [],
  };
}
