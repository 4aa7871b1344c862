// The parts of a check that measure the subjects of the user's modules.
import { resolve } from 'node:path';
import type { SubjectResult } from '../../documents/complexity.js';
import { type SubjectAddress, subjectBenchmark } from '../../engine/benchmarks.js';
import { findSubjects, type SubjectEntry, type SubjectGroup } from '../../engine/subjects.js';
import { confirmed } from '../../questions/comparison/paired.js';
import { lockstepRules, unmeasured } from '../../questions/comparison/sides.js';
import { SIZES_COMPARED, sizesToCompare, subjectFindings } from '../../questions/comparison/subjects.js';
import { type Finding, isAlarm } from '../../questions/comparison/verdict.js';
import { type Lockstep, type Pair, regressionQuestion, timeFindings } from '../../questions/regression.js';
import { median } from '../../stats/intervals.js';
import { measureGrowth } from '../growth.js';
import { describeBase, pairVersions, type Version, type Versions } from './pairing.js';
import type { Agenda, CheckSetup, Part } from './part.js';

/** Lockstep needs short turns, so it times the largest sizes within these. */
const SHORT = { callNs: 2e6, size: 25_600, always: 25 } as const;
/** The samples that each process takes at a size. Slow calls and setups get the least, once `ms` is spent. */
const SAMPLES = { least: 2, most: 16, ms: 300 } as const;

type Measurable = SubjectEntry & { readonly address: SubjectAddress };

/** A module of the work tree. */
export interface SubjectModule {
  readonly file: string;
  readonly groups: readonly SubjectGroup[];
}

/** All bad input is refused here, before the revision is readied. */
export async function headSubjects(
  paths: readonly string[],
  { workspace, cwd, loadMs }: CheckSetup,
): Promise<SubjectModule[]> {
  const modules: SubjectModule[] = [];
  const files = [...new Set(paths.map((path) => resolve(cwd, path)))];
  for (const file of files) modules.push({ file, groups: await findSubjects([file], workspace, { cwd, loadMs }) });
  // Refuses an id that two modules share.
  if (files.length > 1) await findSubjects(files, workspace, { cwd, loadMs });
  return modules;
}

function partOf(name: string, versions: readonly Versions<Measurable>[], setup: CheckSetup): Part {
  const { workspace, budgetMs, maxRounds, metrics } = setup;
  const isTimed = metrics.has('time');
  const grow = async (chosen: typeof versions, ms: number): Promise<[SubjectResult, SubjectResult][]> => {
    const results = await measureGrowth(
      workspace,
      chosen.flatMap(({ base, head }) => [base, head]),
      ms,
      !isTimed,
    );
    return chosen.map((_, i) => [results[2 * i], results[2 * i + 1]]);
  };
  const judge = (
    chosen: typeof versions,
    results: [SubjectResult, SubjectResult][],
    sizes?: readonly number[],
  ): Finding[] =>
    chosen.flatMap(({ topic }, i) => subjectFindings(topic, ...results[i], lockstepRules(metrics), sizes));
  const measure: Part['measure'] = async (family) => {
    // Half of the budget may go to the classes, which most subjects find in far less, and half to the times.
    const results = await grow(versions, budgetMs / 2);
    const first = judge(versions, results);
    const suspects = versions.filter(({ topic }) =>
      first.some((each) => isAlarm(each) && each.candidate === topic.candidate),
    );
    const figures = confirmed(
      first,
      judge(
        suspects,
        await grow(suspects, budgetMs),
        first.flatMap(({ size }) => size ?? []),
      ),
    );
    const pairs = versions.flatMap(({ topic, base, head }, i): Pair | [] => {
      if (!isTimed || results[i].some(({ status }) => status === 'failed')) return [];
      const sizes = sizesToCompare(
        ...results[i],
        ({ size, samples }) =>
          samples.length > 0 && size <= SHORT.size && (size <= SHORT.always || median(samples) <= SHORT.callNs),
      );
      const [before, after] = [base, head].map(({ id, address }) => subjectBenchmark(workspace, id, address));
      return { topic, base: before, head: after, sizes };
    });
    const round: Lockstep['round'] = {
      metrics: ['time'],
      allowanceMs: Math.max(5000, budgetMs / 2),
      repeats: (count, ms) => count < SAMPLES.least || (count < SAMPLES.most && ms < SAMPLES.ms),
    };
    const lockstep: Lockstep = { ...family, pairs, metrics: ['time'], round, maxRounds };
    const times = timeFindings(lockstep, await workspace.measure(regressionQuestion(lockstep), budgetMs / 2));
    await workspace.tapes.clear();
    return versions.flatMap(({ topic }) =>
      [...times, ...figures].filter(({ candidate }) => candidate === topic.candidate),
    );
  };
  return { name, comparisons: isTimed ? SIZES_COMPARED * versions.length : 0, measure };
}

function versionsOf(groups: readonly SubjectGroup[], module: string): Version<SubjectEntry>[] {
  return groups.flatMap(({ subjects }) =>
    subjects.map((item) => {
      const side =
        'failure' in item
          ? unmeasured(item.container === null ? 'failed' : 'excluded', item.failure)
          : unmeasured('ok', null);
      return { id: item.id, module, side, item };
    }),
  );
}

export async function subjectAgenda({ file: module, groups }: SubjectModule, setup: CheckSetup): Promise<Agenda> {
  const { workspace, revision, cwd, loadMs, threshold } = setup;
  const base = await describeBase(revision, module, async (file) => {
    const exported = versionsOf(await findSubjects([file], workspace, { cwd, loadMs }), module);
    return exported[0]?.side.status === 'failed' ? { failure: exported[0].side.reason! } : { exported };
  });
  const { pairs, findings } = pairVersions(
    Array.isArray(base) ? base : [],
    versionsOf(groups, module),
    new Map(Array.isArray(base) ? [] : [[module, base]]),
    (candidate) => ({ scenario: null, candidate, threshold }),
  );
  const parts = groups.flatMap(({ name, subjects }) => {
    const own = pairs.filter(({ head }) => subjects.includes(head)) as Versions<Measurable>[];
    return own.length === 0 ? [] : partOf(name, own, setup);
  });
  return { parts, findings };
}
