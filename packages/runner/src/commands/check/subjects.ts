// The parts of a check that measure what the user's modules hold: subjects, and the tasks of a benchmark framework.
import type { Metric } from '../../documents/comparison.js';
import type { SubjectResult } from '../../documents/complexity.js';
import { UNSIZED } from '../../engine/benchmark.js';
import { type BenchmarkModule, loadModule } from '../../engine/benchmark-modules.js';
import { isUnsized, type SubjectAddress, subjectBenchmark } from '../../engine/benchmarks.js';
import type { Described } from '../../engine/describe.js';
import type { SubjectEntry } from '../../engine/subjects.js';
import { confirmed } from '../../questions/comparison/paired.js';
import { lockstepRules, unmeasured } from '../../questions/comparison/sides.js';
import { SIZES_COMPARED, sizesToTime, subjectFindings } from '../../questions/comparison/subjects.js';
import { type Finding, findingOf, isAlarm, type Topic, timeDecides } from '../../questions/comparison/verdict.js';
import type { Pair } from '../../questions/regression.js';
import { functionBudgetMs, functionPacing, type Pacing } from '../benchmarks.js';
import { measureGrowth } from '../growth.js';
import { measurePairs } from './lockstep.js';
import { describeBase, pairVersions, type Version, type Versions } from './pairing.js';
import type { Agenda, CheckSetup, Family, Part } from './part.js';

/** The most of a budget that goes to the classes. Most subjects need far less, and the times get the rest. */
const GROWTH_SHARE = 0.4;
/** About how many calls and setups it takes to confirm a slowdown at one size. */
const CALLS_TO_DECIDE = 25;

type Measurable = SubjectEntry & { readonly address: SubjectAddress };

function pairOf({ topic, base, head }: Versions<Measurable>, { workspace }: CheckSetup): Omit<Pair, 'sizes'> {
  const [before, after] = [base, head].map(({ id, address }) => subjectBenchmark(workspace, id, address));
  return { topic, base: before, head: after };
}

function timeAndSteps({ metrics }: CheckSetup): Set<Metric> {
  return new Set([...metrics].filter((metric) => metric === 'time' || metric === 'steps'));
}

function unsizedPart(name: string, version: Versions<Measurable>, budgetMs: number, setup: CheckSetup): Part {
  const plan = {
    pairs: () => [{ ...pairOf(version, setup), sizes: [UNSIZED] }],
    metrics: timeAndSteps(setup),
    round: functionPacing(budgetMs),
    budgetMs,
  };
  return { name, budgetMs, comparisons: 1, measure: (family) => measurePairs(plan, family, setup) };
}

/** Finds the classes and the steps, and then times the sizes that those point to. */
function sizedPart(name: string, versions: readonly Versions<Measurable>[], budgetMs: number, setup: CheckSetup): Part {
  const { workspace, metrics } = setup;
  const isTimed = metrics.has('time');
  const wantedBy = ({ head }: Versions<Measurable>): number[] => [...new Set([...(head.sizes ?? []), ...setup.sizes])];
  const grow = async (chosen: typeof versions, ms: number): Promise<[SubjectResult, SubjectResult][]> => {
    const entries = chosen.flatMap(({ base, head }) => [base, head]);
    const results = await measureGrowth(workspace, entries, ms, !isTimed);
    return chosen.map((_, i) => [results[2 * i], results[2 * i + 1]]);
  };
  const judge = (chosen: typeof versions, results: [SubjectResult, SubjectResult][], sizes?: number[]): Finding[] =>
    chosen.flatMap((version, i) =>
      // A setup may know only the sizes that its subject names.
      wantedBy(version).length > 0 && results[i].every(({ status }) => status === 'failed')
        ? []
        : subjectFindings(version.topic, ...results[i], lockstepRules(metrics), sizes),
    );
  const about = (findings: readonly Finding[], { candidate }: Topic): Finding[] =>
    findings.filter((each) => each.candidate === candidate);

  const measure = async (family: Family): Promise<Finding[]> => {
    const start = performance.now();
    const results = await grow(versions, GROWTH_SHARE * budgetMs);
    const first = judge(versions, results);
    const timingMs = Math.max(budgetMs - (performance.now() - start), (1 - GROWTH_SHARE) * budgetMs);
    const pairs = (): Pair[] =>
      versions.flatMap((version, i) => {
        const own = about(first, version.topic);
        if (own.some(({ metric }) => metric === 'status')) return [];
        const steps = own.filter(({ metric }) => metric === 'steps');
        const counted = wantedBy(version).filter((size) => !steps.some((each) => each.size === size));
        const mostNs = (1e6 * timingMs) / versions.length / CALLS_TO_DECIDE;
        const timed = isTimed ? [...wantedBy(version), ...sizesToTime(...results[i], mostNs)] : counted;
        const ascending = (sizes: number[]): number[] => [...new Set(sizes)].sort((a, b) => a - b);
        const dearer = steps.filter(isAlarm).map(({ size }) => size!);
        const sizes = { sizes: ascending(timed), counted: ascending(counted), dearer };
        return timed.length === 0 ? [] : { ...pairOf(version, setup), ...sizes };
      });
    // The smallest size warms the code up as well as the largest, for far less.
    const smallest = new Map(pairs().map(({ head, sizes }) => [head.id, sizes[0]]));
    const round: Pacing = { ...functionPacing(budgetMs), warmSizes: ({ id }) => [smallest.get(id)!] };
    const plan = { pairs, metrics: timeAndSteps(setup), round, budgetMs: timingMs };
    const times = await measurePairs(plan, family, setup);
    const figures = timeDecides([...times, ...first]).slice(times.length);
    // Steps beside a time that regressed decide nothing, so they are not worth counting again.
    const isDecisive = (each: Finding): boolean =>
      isAlarm(each) &&
      (each.metric !== 'steps' || !times.some((time) => time.candidate === each.candidate && isAlarm(time)));
    const suspects = versions.filter(({ topic }) => about(figures, topic).some(isDecisive));
    const sizes = figures.flatMap(({ size }) => size ?? []);
    const second = judge(suspects, await grow(suspects, budgetMs), sizes);
    await workspace.tapes.clear();
    return versions.flatMap((version) => {
      const own = about(figures, version.topic);
      return timeDecides([
        ...about(times, version.topic),
        ...(suspects.includes(version) ? confirmed(own, second) : own),
      ]);
    });
  };
  const comparisons = versions.reduce((sum, version) => sum + SIZES_COMPARED + 1 + wantedBy(version).length, 0);
  return { name, budgetMs, comparisons: isTimed ? comparisons : 0, measure };
}

function versionsOf({ groups }: BenchmarkModule, module: string): Version<SubjectEntry>[] {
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

export async function subjectAgenda(module: BenchmarkModule, setup: CheckSetup): Promise<Agenda> {
  const { workspace, revision, adoptions, cwd, loadMs } = setup;
  const { file, framework, groups, stopped } = module;
  const adoption = adoptions.get(revision.counterpartOf(file));
  const describe = async (own: string): Promise<Described<Version<SubjectEntry>[]>> => {
    const loaded = await loadModule({ ...module, file: own }, workspace, {
      cwd: revision.counterpartOf(cwd) ?? cwd,
      loadMs,
    });
    const exported = versionsOf(loaded, file);
    if (loaded.stopped !== null && exported.length < groups.length) return { failure: loaded.stopped };
    return exported[0]?.side.status === 'failed' ? { failure: exported[0].side.reason! } : { exported };
  };
  const base = await describeBase(revision, file, adoption === 'missing', describe);
  const head = versionsOf(module, file);
  const topicOf = (candidate: string): Topic => ({
    scenario: null,
    candidate,
    threshold: head.find(({ id }) => id === candidate)?.item.threshold ?? setup.threshold,
  });
  const { pairs, findings } = pairVersions(
    Array.isArray(base) ? base : [],
    head,
    new Map(Array.isArray(base) ? [] : [[file, base]]),
    topicOf,
  );

  // The revision's own text of a benchmark file tells which tasks are new, and which were taken out.
  const isReplaced = adoption === 'differs' && framework !== 'subject' && Array.isArray(base);
  const former = isReplaced
    ? await describeBase(revision, file, false, (own) => describe(revision.formerOf(own)))
    : null;
  const formerIds = Array.isArray(former) ? former.map(({ id }) => id) : null;
  const isNew = (id: string): boolean => adoption === 'missing' || formerIds?.includes(id) === false;
  const dropped = (formerIds ?? [])
    .filter((id) => !head.some((each) => each.id === id) && !findings.some(({ candidate }) => candidate === id))
    .map((id) => findingOf(topicOf(id), 'status', 'removed', { base: 'ok' }));
  const known = findings.map(
    (each): Finding =>
      each.verdict === 'removed' && stopped !== null ? { ...each, verdict: 'broken', reason: stopped } : each,
  );

  const parts = groups.flatMap(({ name, subjects }): Part | [] => {
    const own = pairs.filter((pair) => subjects.includes(pair.head)) as Versions<Measurable>[];
    if (own.length === 0) return [];
    const [{ topic, base: before, head: after }] = own;
    if (isUnsized(before.address) !== isUnsized(after.address)) {
      const reason = 'it takes a size on one side only';
      known.push(findingOf(topic, 'status', 'unresolved', { reason, notCompared: true }));
      return [];
    }
    const hasOwnBudget = setup.isBudgetGiven || after.container !== null;
    const part = isUnsized(after.address)
      ? unsizedPart(name, own[0], hasOwnBudget ? setup.budgetMs : functionBudgetMs(groups.length), setup)
      : sizedPart(name, own, hasOwnBudget ? setup.budgetMs : functionBudgetMs(1), setup);
    // A new benchmark may call what the base does not have yet.
    const excused = ({ notCompared, ...each }: Finding): Finding =>
      notCompared && each.head === 'ok'
        ? { ...each, verdict: 'added' }
        : { ...each, ...(notCompared && { notCompared }) };
    return isNew(after.id) ? { ...part, measure: async (family) => (await part.measure(family)).map(excused) } : part;
  });
  return { parts, findings: [...known, ...dropped] };
}
