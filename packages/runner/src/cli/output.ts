import { printable } from '../base/quote.js';
import type { Terminal } from '../render/terminal.js';

export const EXIT = { done: 0, broken: 1, badInput: 2, nothingMeasured: 3 } as const;

/** Wide enough for any table, and still readable as prose. */
const PIPE_WIDTH = 120;

export function terminal({ isTTY, columns }: NodeJS.WriteStream = process.stdout): Terminal {
  const { NO_COLOR, TERM, COLUMNS } = process.env;
  return {
    width: Math.min(PIPE_WIDTH, (isTTY && columns) || Number(COLUMNS) || PIPE_WIDTH),
    colour: isTTY === true && !NO_COLOR && TERM !== 'dumb',
  };
}

export function print(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  if (stream.writable) stream.write(text);
}

/** Writes lines to stderr, with whatever a terminal would act on made harmless. */
export function tell(message: string): void {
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

/** Makes Ctrl-C and its kin exit, so that the `exit` listeners stop the children and remove the scratch files. */
export function exitOnSignals(): void {
  for (const [signal, number] of [
    ['SIGHUP', 1],
    ['SIGINT', 2],
    ['SIGTERM', 15],
  ] as const) {
    process.on(signal, () => process.exit(128 + number));
  }
}
