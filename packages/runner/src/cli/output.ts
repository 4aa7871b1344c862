import { constants } from 'node:os';
import { printable } from '../base/quote.js';
import { EXIT, type Exit } from '../commands/command.js';
import type { Terminal } from '../render/terminal.js';

/** Wide enough for any table, and still readable as prose. */
const PIPE_WIDTH = 120;

export function terminal({ isTTY, columns }: NodeJS.WriteStream = process.stdout): Terminal {
  const { NO_COLOR, TERM, COLUMNS } = process.env;
  return {
    width: Math.min(PIPE_WIDTH, (isTTY && columns) || Number(COLUMNS) || PIPE_WIDTH),
    colour: isTTY === true && !NO_COLOR && TERM !== 'dumb',
  };
}

let hasStatus = false;

/** Draws the one line on stderr that the next output replaces. Empty text removes it. */
export function status(line: string): void {
  if (hasStatus || line !== '')
    process.stderr.write(`\r${printable(line).slice(0, (process.stderr.columns || 80) - 1)}\u001b[K`);
  hasStatus = line !== '';
}

export function print(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  status('');
  if (stream.writable) stream.write(text);
}

/** Writes lines to stderr, with whatever a terminal would act on made harmless. */
export function tell(message: string): void {
  status('');
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

/** A reader that has gone, such as `head`, must not end the run before its report is saved. */
export function outliveReaders(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`Cannot write the output (${error.message}).`);
    process.once('exit', () => {
      process.exitCode ||= EXIT.badInput;
    });
  });
}

const exitCodeOf = (exit: Exit): number => (typeof exit === 'number' ? exit : 128 + constants.signals[exit]);

export function exitOnSignals(): void {
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const)
    process.on(signal, () => process.exit(exitCodeOf(signal)));
}

/** Sets how the process ends, once its output is written. */
export function endWith(exit: Exit): void {
  process.exitCode = exitCodeOf(exit);
  if (typeof exit === 'string') process.once('exit', () => process.kill(process.pid, exit));
}
