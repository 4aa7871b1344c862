// What the commands that take `--runtime` share.
import { InputError } from '../base/errors.js';
import { type RuntimeInfo, runtimeLabel } from '../base/runtimes.js';
import { headerFor } from '../documents/header.js';
import type { DocumentHeader } from '../documents/parts.js';
import { findRuntimes, type Program } from '../engine/runtimes/find.js';
import { Workspace } from '../engine/workspace.js';
import type { Progress, RunOptions } from './options.js';

/** One of the runtimes that a command measures on. */
export interface Stop {
  readonly runtime: RuntimeInfo;
  /** Its name in a heading. Null when it is the only one. */
  readonly label: string | null;
  /** Reports the progress on this runtime as a part of the whole. */
  onStart(progress: Progress): void;
}

type Options = Pick<RunOptions, 'runtime' | 'cwd' | 'signal' | 'onStart'> & { readonly command?: readonly string[] };

/** The runtimes that the options ask for. A missing one is refused here, before anything is measured. */
export class Runtimes {
  private readonly programs: readonly Program[];
  private readonly cwd: string;

  constructor(private readonly options: Options) {
    if (options.runtime !== undefined && options.command?.length)
      throw new InputError(
        '--runtime: a command after -- names its own program, such as "bun cli.js". Drop one of the two.',
      );
    this.cwd = options.cwd ?? process.cwd();
    this.programs = findRuntimes(options.runtime, this.cwd);
  }

  get all(): RuntimeInfo[] {
    return this.programs.map(({ runtime }) => runtime);
  }

  get areSeveral(): boolean {
    return this.programs.length > 1;
  }

  /** Its environment names the first runtime. */
  header<Type extends string>(type: Type): DocumentHeader<Type> {
    return headerFor(type, this.cwd, this.programs[0]);
  }

  /** Does the work on one after the other, so that no idle browser disturbs another runtime's times. */
  async each<T>(seed: number, work: (workspace: Workspace, stop: Stop) => Promise<T>): Promise<T[]> {
    const { signal, onStart } = this.options;
    const { all } = this;
    const results: T[] = [];
    for (const [done, program] of this.programs.entries()) {
      const label = this.areSeveral ? runtimeLabel(program.runtime, all) : null;
      const stop: Stop = {
        runtime: program.runtime,
        label,
        onStart: ({ name, index, total, ...rest }) =>
          onStart?.({
            ...rest,
            name: label ? `${name} on ${label}` : name,
            index: done * total + index,
            total: all.length * total,
          }),
      };
      results.push(await Workspace.use({ seed, signal, program }, (workspace) => work(workspace, stop)));
    }
    return results;
  }
}

/** Passes each message on once, however many runtimes give it. */
export function once(warn: (message: string) => void): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    if (told.size < told.add(message).size) warn(message);
  };
}
