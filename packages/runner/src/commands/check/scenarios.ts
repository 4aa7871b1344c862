// Pairs each of the user's candidates with its earlier self, and measures the pairs.
import { existsSync } from 'node:fs';
import { listed } from '../../base/figures.js';
import { matchName } from '../../base/suggest.js';
import type { CandidateInfo } from '../../candidates/candidate.js';
import { inabilityOf, shortcomingOf } from '../../candidates/eligibility.js';
import { findPeers } from '../../candidates/peers/find.js';
import { type Lineup, type LineupOptions, lineUp } from '../../engine/candidates.js';
import type { Readings } from '../../engine/samples.js';
import { TapeShelf } from '../../engine/tape-shelf.js';
import { confirmed, LEAST_ROUNDS } from '../../questions/comparison/paired.js';
import { type Side, statusFindings, unmeasured } from '../../questions/comparison/sides.js';
import { type Finding, findingOf, isAlarm } from '../../questions/comparison/verdict.js';
import { type TimedMetric, timeInLockstep } from '../../questions/lockstep.js';
import { shownPath } from '../../scenario/draft.js';
import type { Scenario } from '../../scenario/scenario.js';
import { failureText } from '../complexity/study.js';
import { CandidateDuel, type Rivals } from './candidate-duel.js';
import { type Agenda, absentFrom, type CheckSetup, OUTSIDE, type Part, unloadable } from './part.js';

/** A second measurement waits this many times longer, so that only code far slower than the base is too slow twice. */
const PATIENCE = 3;

/** A module's candidates in the revision, or what stands in for them. */
type Earlier = { readonly infos: readonly CandidateInfo[]; readonly side?: Side };

function fileOf({ address }: CandidateInfo): string {
  return 'file' in address ? address.file : '';
}

async function describeEarlier(now: string, { workspace, revision, cwd, loadMs }: CheckSetup): Promise<Earlier> {
  const file = revision.counterpartOf(now);
  if (file === null) return { infos: [], side: unmeasured('late', OUTSIDE) };
  if (!existsSync(file)) return { infos: [], side: unmeasured('excluded', absentFrom(revision)) };
  const outcome = await workspace.withChild([], (child) =>
    child.request('describe', { file, shown: shownPath(now, cwd) }, loadMs),
  );
  if (outcome.failure === undefined) return { infos: outcome.output };
  const { failure } = outcome;
  const problem = failure.cause === 'input' ? failure.message : failureText(failure, 'while it was loaded');
  return { infos: [], side: unmeasured('late', unloadable(revision, problem)) };
}

function partOf({ scenario, purpose }: Lineup, rivals: readonly Rivals[], setup: CheckSetup): Part {
  const { workspace, seed, budgetMs, maxRounds, metrics, warn } = setup;
  const timed = (['time', 'pause'] satisfies TimedMetric[]).filter(
    (metric) => metrics.has(metric) && (metric === 'time' || scenario.objective === 'worst-pause'),
  );
  const measure: Part['measure'] = async (family) => {
    const start = performance.now();
    const shelf = new TapeShelf(workspace, scenario, seed);
    try {
      const sizes = await shelf.prepare(scenario.sizes, Math.max(20_000, budgetMs));
      if (sizes.length < scenario.sizes.length)
        warn(`${scenario.name}: the workload could not be made from size ${scenario.sizes[sizes.length]} up.`);
      if (sizes.length === 0) return [];
      const begin = async (pair: Rivals, patience: number): Promise<CandidateDuel> => {
        const allowanceMs = patience * Math.max(2000, budgetMs / 10);
        const duel = new CandidateDuel(pair, {
          workspace,
          shelf,
          scenario,
          purpose,
          warn,
          sizes,
          metrics,
          allowanceMs,
        });
        if (metrics.has('steps') || metrics.has('complexity')) await duel.count();
        return duel;
      };
      const duels: CandidateDuel[] = [];
      for (const pair of rivals) duels.push(await begin(pair, 1));
      const leftMs = 0.9 * budgetMs - (performance.now() - start);
      const times = await timeInLockstep(duels, { ...family, metrics: timed, budgetMs: leftMs, maxRounds });
      const findings: Finding[] = [];
      for (const [i, duel] of duels.entries()) {
        if (timed.length === 0 && metrics.has('bytes')) await duel.round(sizes);
        let figures = duel.findings();
        const alarms = figures.filter(isAlarm).map(({ metric }) => metric);
        if (alarms.length > 0) {
          const again = await begin(rivals[i], PATIENCE);
          const needsRound = alarms.some(
            (metric) => metric === 'bytes' || (metric === 'status' && (timed.length > 0 || metrics.has('bytes'))),
          );
          const rounds = alarms.includes('complexity') && metrics.has('time') ? LEAST_ROUNDS : Number(needsRound);
          for (let round = 0; round < rounds; round++) await again.round(sizes);
          figures = confirmed(figures, again.findings());
        }
        // The time of code that answers wrongly means nothing.
        const hasFailed = figures.some(({ metric, size }) => metric === 'status' && size === null);
        findings.push(...times.filter(({ candidate }) => candidate === duel.topic.candidate && !hasFailed), ...figures);
      }
      return findings;
    } finally {
      await shelf.close();
    }
  };
  return { name: scenario.name, comparisons: rivals.length * scenario.sizes.length * timed.length, measure };
}

function sideOf({ exclusion, failure }: Pick<Readings, 'exclusion' | 'failure'>): Side {
  return unmeasured(failure !== null ? 'failed' : exclusion !== null ? 'excluded' : 'ok', failure ?? exclusion);
}

async function agendaOf(
  lineup: Lineup,
  modules: ReadonlyMap<string, Earlier>,
  setup: CheckSetup,
  { only, peers }: Choice,
): Promise<Agenda> {
  const { scenario, purpose, field } = lineup;
  const { revision, cwd } = setup;
  const topicOf = ({ id }: CandidateInfo): Rivals['topic'] => ({
    scenario: scenario.name,
    candidate: id,
    threshold: scenario.threshold ?? setup.threshold,
  });
  const earlierSide = (info: CandidateInfo): Side =>
    sideOf({ exclusion: inabilityOf(info, purpose) ?? shortcomingOf(info, purpose), failure: null });
  const own = field.filter(({ info }) => info.source === 'custom' || info.source === 'npm');
  const earlier = [
    ...[...modules.values()].flatMap(({ infos }) => infos),
    ...(peers ? (await findPeers(purpose, revision.counterpartOf(cwd) ?? cwd)).candidates : []),
  ].filter(({ id, kind }) => kind === purpose.kind && (only?.some((typed) => matchName(typed, [id])) ?? true));
  const findings: Finding[] = [];
  const rivals: Rivals[] = [];
  const unpaired = new Set(earlier);
  for (const readings of own) {
    const { info: head, failure } = readings;
    const module = modules.get(fileOf(head));
    // A module that does not load has no ids, so those that it used to have stand for it.
    const twins = earlier.filter((info) => (failure === null ? info.id === head.id : module?.infos.includes(info)));
    if (twins.length === 0 && !(failure !== null && module?.infos.length))
      findings.push(...(statusFindings(topicOf(head), module?.side, sideOf(readings)) ?? []));
    for (const base of failure === null ? twins.slice(0, 1) : twins) {
      unpaired.delete(base);
      const topic = topicOf(base);
      const status = statusFindings(topic, earlierSide(base), sideOf(readings));
      const reason = 'both sides load the same installed copy; add --prepare "npm ci" to give the base its own';
      if (status !== null) findings.push(...status);
      else if (fileOf(base) === fileOf(head)) findings.push(findingOf(topic, 'status', 'unresolved', { reason }));
      else rivals.push({ topic, base, head });
    }
  }
  for (const base of unpaired) findings.push(...(statusFindings(topicOf(base), earlierSide(base), undefined) ?? []));
  return { parts: rivals.length === 0 ? [] : [partOf(lineup, rivals, setup)], findings };
}

export type Choice = Pick<LineupOptions, 'candidates' | 'only' | 'peers'>;

/** The work tree's candidates. All bad input is refused here, before the revision is readied. */
export function lineUpHead(scenarios: readonly Scenario[], setup: CheckSetup, choice: Choice): Promise<Lineup[]> {
  const { workspace, cwd, loadMs, warn } = setup;
  // Nothing is ranked here, so there is no current container to state advice against and none to expect.
  const plain = scenarios.map((scenario) => ({ ...scenario, current: null, expect: null }));
  return lineUp(plain, workspace, { ...choice, cwd, loadMs, warn });
}

export async function scenarioAgendas(
  lineups: readonly Lineup[],
  files: readonly string[],
  setup: CheckSetup,
  choice: Choice,
): Promise<Agenda[]> {
  const described = new Map<string, Earlier>();
  const agendas: Agenda[] = [];
  const idle: Lineup[] = [];
  for (const lineup of lineups) {
    const own = [...lineup.scenario.candidates, ...files];
    for (const file of own) if (!described.has(file)) described.set(file, await describeEarlier(file, setup));
    const agenda = await agendaOf(lineup, new Map(own.map((file) => [file, described.get(file)!])), setup, choice);
    if (agenda.parts.length + agenda.findings.length === 0) idle.push(lineup);
    for (const warning of agenda.parts.length > 0 ? lineup.scenario.warnings : []) setup.warn(warning);
    agendas.push(agenda);
  }
  const excuses = idle.map(({ scenario, field, purpose }) => {
    const barred = field.find(
      ({ info }) => info.source === 'custom' && (info.kind === purpose.kind || lineups.length === 1),
    );
    return barred ? `${scenario.name} (${barred.info.id} ${barred.exclusion})` : scenario.name;
  });
  if (idle.length > 0) setup.warn(`Not checked, as no candidate of the project's runs there: ${listed(excuses)}.`);
  return agendas;
}
