// Asks a worker what a user's module exports.
import { InputError } from '../base/errors.js';
import { refuseFrameworkFile } from '../candidates/benchmark-files.js';
import type { CandidateInfo } from '../candidates/candidate.js';
import type { Listing, TaskFile } from '../candidates/frameworks/load.js';
import type { SubjectInfo } from '../candidates/subject-module.js';
import { Failed, failureText } from './failure.js';
import type { Workspace } from './workspace.js';

/** What a module exports, or why it could not be loaded. Bad input throws instead. */
export type Described<T> = { readonly exported: T } | { readonly failure: string };

export interface UserModule {
  readonly file: string;
  /** Its name in messages. */
  readonly shown: string;
}

async function describe<T>(
  workspace: Workspace,
  by: URL,
  name: string,
  args: readonly unknown[],
  loadMs: number,
): Promise<Described<T>> {
  try {
    return { exported: await workspace.call<T>(by, name, args, loadMs) };
  } catch (error) {
    if (!(error instanceof Failed)) throw error;
    if (error.failure.cause === 'input') throw new InputError(error.message);
    return { failure: failureText(error.failure) };
  }
}

export function describeCandidates(
  workspace: Workspace,
  module: UserModule,
  loadMs: number,
): Promise<Described<CandidateInfo[]>> {
  refuseFrameworkFile(module.file, module.shown);
  return describe(
    workspace,
    new URL('../candidates/custom.js', import.meta.url),
    'describeCustom',
    [module.file, module.shown],
    loadMs,
  );
}

/** A module of candidates exports null. */
export function describeSubjects(
  workspace: Workspace,
  module: UserModule,
  loadMs: number,
): Promise<Described<SubjectInfo[] | null>> {
  return describe(
    workspace,
    new URL('../candidates/subject-module.js', import.meta.url),
    'describeSubjects',
    [module.file, module.shown],
    loadMs,
  );
}

export function describeTasks(workspace: Workspace, source: TaskFile, loadMs: number): Promise<Described<Listing>> {
  return describe(
    workspace,
    new URL('../candidates/frameworks/load.js', import.meta.url),
    'listTasks',
    [source],
    loadMs,
  );
}
