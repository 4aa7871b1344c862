// Which runtime a part of a document was measured on.
import { distinctRuntimes, type RuntimeInfo, runtimeInfo, runtimeLabel } from '../base/runtimes.js';
import type { Environment } from './parts.js';

/** A scenario, a subject, a benchmark or a change. */
interface Part {
  readonly runtime?: RuntimeInfo;
}

/** Documents that name no runtime were measured on Node. */
export function runtimeOf(environment: Environment, part: Part = {}): RuntimeInfo {
  return part.runtime ?? environment.runtime ?? runtimeInfo('node', environment.node);
}

/** The runtimes that these parts name, in their order. */
export function runtimesAmong(parts: readonly Part[]): RuntimeInfo[] {
  return distinctRuntimes(parts.flatMap(({ runtime }) => runtime ?? []));
}

/** A part's name in a list of these parts: "job-queue", or "job-queue on Bun" if they are from several runtimes. */
export function nameAmong(name: string, { runtime }: Part, parts: readonly Part[]): string {
  const all = runtimesAmong(parts);
  return runtime && all.length > 1 ? `${name} on ${runtimeLabel(runtime, all)}` : name;
}

/**
 * A part's name where it meets those of other documents, as in a dashboard. Only Node's is the bare name, so no series
 * ever holds two runtimes.
 */
export function lastingName(name: string, part: Part, parts: readonly Part[]): string {
  const label = part.runtime ? runtimeLabel(part.runtime, runtimesAmong(parts)) : 'Node';
  return label === 'Node' ? name : `${name} on ${label}`;
}

/** The parts of each runtime, with its label if there are several. */
export function byRuntime<P extends Part>(parts: readonly P[]): { label: string | null; parts: readonly P[] }[] {
  const all = runtimesAmong(parts);
  if (all.length < 2) return [{ label: null, parts }];
  return all
    .map((runtime) => runtimeLabel(runtime, all))
    .map((label) => ({ label, parts: parts.filter(({ runtime }) => runtime && runtimeLabel(runtime, all) === label) }));
}
