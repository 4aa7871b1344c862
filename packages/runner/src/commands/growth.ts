import type { SubjectResult } from '../documents/complexity.js';
import { subjectBenchmark } from '../engine/benchmarks.js';
import type { SubjectEntry } from '../engine/subjects.js';
import type { Workspace } from '../engine/workspace.js';
import { growthOf, growthQuestion, growthSubject } from '../questions/growth.js';

/** The classes of subjects that share one budget. */
export async function measureGrowth(
  workspace: Workspace,
  entries: readonly SubjectEntry[],
  budgetMs: number,
  stepsOnly: boolean,
): Promise<SubjectResult[]> {
  const subjects = entries.map((entry) =>
    'address' in entry
      ? growthSubject(subjectBenchmark(workspace, entry.id, entry.address), entry.container === null)
      : entry,
  );
  const seen = await workspace.measure(
    growthQuestion(
      subjects.filter((each) => 'benchmark' in each),
      budgetMs,
      stepsOnly,
    ),
    budgetMs,
  );
  return subjects.map((subject, i) => {
    const { id, container, expected } = entries[i];
    if ('benchmark' in subject) return { id, container, ...growthOf(subject, seen, expected) };
    return {
      id,
      container,
      status: 'failed',
      reason: subject.failure,
      complexity: null,
      expected,
      holds: expected && false,
      points: [],
    };
  });
}
