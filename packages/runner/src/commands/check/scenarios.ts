// The parts of a check that measure the user's candidates on scenarios.
import { listed } from '../../base/figures.js';
import { matchName } from '../../base/suggest.js';
import type { CandidateInfo } from '../../candidates/candidate.js';
import { inabilityOf, shortcomingOf } from '../../candidates/eligibility.js';
import { findPeers } from '../../candidates/peers/find.js';
import type { Question } from '../../engine/benchmark.js';
import { candidateBenchmark } from '../../engine/benchmarks.js';
import {
  type CandidateOptions,
  type CandidateSet,
  type Entry,
  findCandidates,
  reportedText,
} from '../../engine/candidates.js';
import { describeCandidates } from '../../engine/describe.js';
import type { Samples } from '../../engine/samples.js';
import { candidateFindings, figuresQuestion } from '../../questions/comparison/figures.js';
import { confirmed, LEAST_ROUNDS } from '../../questions/comparison/paired.js';
import { type Side, unmeasured } from '../../questions/comparison/sides.js';
import { type Finding, findingOf, isAlarm } from '../../questions/comparison/verdict.js';
import {
  type Lockstep,
  type Pair,
  regressionQuestion,
  type TimedMetric,
  timeFindings,
} from '../../questions/regression.js';
import { shownPath } from '../../scenario/draft.js';
import type { Scenario } from '../../scenario/scenario.js';
import { describeBase, pairVersions, type Version, type Versions } from './pairing.js';
import type { Agenda, CheckSetup, Part } from './part.js';

/** A second measurement waits this many times longer, so that only code far slower than the base is too slow twice. */
const PATIENCE = 3;

const SAME_COPY = 'both sides load the same installed copy; add --prepare "npm ci" to give the base its own';

export type Choice = Pick<CandidateOptions, 'candidates' | 'only' | 'peers'>;

function fileOf({ address }: CandidateInfo): string {
  return 'file' in address ? address.file : '';
}

function partOf(set: CandidateSet, versions: readonly Versions<CandidateInfo>[], setup: CheckSetup): Part {
  const { scenario } = set;
  const { workspace, budgetMs, maxRounds, metrics, warn } = setup;
  const timed = (['time', 'pause'] satisfies TimedMetric[]).filter(
    (metric) => metrics.has(metric) && (metric === 'time' || scenario.objective === 'worst-pause'),
  );
  const counts = metrics.has('steps') || metrics.has('complexity');
  // Several short samples scatter half as much on a busy machine as one long one.
  const round: Lockstep['round'] = {
    metrics: ['time', ...timed, ...(metrics.has('bytes') ? ['bytes' as const] : [])],
    allowanceMs: Math.max(2000, budgetMs / 10),
    pace: (size) => ({
      sampleMs: 4 * Math.max(1, size / 20_000),
      turnMs: size < 20_000 ? 0.75 : Math.max(6, size / 5000),
      wholeMs: 0,
    }),
    repeats: (count, ms) => count < 9 && ms < 400,
  };
  const pairOf = ({ topic, base, head }: Versions<CandidateInfo>): Pair => ({
    topic,
    base: candidateBenchmark(workspace, set, base),
    head: candidateBenchmark(workspace, set, head),
    sizes: scenario.sizes,
  });
  const judge = (pair: Pair, seen: Samples): Finding[] =>
    candidateFindings(pair, seen, metrics, (failure) => reportedText(failure, pair.topic.candidate, scenario, warn));
  /** The figures, with each alarm held against a second measurement. */
  const confirm = async (figures: Finding[], again: Pair): Promise<Finding[]> => {
    const alarms = figures.filter(isAlarm).map(({ metric }) => metric);
    if (alarms.length === 0) return figures;
    const needsRound =
      alarms.includes('bytes') || (alarms.includes('status') && (timed.length > 0 || metrics.has('bytes')));
    const rounds = alarms.includes('complexity') && metrics.has('time') ? LEAST_ROUNDS : Number(needsRound);
    const question = figuresQuestion([again], { ...round, allowanceMs: PATIENCE * round.allowanceMs }, counts, rounds);
    return confirmed(figures, judge(again, await workspace.measure(question, budgetMs)));
  };
  const measure: Part['measure'] = async (family) => {
    const pairs = versions.map(pairOf);
    const lockstep = { ...family, pairs, metrics: timed, round, maxRounds };
    const questions: Question[] = [
      figuresQuestion(pairs, round, counts, Number(metrics.has('bytes'))),
      regressionQuestion(lockstep),
    ];
    const seen = await workspace.measure((samples) => questions.flatMap((question) => question(samples)), budgetMs);
    const times = timeFindings(lockstep, seen);
    const findings: Finding[] = [];
    for (const [i, pair] of pairs.entries()) {
      const figures = await confirm(judge(pair, seen), pairOf(versions[i]));
      // The time of code that answers wrongly means nothing.
      const hasFailed = figures.some(({ metric, size }) => metric === 'status' && size === null);
      findings.push(...times.filter(({ candidate }) => candidate === pair.topic.candidate && !hasFailed), ...figures);
    }
    await workspace.tapes.clear();
    return findings;
  };
  return { name: scenario.name, comparisons: versions.length * scenario.sizes.length * timed.length, measure };
}

function versionOf({ info, exclusion, failure }: Entry, module: string = fileOf(info)): Version<CandidateInfo> {
  const side = unmeasured(failure !== null ? 'failed' : exclusion !== null ? 'excluded' : 'ok', failure ?? exclusion);
  return { id: info.id, module, side, item: info };
}

async function agendaOf(
  set: CandidateSet,
  modules: readonly (readonly [file: string, CandidateInfo[] | Side])[],
  setup: CheckSetup,
  { only, peers }: Choice,
): Promise<Agenda> {
  const { scenario, purpose, entries } = set;
  const { revision, cwd } = setup;
  const installed = peers ? (await findPeers(purpose, revision.counterpartOf(cwd) ?? cwd)).candidates : [];
  const base = [...modules, ['', installed] as const].flatMap(([module, infos]) =>
    (Array.isArray(infos) ? infos : [])
      .filter(({ id, kind }) => kind === purpose.kind && (only?.some((typed) => matchName(typed, [id])) ?? true))
      .map((info) =>
        versionOf(
          { info, exclusion: inabilityOf(info, purpose) ?? shortcomingOf(info, purpose), failure: null },
          module,
        ),
      ),
  );
  // A module that no longer loads is no concern of a scenario that it had no candidate for.
  const isUnrelated = ({ info, failure }: Entry): boolean =>
    failure !== null &&
    !base.some(({ module }) => module === fileOf(info)) &&
    modules.some(([file, infos]) => file === fileOf(info) && Array.isArray(infos));
  const head = entries
    .filter((entry) => ['custom', 'npm'].includes(entry.info.source) && !isUnrelated(entry))
    .map((entry) => versionOf(entry));
  const standIns = new Map(modules.flatMap(([file, infos]) => (Array.isArray(infos) ? [] : [[file, infos] as const])));
  const threshold = scenario.threshold ?? setup.threshold;
  const { pairs, findings } = pairVersions(base, head, standIns, (candidate) => ({
    scenario: scenario.name,
    candidate,
    threshold,
  }));
  const distinct = pairs.filter((pair) => fileOf(pair.base) !== fileOf(pair.head));
  const same = pairs
    .filter((pair) => !distinct.includes(pair))
    .map(({ topic }) => findingOf(topic, 'status', 'unresolved', { reason: SAME_COPY }));
  return { parts: distinct.length === 0 ? [] : [partOf(set, distinct, setup)], findings: [...findings, ...same] };
}

/** The work tree's candidates. All bad input is refused here, before the revision is readied. */
export function headCandidates(
  scenarios: readonly Scenario[],
  setup: CheckSetup,
  choice: Choice,
): Promise<CandidateSet[]> {
  const { workspace, cwd, loadMs, warn } = setup;
  // Nothing is ranked here, so there is no current container to state advice against and none to expect.
  const plain = scenarios.map((scenario) => ({ ...scenario, current: null, expect: null }));
  return findCandidates(plain, workspace, { ...choice, cwd, loadMs, warn });
}

export async function scenarioAgendas(
  sets: readonly CandidateSet[],
  files: readonly string[],
  setup: CheckSetup,
  choice: Choice,
): Promise<Agenda[]> {
  const { workspace, revision, cwd, loadMs, warn } = setup;
  const described = new Map<string, CandidateInfo[] | Side>();
  const agendas: Agenda[] = [];
  const idle: CandidateSet[] = [];
  for (const set of sets) {
    const own = [...new Set([...set.scenario.candidates, ...files])];
    for (const module of own.filter((each) => !described.has(each))) {
      const shown = shownPath(module, cwd);
      described.set(
        module,
        await describeBase(revision, module, (file) => describeCandidates(workspace, { file, shown }, loadMs)),
      );
    }
    const agenda = await agendaOf(
      set,
      own.map((file) => [file, described.get(file)!]),
      setup,
      choice,
    );
    if (agenda.parts.length + agenda.findings.length === 0) idle.push(set);
    for (const warning of agenda.parts.length > 0 ? set.scenario.warnings : []) warn(warning);
    agendas.push(agenda);
  }
  const excuses = idle.map(({ scenario, entries, purpose }) => {
    const barred = entries.find(
      ({ info }) => info.source === 'custom' && (info.kind === purpose.kind || sets.length === 1),
    );
    return barred ? `${scenario.name} (${barred.info.id} ${barred.exclusion})` : scenario.name;
  });
  if (idle.length > 0) warn(`Not checked, as no candidate of the project's runs there: ${listed(excuses)}.`);
  return agendas;
}
