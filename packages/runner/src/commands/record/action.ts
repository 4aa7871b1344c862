import { constants as access, accessSync, existsSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, resolve } from 'node:path';
import { InputError, messageOf } from '../../base/errors.js';
import { parseShare } from '../../base/quantity.js';
import { quote } from '../../base/quote.js';
import type { Ending } from '../../watch/launch.js';
import { watchProgram } from '../../watch/watch.js';
import { type Context, EXIT, type Exit } from '../command.js';
import type { RecordFlags } from './command.js';
import { reportOn } from './record.js';

const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function commandIn({ '--': command = [], program = [] }: RecordFlags): readonly string[] {
  // Without the dashes, a flag of the program's could be taken for one of ours.
  if (program.length > 0)
    throw new InputError(
      `Put -- before the command: container-advisor record -- ${[...program, ...command].join(' ')}`,
    );
  if (!command[0])
    throw new InputError('Name the command to run after --, such as: container-advisor record -- npm test');
  return command;
}

function limitIn(typed: string): number {
  // "1" may mean 1% or everything, and the second would be a gate that never fails.
  if (Number(typed) >= 1) throw new InputError(`--fail-above: write ${quote(typed)} with a percent sign, such as 10%.`);
  return parseShare(typed, '--fail-above');
}

function scaleIn(typed: string): number {
  const scale = Number(typed.replace(/x$/, ''));
  if (!(scale >= 1 && scale <= 1e6))
    throw new InputError(
      `--scale: ${quote(typed)} is not a number from 1 to 1000000. For 100 times the data, write --scale 100.`,
    );
  return scale;
}

function checkFolder(typed: string, cwd: string): void {
  let existing = resolve(cwd, typed);
  while (!existsSync(existing)) existing = dirname(existing);
  try {
    if (!statSync(existing).isDirectory()) throw new Error(`${existing} is a file`);
    accessSync(existing, access.W_OK);
  } catch (error) {
    throw new InputError(
      `--emit: cannot save scenarios in ${quote(typed)} (${messageOf(error)}). Name another folder.`,
    );
  }
}

/** Ends as the program did. A shell stops a script only if its child died of Ctrl-C, and not if it exited with 130. */
function exitOf({ exitCode, signal }: Ending): Exit {
  if (signal === null) return exitCode!;
  return [...STOPS, 'SIGKILL'].includes(signal) ? signal : 128 + constants.signals[signal];
}

export async function action(flags: RecordFlags, { cwd, emitter, tell, isInteractive }: Context): Promise<Exit> {
  const command = commandIn(flags);
  const failAbove = flags.failAbove === undefined ? undefined : limitIn(flags.failAbove);
  const scale = flags.scale === undefined ? 1 : scaleIn(flags.scale);
  if (flags.emit !== undefined) checkFolder(flags.emit, cwd);
  const { format, emit } = emitter('recording', flags, 'stderr');

  const watched = await watchProgram(command, { cwd, ignore: flags.ignore, scale });
  // The program cannot be run again, so Ctrl-C from here on only cuts the measuring short.
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of STOPS) process.on(signal, interrupt);
  let verdict: number = EXIT.done;
  try {
    if (format === 'table') tell('');
    const onMeasure = (): void => {
      if (isInteractive) tell('Measuring the replacements...');
    };
    const report = await reportOn(watched, {
      cwd,
      all: flags.all,
      emit: flags.emit,
      failAbove,
      signal: interruption.signal,
      onMeasure,
    });
    if (failAbove !== undefined)
      verdict = report.gate === null ? EXIT.nothingMeasured : report.gate.holds ? EXIT.done : EXIT.broken;
    emit(report);
  } catch (error) {
    if (watched.ending.exitCode === 0) throw error;
    tell(messageOf(error));
  } finally {
    for (const signal of STOPS) process.off(signal, interrupt);
  }
  return exitOf(watched.ending) || verdict;
}
