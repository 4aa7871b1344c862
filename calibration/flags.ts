import { parseArgs } from 'node:util';

/** A mistake of the caller's: it is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {}

export const USAGE = `npm run calibrate -- [PART...] [flags]

  --only a,b       Only these cases or groups of cases. * stands for any text
  --repeats N      N runs of each case, in place of its own number
  --slice SECONDS  Keeps the saved runs and makes the missing ones, beginning none after this time. 0 only reports.
                   Without it, the chosen cases are measured afresh
  --fresh          First forgets all of the part's saved runs, as is needed after a change to what it measures
  --write-docs     Rewrites the part's section of docs/calibration.md from all of its saved runs
  --list           Lists the cases with their saved runs, and measures nothing`;

export interface Flags {
  readonly parts: readonly string[];
  readonly only?: readonly string[];
  readonly repeats?: number;
  readonly sliceSeconds?: number;
  readonly fresh: boolean;
  readonly writeDocs: boolean;
  readonly list: boolean;
  readonly help: boolean;
}

function wholeNumber(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${flag} takes a whole number from ${least} up, not "${text}".`);
}

export function parseFlags(args: string[]): Flags {
  const [text, toggle] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const options = {
    only: text,
    repeats: text,
    slice: text,
    fresh: toggle,
    'write-docs': toggle,
    list: toggle,
    help: toggle,
  };
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return {
      parts: positionals,
      only: values.only?.split(','),
      repeats: wholeNumber('repeats', values.repeats, 1),
      sliceSeconds: wholeNumber('slice', values.slice, 0),
      fresh: values.fresh ?? false,
      writeDocs: values['write-docs'] ?? false,
      list: values.list ?? false,
      help: values.help ?? false,
    };
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

/** Whether a pattern of `--only` matches the whole name, its group, or the name without its group. */
export function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*');
  return new RegExp(`^${source}(/|$)|/${source}$`).test(name);
}

/** The command that measures one part as these flags do. */
export function commandOf(part: string, { only, repeats, sliceSeconds }: Flags): string {
  return [
    `npm run calibrate -- ${part}`,
    ...(only ? [`--only "${only.join()}"`] : []),
    ...(repeats ? [`--repeats ${repeats}`] : []),
    ...(sliceSeconds ? [`--slice ${sliceSeconds}`] : []),
  ].join(' ');
}
