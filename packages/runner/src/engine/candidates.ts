import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import type { Purpose } from '../candidates/adapter.js';
import type { CandidateInfo } from '../candidates/candidate.js';
import { inabilityOf, shortcomingOf } from '../candidates/eligibility.js';
import { libraryPackageIn } from '../candidates/installed.js';
import { findPeers, installCommand, type SkippedPackage } from '../candidates/peers/find.js';
import { packageOf } from '../candidates/peers/peer.js';
import { standardCandidates } from '../candidates/registry.js';
import { KEYED_KINDS } from '../kinds/kinds.js';
import { operationsOf } from '../kinds/tape/mix.js';
import { shownPath } from '../scenario/draft.js';
import type { Expectation, Scenario } from '../scenario/scenario.js';
import { type Described, describeCandidates, type UserModule } from './describe.js';
import { type Failure, failureText } from './failure.js';
import type { Workspace } from './workspace.js';

/** A candidate of a scenario, before it is measured. */
export interface Entry {
  readonly info: CandidateInfo;
  /** Why it cannot be recommended. */
  readonly exclusion: string | null;
  /** Why its module could not be loaded. */
  readonly failure: string | null;
}

/** A scenario with its candidates, checked and ready to measure. */
export interface CandidateSet {
  readonly scenario: Scenario;
  readonly purpose: Purpose;
  readonly entries: readonly Entry[];
  /** Those to measure: the eligible ones, and the current one if it can run the workload at all. */
  readonly runnable: readonly Entry[];
  readonly current: string | null;
  readonly expect: Expectation | null;
}

export interface CandidateOptions {
  readonly cwd: string;
  /** Modules with the user's own candidates, for every scenario. */
  readonly candidates: readonly string[];
  readonly only: readonly string[] | undefined;
  /** Whether the npm packages installed in `cwd` compete too. */
  readonly peers?: boolean;
  /** How long a user's module may take to load. */
  readonly loadMs: number;
  readonly warn: (message: string) => void;
}

type LoadedModule = UserModule & Described<CandidateInfo[]>;

async function describe(file: string, workspace: Workspace, { cwd, loadMs }: CandidateOptions): Promise<LoadedModule> {
  const shown = shownPath(file, cwd);
  if (!existsSync(file))
    throw new InputError(
      `--candidate: there is no file ${quote(shown)}. Give the path of a .ts, .mjs, .cjs or .js module.`,
    );
  return { file, shown, ...(await describeCandidates(workspace, { file, shown }, loadMs)) };
}

export function purposeOf(scenario: Scenario): Purpose {
  const { kind, values, freshKeys, requires } = scenario;
  const keys = KEYED_KINDS.includes(kind) ? scenario.keys : 'int';
  return {
    kind,
    keys,
    values,
    freshKeys,
    expires: scenario.ttl !== null,
    requires,
    operations: operationsOf(scenario),
  };
}

function entryOf(info: CandidateInfo, exclusion: string | null, failure: string | null = null): Entry {
  return { info, exclusion, failure };
}

/** Stands for candidates that cannot be described. */
export function placeholderInfo(id: string, purpose: Purpose, address: CandidateInfo['address']): CandidateInfo {
  const source = address.source === 'harness' ? 'builtin' : address.source;
  return {
    id,
    kind: purpose.kind,
    source,
    address,
    guarantees: [],
    keys: [],
    values: [],
    operations: [],
    emulated: [],
    loads: false,
    snippet: '',
    caveats: [],
  };
}

async function entriesOf(
  purpose: Purpose,
  peers: readonly CandidateInfo[],
  modules: readonly LoadedModule[],
  cwd: string,
): Promise<Entry[]> {
  const enter = (info: CandidateInfo): Entry =>
    entryOf(info, inabilityOf(info, purpose) ?? shortcomingOf(info, purpose));
  const entries = [...(await standardCandidates(purpose, { library: libraryPackageIn(cwd) })), ...peers].map(enter);
  for (const module of modules) {
    const { file, shown } = module;
    if ('failure' in module) {
      entries.push(
        entryOf(placeholderInfo(shown, purpose, { source: 'custom', id: shown, file }), null, module.failure),
      );
      continue;
    }
    const fitting = module.exported.filter(({ kind }) => kind === purpose.kind);
    if (fitting.length === 0)
      entries.push(entryOf(module.exported[0], `is a ${module.exported[0].kind}, not a ${purpose.kind}`));
    for (const info of fitting) {
      const namesake = entries.findIndex((other) => other.info.id === info.id);
      if (entries[namesake]?.info.yieldsId) entries.splice(namesake, 1);
      else if (namesake >= 0) {
        throw new InputError(
          `${shown}: the id ${quote(info.id)} is taken by another candidate. Give this one an id of its own.`,
        );
      }
      entries.push(enter(info));
    }
  }
  return entries;
}

/** How to mend a name that is none of `ids`. */
function mendFor(typed: string, ids: readonly string[]): string {
  const peer = packageOf(typed);
  if (peer === undefined || ids.some((id) => packageOf(id) === peer)) return didYouMean(typed, ids);
  return `The candidates of ${peer.name} need --peers, and the package: npm install --save-dev ${peer.name}@${peer.series}`;
}

function setOf(scenario: Scenario, everyone: readonly Entry[], { only, warn }: CandidateOptions): CandidateSet {
  const purpose = purposeOf(scenario);
  const ids = everyone.map(({ info }) => info.id);
  const unloaded = everyone.find(({ failure }) => failure !== null);
  const idOf = (typed: string, place: string): string => {
    // A module that did not load may well hold the id, and its failure is what the user has to see.
    const id = matchName(typed, ids) ?? unloaded?.info.id;
    if (id === undefined)
      throw new InputError(
        `${place}: ${quote(typed)} is not a candidate of a ${scenario.kind}. ${mendFor(typed, ids)}`,
      );
    return id;
  };
  const chosen = only?.map((typed) => matchName(typed, ids));
  const current = scenario.current === null ? null : idOf(scenario.current, scenario.places.current);
  const named = [current, matchName(scenario.expect?.candidate ?? '', ids)];
  const entries = everyone.filter(
    ({ info, failure }) =>
      failure !== null || (chosen?.includes(info.id) ?? (!info.isOnRequest || named.includes(info.id))),
  );
  let { expect } = scenario;
  if (expect?.candidate) {
    const candidate = idOf(expect.candidate, scenario.places.expect);
    const isIn = entries.some(({ info }) => info.id === candidate);
    if (!isIn && entries.length > 0)
      warn(`${scenario.name}: its "expect" is not checked, because --only leaves out ${candidate}.`);
    expect = isIn ? { ...expect, candidate } : null;
  }
  // Adapters sort when asked to, but none can restore an order of insertion that its container has lost.
  const canBeBaseline = ({ info }: Entry): boolean =>
    info.kind === purpose.kind &&
    inabilityOf(info, purpose) === null &&
    (!purpose.operations.includes('iterate') ||
      info.emulated.includes('iterate') ||
      !KEYED_KINDS.includes(purpose.kind));
  const runnable = entries.filter(
    (entry) =>
      entry.failure === null && (entry.exclusion === null || (entry.info.id === current && canBeBaseline(entry))),
  );
  return { scenario, purpose, entries, runnable, current, expect };
}

/** Finds every scenario's candidates. All bad input is refused here, before anything is measured. */
export async function findCandidates(
  scenarios: readonly Scenario[],
  workspace: Workspace,
  options: CandidateOptions,
): Promise<CandidateSet[]> {
  const modules = new Map<string, LoadedModule>();
  const sets: CandidateSet[] = [];
  const known = new Set<string>();
  const skipped = new Map<string, SkippedPackage>();
  for (const scenario of scenarios) {
    const files = new Set([...scenario.candidates, ...options.candidates.map((path) => resolve(options.cwd, path))]);
    for (const file of files) if (!modules.has(file)) modules.set(file, await describe(file, workspace, options));
    const purpose = purposeOf(scenario);
    const peers = options.peers ? await findPeers(purpose, options.cwd) : { candidates: [], skipped: [] };
    for (const peer of peers.skipped) skipped.set(peer.name, peer);
    const everyone = await entriesOf(
      purpose,
      peers.candidates,
      [...files].map((file) => modules.get(file)!),
      options.cwd,
    );
    for (const { info } of everyone) known.add(info.id);
    sets.push(setOf(scenario, everyone, options));
  }
  const unknown = options.only?.find((typed) => matchName(typed, [...known]) === undefined);
  if (unknown !== undefined && [...modules.values()].every((module) => 'exported' in module)) {
    throw new InputError(`--only: ${quote(unknown)} is not a candidate here. ${mendFor(unknown, [...known])}`);
  }
  if (skipped.size > 0) {
    const packages = [...skipped.values()];
    const names = packages.map(({ name, problem }) => `${name} (${problem})`).join(', ');
    options.warn(`--peers skips ${names}. Install with: ${installCommand(packages)}`);
  }
  for (const { scenario, entries } of sets)
    if (entries.length === 0) options.warn(`${scenario.name}: skipped, because --only names no ${scenario.kind}.`);
  return sets.filter(({ entries }) => entries.length > 0);
}

/** What a candidate threw may quote a key of the user's file. That goes to `warn`, and never into a report. */
export function reportedText(
  failure: Failure,
  id: string,
  scenario: Scenario,
  warn: (message: string) => void,
): string {
  if (failure.detail === undefined || scenario.trace === null) return failureText(failure);
  warn(`${scenario.name}: ${id} ${failureText(failure)}`);
  return failureText({ ...failure, detail: undefined });
}
