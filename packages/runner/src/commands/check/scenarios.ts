// The parts of a check that measure the user's candidates on scenarios.
import { listed } from '../../base/figures.js';
import { matchName } from '../../base/suggest.js';
import type { CandidateInfo } from '../../candidates/candidate.js';
import { inabilityOf, shortcomingOf } from '../../candidates/eligibility.js';
import { findPeers } from '../../candidates/peers/find.js';
import { candidateBenchmark } from '../../engine/benchmarks.js';
import {
  type CandidateOptions,
  type CandidateSet,
  type Entry,
  findCandidates,
  reportedText,
} from '../../engine/candidates.js';
import { describeCandidates } from '../../engine/describe.js';
import { type Side, unmeasured } from '../../questions/comparison/sides.js';
import { findingOf } from '../../questions/comparison/verdict.js';
import type { TimedMetric } from '../../questions/regression.js';
import { turnMsFor } from '../../questions/winner.js';
import { shownPath } from '../../scenario/draft.js';
import type { Scenario } from '../../scenario/scenario.js';
import { measurePairs, type Plan } from './lockstep.js';
import { describeBase, pairVersions, type Version, type Versions } from './pairing.js';
import type { Agenda, CheckSetup, Part } from './part.js';

const SAME_COPY = 'both sides load the same installed copy; add --prepare "npm ci" to give the base its own';

export type Choice = Pick<CandidateOptions, 'candidates' | 'only' | 'peers'>;

function fileOf({ address }: CandidateInfo): string {
  return 'file' in address ? address.file : '';
}

function partOf(set: CandidateSet, versions: readonly Versions<CandidateInfo>[], setup: CheckSetup): Part {
  const { scenario } = set;
  const { workspace, budgetMs, metrics, warn } = setup;
  const timed = (['time', 'pause'] satisfies TimedMetric[]).filter(
    (metric) => metrics.has(metric) && (metric === 'time' || scenario.objective === 'worst-pause'),
  );
  const plan: Plan = {
    pairs: () =>
      versions.map(({ topic, base, head }) => ({
        topic,
        base: candidateBenchmark(workspace, set, base),
        head: candidateBenchmark(workspace, set, head),
        sizes: scenario.sizes,
      })),
    metrics: new Set([...metrics].filter((metric) => metric !== 'pause' || timed.includes(metric))),
    // Several short samples scatter half as much on a busy machine as one long one.
    round: {
      allowanceMs: Math.max(2000, budgetMs / 10),
      pace: (size) => ({
        sampleMs: 4 * Math.max(1, size / 20_000),
        turnMs: size < 20_000 ? 0.75 : turnMsFor(size),
        wholeMs: 0,
      }),
      repeats: (count, ms) => count < 9 && ms < 400,
    },
    budgetMs,
    textOf: (failure, candidate) => reportedText(failure, candidate, scenario, warn),
  };
  return {
    name: scenario.name,
    budgetMs,
    comparisons: versions.length * scenario.sizes.length * timed.length,
    measure: (family) => measurePairs(plan, family, setup),
  };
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
    .map(({ topic }) => findingOf(topic, 'status', 'unresolved', { reason: SAME_COPY, notCompared: true }));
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
  const { workspace, revision, adoptions, cwd, loadMs, warn } = setup;
  const described = new Map<string, CandidateInfo[] | Side>();
  const agendas: Agenda[] = [];
  const idle: CandidateSet[] = [];
  for (const set of sets) {
    const own = [...new Set([...set.scenario.candidates, ...files])];
    for (const module of own.filter((each) => !described.has(each))) {
      const shown = shownPath(module, cwd);
      described.set(
        module,
        await describeBase(revision, module, adoptions.get(revision.counterpartOf(module)) === 'missing', (file) =>
          describeCandidates(workspace, { file, shown }, loadMs),
        ),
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
