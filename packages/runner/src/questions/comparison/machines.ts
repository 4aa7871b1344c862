import { listed } from '../../base/figures.js';
import { runtimeText } from '../../base/runtimes.js';
import type { Environment } from '../../documents/parts.js';
import type { Rules } from './sides.js';

/** Which instruments can be compared between two environments, and the warnings that say so. */
export function trustBetween(
  base: Environment,
  head: Environment,
): { distrust: Rules['distrust']; warnings: string[] } {
  // A runner's kernel is patched every few weeks, so only the name of the system counts.
  const traitsOf = ({ cpu, cores, os, arch, node, v8, runtime }: Environment): string[] => [
    cpu,
    `${cores} cores`,
    os.split(' ')[0],
    arch,
    runtime && runtime.name !== 'node' ? runtimeText(runtime) : `Node ${node}`,
    `V8 ${v8}`,
  ];
  const [before, after] = [traitsOf(base), traitsOf(head)];
  const differences = before.flatMap((trait, i) => (trait === after[i] ? [] : `${trait} against ${after[i]}`));
  const time = differences.length === 0 ? null : 'the machines differ';
  const steps = base.v8 === head.v8 ? null : 'the versions of V8 differ';
  const isSameRuntime =
    base.runtime?.name === 'node' || !base.runtime || base.runtime.version === head.runtime?.version;
  const bytes =
    steps ??
    (isSameRuntime ? null : 'the versions of the runtime differ') ??
    (base.arch === head.arch ? null : 'the architectures differ');
  const others =
    steps === null
      ? 'Steps still do, as V8 is the same.'
      : 'Nor do steps and bytes, as V8 differs. Use check, which measures both sides on one machine.';
  const warnings =
    time === null ? [] : [`The machines differ (${listed(differences)}), so time does not gate. ${others}`];
  return { distrust: { time, steps, bytes }, warnings };
}
