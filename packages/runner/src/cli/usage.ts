import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { nearestName } from '../base/suggest.js';

/** Turns yargs's complaint into one that suggests a flag or a command, out of those that `help` shows. */
export function usageError(message: string, help: string): InputError {
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  const flags = [...help.matchAll(/^ +(?:-\w, )?(--[\w-]+)/gm)].map((match) => match[1]);
  const commands = [...help.matchAll(/^ +container-advisor (\w+)/gm)].map((match) => match[1]);
  const meant = unknown && nearestName(unknown, help.includes('Commands:') ? [...commands, ...flags] : flags);
  const sentence = message.endsWith('.') ? message : `${message}.`;
  return new InputError(`${sentence} ${meant ? `Did you mean ${quote(meant)}?` : 'Add --help to see the usage.'}`);
}
