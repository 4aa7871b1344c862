import { figure } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { ComplexityReport, SubjectResult } from '../../documents/complexity.js';
import { headerFor } from '../../documents/header.js';
import { inParallel } from '../../engine/pool.js';
import { type Planned, type Selection, type Target, targetsOf } from '../../engine/subjects.js';
import { Workspace } from '../../engine/workspace.js';
import { isClearlyWorse } from '../../questions/expectation.js';
import { slopeBeyondClasses } from '../../stats/classify.js';
import type { Cliff } from '../../stats/cliffs.js';
import type { RunOptions } from '../options.js';
import { settingsOf } from '../settings.js';
import { findCliffs } from './cliffs.js';
import { REACH, Study } from './study.js';
import { OperationTapes } from './tapes.js';

export interface ComplexityOptions
  extends Pick<RunOptions, 'budget' | 'seed' | 'cwd' | 'signal' | 'onStart'>,
    Pick<Selection, 'kind' | 'keys' | 'operations'> {
  /** Counts steps and times nothing, so that work in builtins is missed and no clock enters the result. */
  readonly stepsOnly?: boolean;
  /** Which subjects to measure. Default: all. */
  readonly filter?: (id: string) => boolean;
  /** Called with a function's result, or those of a container's operations, as soon as they are known. */
  readonly onResult?: (results: readonly SubjectResult[]) => void;
}

/** The processes that time a subject whose class rests on time: when one class is plausible, and when several are. */
const ROUNDS = { clear: 3, unclear: 5 } as const;

const CUT = 'the budget cut the counting of steps short, so another run may differ';

function resultOf(planned: Planned, study: Study | undefined, cliffs: Cliff[]): SubjectResult {
  const { id, container, expected } = planned;
  const points = study?.points ?? [];
  const unclassed = (status: SubjectResult['status'], reason: string): SubjectResult => {
    return { id, container, status, reason, complexity: null, expected, holds: expected && false, points };
  };
  const failure = 'failure' in planned ? planned.failure : study!.failure;
  if (failure !== null) return unclassed('failed', failure);
  const slope = slopeBeyondClasses(points);
  if (slope !== null) {
    const pace = `like n^${figure(Number(slope.toFixed(1)))} at size ${grouped(points[points.length - 1].size)}`;
    return unclassed('too-steep', `grows faster than O(n^3), ${pace}, and may be exponential`);
  }
  const { verdict, note, wasCut } = study!;
  if (verdict === null) return unclassed('failed', 'is too slow to measure at three sizes: raise --budget');
  const reason = note ?? (wasCut && verdict.growth.basis === 'steps' ? CUT : null);
  const holds = expected && !isClearlyWorse(verdict.growth, expected);
  return {
    id,
    container,
    status: 'ok',
    reason,
    complexity: { ...verdict.growth, cliffs },
    expected,
    holds,
    points,
  };
}

/** Times each study once, and again while that could change its class. */
async function timeAll(studies: readonly Study[], deadline: number): Promise<void> {
  const stretched = new Set<Study>();
  const isOpen = (study: Study): boolean => {
    const { verdict, rounds } = study;
    // One stall of the machine can look like a leap, and that verdict breaks every expectation.
    if (slopeBeyondClasses(study.points) !== null) return rounds < 2;
    if (verdict === null || verdict.wants === 'nothing') return false;
    return rounds < (verdict.growth.plausible.length > 1 ? ROUNDS.unclear : ROUNDS.clear);
  };
  for (let open = studies; open.length > 0; open = performance.now() < deadline ? studies.filter(isOpen) : []) {
    for (const [i, study] of open.entries()) {
      const now = performance.now();
      // Most need less than an even share, so each may take two.
      const until = now + (deadline - now) * Math.min(1, 2 / (open.length - i));
      if (study.rounds === 0) await study.time(until, REACH.near);
      else if (now < deadline) {
        // Larger sizes are dear, so a suspicion has to survive a second process first.
        const stretches = study.rounds > 1 && study.verdict?.wants === 'sizes' && !stretched.has(study);
        if (stretches) stretched.add(study);
        await study.time(until, stretches ? REACH.far : REACH.near);
      }
    }
  }
}

async function measureTarget(
  { subjects }: Target,
  studyOf: (planned: Planned) => Study | undefined,
  budgetMs: number,
  stepsOnly: boolean,
): Promise<SubjectResult[]> {
  const start = performance.now();
  const studies = subjects.map(studyOf);
  const live = studies.filter((study) => study !== undefined);
  // Counting reads no clock for its result, so the processes run side by side.
  await inParallel(live, (study) => study.count(start + 0.6 * budgetMs));
  if (!stepsOnly) await timeAll(live, start + 0.88 * budgetMs);
  const results: SubjectResult[] = [];
  for (const [i, study] of studies.entries()) {
    const cliffs = study?.verdict ? await findCliffs(study, start + 0.97 * budgetMs) : [];
    results.push(resultOf(subjects[i], study, cliffs));
  }
  return results;
}

/** Measures the named containers and modules one after the other. Prints nothing and saves nothing. */
export async function measureComplexity(
  names: readonly string[],
  options: ComplexityOptions = {},
): Promise<ComplexityReport> {
  const { budgetMs, seed } = settingsOf({ budget: options.budget, seed: options.seed });
  const { cwd = process.cwd(), kind, keys, operations, stepsOnly = false, filter } = options;
  const header = headerFor('complexity', cwd);
  const workspace = new Workspace(options.signal);
  const tapes = new OperationTapes(workspace, seed);
  const studyOf = (planned: Planned): Study | undefined => {
    if ('failure' in planned) return undefined;
    const { address } = planned;
    const tapeFor = 'purpose' in address ? (size: number) => tapes.fileFor(address.purpose, size) : undefined;
    return new Study({ workspace, address, tapeFor, seed, budgetMs });
  };
  const subjects: SubjectResult[] = [];
  try {
    const loadMs = Math.max(3000, budgetMs / 3);
    const found = await targetsOf(names, workspace, { cwd, kind, keys, operations, loadMs });
    const targets = found
      .map(({ name, subjects }) => ({ name, subjects: subjects.filter(({ id }) => filter?.(id) ?? true) }))
      .filter((target) => target.subjects.length > 0);
    for (const [index, target] of targets.entries()) {
      if (target.subjects[0].container?.kind !== subjects.at(-1)?.container?.kind) await tapes.clear();
      options.onStart?.({ name: target.name, index, total: targets.length, budgetMs });
      const results = await measureTarget(target, studyOf, budgetMs, stepsOnly);
      subjects.push(...results);
      options.onResult?.(results);
    }
  } finally {
    workspace.close();
  }
  return { ...header, seed, subjects };
}
