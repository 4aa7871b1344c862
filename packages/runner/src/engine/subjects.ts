// Turns what the user named into the things to measure. All bad input is refused here, before anything is measured.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { listed } from '../base/figures.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { COMPLEXITY_CLASSES, type KeyType, TEXT_KEYS } from '../base/vocabulary.js';
import type { Purpose } from '../candidates/adapter.js';
import { refuseFrameworkFile } from '../candidates/benchmark-files.js';
import type { CandidateInfo } from '../candidates/candidate.js';
import { inabilityOf } from '../candidates/eligibility.js';
import { standardCandidates } from '../candidates/registry.js';
import type { SubjectResult } from '../documents/complexity.js';
import { KEYED_KINDS, KIND_NAMES, type KindName } from '../kinds/kinds.js';
import { shownPath } from '../scenario/draft.js';
import { matchComplexity } from '../scenario/index.js';
import type { SubjectAddress } from './benchmarks.js';
import { describeCandidates, describeSubjects } from './describe.js';
import type { Workspace } from './workspace.js';

export type SubjectEntry = Pick<SubjectResult, 'id' | 'container' | 'expected'> & {
  /** The subject's own. */
  readonly sizes?: readonly number[];
  readonly threshold?: number | null;
} & ({ readonly address: SubjectAddress } | { readonly failure: string });

/** What shares one budget: a container's operations, or one function. */
export interface SubjectGroup {
  readonly name: string;
  readonly subjects: readonly SubjectEntry[];
}

export interface Selection {
  readonly cwd: string;
  readonly kind?: KindName;
  readonly keys?: KeyType;
  readonly operations?: readonly string[];
  /** How long a user's module may take to load. */
  readonly loadMs: number;
  /** Whether a function that takes no size is measured as such. `complexity` has no use for one. */
  readonly allowsUnsized?: boolean;
}

function keysFor(info: CandidateInfo, { keys }: Selection): KeyType {
  if (!KEYED_KINDS.includes(info.kind)) return 'int';
  return keys ?? (info.keys.includes('int') ? 'int' : (info.keys[0] ?? 'int'));
}

function containerGroup(info: CandidateInfo, everyone: readonly CandidateInfo[], selection: Selection): SubjectGroup {
  const { id, kind, address } = info;
  const keys = keysFor(info, selection);
  const suffix = everyone.some((other) => other.id === id && other.kind !== kind) ? ` (${kind})` : '';
  const chosen = info.operations.filter(
    (name) =>
      selection.operations?.some((typed) => matchName(typed, [name])) ??
      (name !== 'prefix' || TEXT_KEYS.includes(keys)),
  );
  const subjects = chosen.map((operation): SubjectEntry => {
    const purpose = { kind, keys, operations: [operation], requires: [] } as Purpose;
    const inability = inabilityOf(info, purpose);
    const emulated = info.emulated.includes(operation);
    return {
      id: `${id}.${operation}${suffix}`,
      container: {
        id,
        kind,
        keys: KEYED_KINDS.includes(kind) ? keys : null,
        operation,
        emulated,
        source: info.source,
      },
      expected: null,
      ...(inability === null ? { address: { address, purpose } } : { failure: inability }),
    };
  });
  return { name: id + suffix, subjects };
}

/** The groups among `infos` that the flags leave. `name` is what the user typed for them. */
function containerGroups(
  name: string,
  infos: readonly CandidateInfo[],
  everyone: readonly CandidateInfo[],
  selection: Selection,
): SubjectGroup[] {
  const { kind, keys, operations = [] } = selection;
  const ofKind = infos.filter((info) => kind === undefined || info.kind === kind);
  if (ofKind.length === 0) {
    throw new InputError(
      `--kind: ${name} is not a ${kind}. Choose from: ${infos.map((info) => info.kind).join(', ')}.`,
    );
  }
  const fitting = ofKind.filter(
    (info) => !KEYED_KINDS.includes(info.kind) || info.keys.includes(keysFor(info, selection)),
  );
  if (fitting.length === 0) {
    throw new InputError(`--keys: ${name} does not take ${keys} keys, only ${listed(ofKind[0].keys)}.`);
  }
  const known = [...new Set(fitting.flatMap((info) => info.operations))];
  if (known.length === 0) throw new InputError(`${name}: there is no operation to measure. Add some to operations.`);
  const unknown = operations.find((typed) => matchName(typed, known) === undefined);
  if (unknown !== undefined) {
    throw new InputError(`--ops: ${quote(unknown)} is not an operation of ${name}. ${didYouMean(unknown, known)}`);
  }
  return fitting.map((info) => containerGroup(info, everyone, selection)).filter(({ subjects }) => subjects.length > 0);
}

async function moduleGroups(file: string, workspace: Workspace, selection: Selection): Promise<SubjectGroup[]> {
  const shown = shownPath(file, selection.cwd);
  const unloaded = ({ failure }: { failure: string }): SubjectGroup[] => [
    { name: shown, subjects: [{ id: shown, container: null, expected: null, failure }] },
  ];
  refuseFrameworkFile(file, shown);
  const subjects = await describeSubjects(workspace, { file, shown }, selection.loadMs);
  if ('failure' in subjects) return unloaded(subjects);
  if (subjects.exported === null) {
    const infos = await describeCandidates(workspace, { file, shown }, selection.loadMs);
    return 'failure' in infos ? unloaded(infos) : containerGroups(shown, infos.exported, infos.exported, selection);
  }
  return subjects.exported.map(({ id, expect, sizes, threshold, hasSetup, takesSize }) => {
    if (!hasSetup && !takesSize && !selection.allowsUnsized)
      throw new InputError(
        `${shown}: ${quote(id)} needs setup, a function that makes an input of size n. To time it with no size, use bench.`,
      );
    const expected = expect === null ? null : matchComplexity(expect);
    if (expected === undefined) {
      const choices = COMPLEXITY_CLASSES.join(', ');
      throw new InputError(
        `${shown}: ${quote(id)} expects ${quote(expect)}, which is no class. Choose from: ${choices}.`,
      );
    }
    const address = { file, id, isUnsized: !takesSize && selection.allowsUnsized };
    return { name: id, subjects: [{ id, container: null, expected, sizes, threshold, address }] };
  });
}

/** Each name is a container or a module's path. No name means all of the library's containers. */
export async function findSubjects(
  names: readonly string[],
  workspace: Workspace,
  selection: Selection,
): Promise<SubjectGroup[]> {
  const purposes = KIND_NAMES.map((kind): Purpose => {
    const keys = KEYED_KINDS.includes(kind) ? (selection.keys ?? 'int') : 'int';
    return { kind, keys, operations: [], requires: [] };
  });
  const everyone = (await Promise.all(purposes.map((purpose) => standardCandidates(purpose)))).flat();
  if (names.length === 0) {
    const ours = everyone.filter(({ source, id }) => source === 'library' && !id.includes(':'));
    return containerGroups('the library', ours, everyone, selection);
  }
  const ids = [...new Set(everyone.map(({ id }) => id))];
  const groups: SubjectGroup[] = [];
  for (const name of new Set(names.map((typed) => matchName(typed, ids) ?? typed))) {
    const file = resolve(selection.cwd, name);
    const infos = everyone.filter(({ id }) => id === name);
    if (infos.length > 0) groups.push(...containerGroups(name, infos, everyone, selection));
    else if (existsSync(file) && statSync(file).isFile())
      groups.push(...(await moduleGroups(file, workspace, selection)));
    else if (/[./\\]/.test(name) || existsSync(file)) {
      throw new InputError(`There is no file ${quote(name)}. Give the path of a .ts, .mjs, .cjs or .js module.`);
    } else throw new InputError(`${quote(name)} is neither a container nor a file. ${didYouMean(name, ids)}`);
  }
  const all = groups.flatMap(({ subjects }) => subjects.map(({ id }) => id));
  const twice = all.find((id, i) => all.indexOf(id) < i);
  if (twice !== undefined)
    throw new InputError(`Two subjects have the id ${quote(twice)}. Give each an id of its own.`);
  return groups;
}
