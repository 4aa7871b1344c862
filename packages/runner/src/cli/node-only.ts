import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import { runtimeTitle, runtimeWith } from '../base/runtimes.js';
import { tell } from './output.js';

/** These put probes into a program through Node's loader and V8's profiler. */
export function isNodeOnly(usage: string): boolean {
  return /^(record|fix)\b/.test(usage);
}

/** Refuses to watch a program in another runtime. `bun run` may only be starting Node, so it gets a warning. */
export function insistOnNode(usage: string, flags: Readonly<Record<string, unknown>>): void {
  const only = `${usage.split(' ')[0]} works only with Node`;
  const own = runtimeWith(process.versions);
  if (own.name !== 'node')
    throw new InputError(`${only}, and ${runtimeTitle(own)} is running it. Start it with npx container-advisor.`);
  if (flags.runtime !== undefined && flags.runtime !== 'node')
    throw new InputError(
      `--runtime: ${only}. For other runtimes, save scenarios with record --emit, and give them to run --runtime.`,
    );
  const [program = ''] = (flags['--'] ?? []) as string[];
  if (/^(bunx?|deno)(\.exe)?$/.test(basename(program)))
    tell(
      `Warning: ${only}. It sees nothing of what ${basename(program)} runs itself, only the Node processes that it starts.`,
    );
}
