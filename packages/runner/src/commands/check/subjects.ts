// Pairs each subject of the user's modules with its earlier self, and measures the pairs.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import type { SubjectResult } from '../../documents/complexity.js';
import type { SubjectAddress } from '../../engine/subject-protocol.js';
import { type Planned, type Target, targetsOf } from '../../engine/subjects.js';
import { confirmed } from '../../questions/comparison/paired.js';
import { lockstepRules, type Side, statusFindings, unmeasured } from '../../questions/comparison/sides.js';
import { SIZES_COMPARED, sizesToCompare, subjectFindings } from '../../questions/comparison/subjects.js';
import { type Finding, isAlarm, type Topic } from '../../questions/comparison/verdict.js';
import { timeInLockstep } from '../../questions/lockstep.js';
import { median } from '../../stats/intervals.js';
import { measureComplexity } from '../complexity/complexity.js';
import { OperationTapes } from '../complexity/tapes.js';
import { type Agenda, absentFrom, type CheckSetup, OUTSIDE, type Part, unloadable } from './part.js';
import { SubjectDuel } from './subject-duel.js';

/** The share of the budget in which one side's class is found. Most subjects need far less. */
const CLASS_SHARE = 1 / 4;
/** Lockstep needs short turns, so it times the largest sizes within these. */
const SHORT = { callNs: 2e6, size: 25_600, always: 25 } as const;

interface Pair {
  readonly topic: Topic;
  readonly addresses: readonly [base: SubjectAddress, head: SubjectAddress];
}

/** A module of the work tree. */
export interface SubjectModule {
  readonly file: string;
  readonly targets: readonly Target[];
}

/** All bad input is refused here, before the revision is readied. */
export async function describeHead(
  paths: readonly string[],
  { workspace, cwd, loadMs }: CheckSetup,
): Promise<SubjectModule[]> {
  const modules: SubjectModule[] = [];
  const files = [...new Set(paths.map((path) => resolve(cwd, path)))];
  for (const file of files) modules.push({ file, targets: await targetsOf([file], workspace, { cwd, loadMs }) });
  // Refuses an id that two modules share.
  if (files.length > 1) await targetsOf(files, workspace, { cwd, loadMs });
  return modules;
}

function partOf(
  name: string,
  files: readonly [base: string, head: string],
  pairs: readonly Pair[],
  setup: CheckSetup,
): Part {
  const { workspace, cwd, seed, budgetMs, maxRounds, metrics } = setup;
  const isTimed = metrics.has('time');
  const study = async (share: number, ids: readonly string[]): Promise<Map<string, SubjectResult>[]> => {
    const sides: Map<string, SubjectResult>[] = [];
    for (const file of files) {
      const { subjects } = await measureComplexity([file], {
        cwd,
        seed,
        budget: `${Math.ceil(share * budgetMs)}ms`,
        stepsOnly: !isTimed,
        filter: (id) => ids.includes(id),
        signal: workspace.signal,
      });
      sides.push(new Map(subjects.map((subject) => [subject.id, subject])));
    }
    return sides;
  };
  const judge = ([base, head]: Map<string, SubjectResult>[], sizes?: readonly number[]): Finding[] =>
    pairs.flatMap(({ topic }) =>
      subjectFindings(topic, base.get(topic.candidate), head.get(topic.candidate), lockstepRules(metrics), sizes),
    );
  const measure: Part['measure'] = async (family) => {
    const start = performance.now();
    const sides = await study(
      CLASS_SHARE,
      pairs.map(({ topic }) => topic.candidate),
    );
    const first = judge(sides);
    const counted = first.flatMap(({ size }) => size ?? []);
    const suspects = first.filter(isAlarm).map(({ candidate }) => candidate);
    const figures =
      suspects.length > 0 ? confirmed(first, judge(await study(2 * CLASS_SHARE, suspects), counted)) : first;
    if (!isTimed) return figures;
    const tapes = new OperationTapes(workspace, seed);
    const duels = pairs.flatMap(({ topic, addresses }) => {
      const [base, head] = sides.map((results) => results.get(topic.candidate));
      if (!base || !head || base.status === 'failed' || head.status === 'failed') return [];
      const sizes = sizesToCompare(
        base,
        head,
        ({ size, samples }) =>
          samples.length > 0 && size <= SHORT.size && (size <= SHORT.always || median(samples) <= SHORT.callNs),
      );
      const [, address] = addresses;
      const tapeFor = async (size: number): Promise<string | null> =>
        'purpose' in address ? tapes.fileFor(address.purpose, size) : null;
      return new SubjectDuel(topic, sizes, {
        workspace,
        addresses,
        tapeFor,
        seed,
        silenceMs: Math.max(5000, budgetMs / 2),
      });
    });
    const leftMs = Math.max(budgetMs / 3, budgetMs - (performance.now() - start));
    const times = await timeInLockstep(duels, { ...family, metrics: ['time'], budgetMs: leftMs, maxRounds });
    await tapes.clear();
    return pairs.flatMap(({ topic }) =>
      [...times, ...figures].filter(({ candidate }) => candidate === topic.candidate),
    );
  };
  return { name, comparisons: isTimed ? SIZES_COMPARED * pairs.length : 0, measure };
}

/** Why a whole module could not be loaded, if that is what these targets stand for. */
function loadFailureOf(targets: readonly Target[]): string | undefined {
  const [first] = targets[0]?.subjects ?? [];
  return first && 'failure' in first && first.container === null ? first.failure : undefined;
}

/** A module's subjects in the revision, or what stands in for them. */
async function describeEarlier(
  file: string | null,
  { workspace, revision, cwd, loadMs }: CheckSetup,
): Promise<Planned[] | Side> {
  if (file === null) return unmeasured('late', OUTSIDE);
  if (!existsSync(file)) return unmeasured('excluded', absentFrom(revision));
  try {
    const targets = await targetsOf([file], workspace, { cwd, loadMs });
    const failure = loadFailureOf(targets);
    return failure === undefined
      ? targets.flatMap(({ subjects }) => subjects)
      : unmeasured('late', unloadable(revision, failure));
  } catch (error) {
    if (error instanceof InputError) return unmeasured('late', unloadable(revision, error.message));
    throw error;
  }
}

export async function subjectAgenda({ file, targets }: SubjectModule, setup: CheckSetup): Promise<Agenda> {
  const baseFile = setup.revision.counterpartOf(file);
  const earlier = await describeEarlier(baseFile, setup);
  const topicOf = ({ id }: Planned): Topic => ({ scenario: null, candidate: id, threshold: setup.threshold });
  const sideOf = (planned: Planned): Side => {
    if (!('failure' in planned)) return unmeasured('ok', null);
    return unmeasured(planned.container === null ? 'failed' : 'excluded', planned.failure);
  };
  const unpaired = new Map(Array.isArray(earlier) ? earlier.map((planned) => [planned.id, planned]) : []);
  const standIn = Array.isArray(earlier) ? undefined : earlier;
  const failure = loadFailureOf(targets);
  // A module that does not load has no ids, so those that it used to have stand for it.
  const lost = failure !== undefined && unpaired.size > 0 ? unmeasured('failed', failure) : undefined;
  const agenda: Agenda = { parts: [], findings: [] };
  for (const { name, subjects } of lost ? [] : targets) {
    const pairs: Pair[] = [];
    for (const head of subjects) {
      const [base, topic] = [unpaired.get(head.id), topicOf(head)];
      unpaired.delete(head.id);
      if (base && 'address' in base && 'address' in head)
        pairs.push({ topic, addresses: [base.address, head.address] });
      else agenda.findings.push(...(statusFindings(topic, base ? sideOf(base) : standIn, sideOf(head)) ?? []));
    }
    if (pairs.length > 0) agenda.parts.push(partOf(name, [baseFile!, file], pairs, setup));
  }
  for (const base of unpaired.values())
    agenda.findings.push(...(statusFindings(topicOf(base), sideOf(base), lost) ?? []));
  return agenda;
}
