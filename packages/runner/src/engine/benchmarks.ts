// The benchmarks of candidates and subjects.
import type { Purpose } from '../candidates/adapter.js';
import type { CandidateAddress, CandidateInfo } from '../candidates/candidate.js';
import type { TaskFile } from '../candidates/frameworks/load.js';
import { KEYED_KINDS } from '../kinds/kinds.js';
import type { Workload } from '../kinds/workload.js';
import { scenarioFromObject } from '../scenario/index.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Benchmark } from './benchmark.js';
import type { CallSetup } from './worker/call-task.js';
import type { FunctionSetup } from './worker/function-task.js';
import type { CandidateSetup } from './worker/player.js';
import type { TapeSetup } from './worker/tape-task.js';
import { workerBenchmark } from './worker-benchmark.js';
import type { Workspace } from './workspace.js';

/** A function may refuse inputs smaller than this. */
const LEAST_FAIR_SIZE = 25;

/** A candidate on one scenario's tapes. */
export interface CandidateBenchmark extends Benchmark {
  readonly info: CandidateInfo;
  /** Why it cannot be recommended. Such a candidate is measured only when the code uses it now. */
  readonly exclusion: string | null;
}

/** Tells a worker where to find a function, or the one operation of `purpose`. */
export type SubjectAddress =
  | { readonly file: string; readonly id: string; readonly isUnsized?: boolean }
  | (TaskFile & { readonly id: string; readonly isUnsized: true })
  | CandidateSetup;

export function isUnsized(address: SubjectAddress): boolean {
  return 'file' in address && address.isUnsized === true;
}

function authorOf({ source }: CandidateAddress): 'user' | 'ours' {
  return source === 'custom' ? 'user' : 'ours';
}

/** More than any sane container and its tape need. */
function bytesFor({ phases, keys, values, freshKeys }: Workload, sizes: readonly number[]): number {
  const rowsAt = (size: number): number =>
    phases?.reduce((sum, { count }) => sum + count.perElement * size + count.fixed, size) ?? 3 * size;
  const hasObjectRows = freshKeys || keys === 'date' || values === 'string' || values === 'record';
  return sizes.reduce((sum, size) => sum + 250 * size + (hasObjectRows ? 160 : 32) * rowsAt(size), 0);
}

export function candidateBenchmark(
  { tapes }: Workspace,
  { scenario, purpose }: { readonly scenario: Scenario; readonly purpose: Purpose },
  info: CandidateInfo,
  exclusion: string | null = null,
): CandidateBenchmark {
  const benchmark = workerBenchmark({
    id: info.id,
    module: new URL('./worker/tape-task.js', import.meta.url),
    author: authorOf(info.address),
    setup: (): TapeSetup => ({ address: info.address, purpose, weighsAfterUse: scenario.objective === 'memory' }),
    tapeFor: (size, allowanceMs) => tapes.fileOf(scenario, size, allowanceMs),
    // The smallest tape reaches every path soonest.
    warmSize: scenario.sizes[0],
    heapBytes: 2 ** 30,
    bytesFor: (sizes) => bytesFor(scenario, sizes),
  });
  return { ...benchmark, info, exclusion };
}

/** By kind, key type and operation, so that the containers of a kind share their tapes. */
const operationWorkloads: Map<string, Workload> = new Map();

function workloadOf({ kind, keys, operations: [operation] }: Purpose): Workload {
  const name = `${kind} ${keys} ${operation}`;
  if (!operationWorkloads.has(name)) {
    const fields = { kind, operations: { [operation]: 1 }, ...(KEYED_KINDS.includes(kind) && { keys }) };
    operationWorkloads.set(name, scenarioFromObject(fields, '.'));
  }
  return operationWorkloads.get(name)!;
}

export function subjectBenchmark({ tapes, seed }: Workspace, id: string, address: SubjectAddress): Benchmark {
  if ('file' in address && address.isUnsized) {
    return workerBenchmark({
      id,
      module: new URL('./worker/call-task.js', import.meta.url),
      author: 'user',
      setup: ({ index }): CallSetup => ({ ...address, seed: seed + index }),
      finishMs: 2000,
    });
  }
  if ('file' in address) {
    return workerBenchmark({
      id,
      module: new URL('./worker/function-task.js', import.meta.url),
      author: 'user',
      // Each process draws other inputs, so that samples average over them.
      setup: ({ index }): FunctionSetup => ({ ...address, seed: seed + index }),
      mayRefuseBelow: LEAST_FAIR_SIZE,
    });
  }
  return workerBenchmark({
    id,
    module: new URL('./worker/operation-task.js', import.meta.url),
    author: authorOf(address.address),
    setup: () => address,
    tapeFor: (size, allowanceMs) => tapes.fileOf(workloadOf(address.purpose), size, allowanceMs),
  });
}
