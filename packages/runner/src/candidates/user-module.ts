import { pathToFileURL } from 'node:url';
import { InputError } from '../base/errors.js';
import { placeOf, shownFile } from './loader/place.js';
import { SECOND_TRY } from './loader/second-try.js';

interface Exports {
  readonly default?: unknown;
  readonly __esModule?: unknown;
}

/** Whether a module failed because Node could not find, parse or link something, and not because its code threw. */
function isUnreadable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as NodeJS.ErrnoException;
  return (
    error.name === 'SyntaxError' ||
    error.message.startsWith('Transform failed') ||
    /MODULE_NOT_FOUND|^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_|PACKAGE_)/.test(code)
  );
}

async function importFile(file: string): Promise<Exports> {
  let url = pathToFileURL(file).href;
  if (!/\.([mc]?ts|tsx)$/.test(file)) {
    try {
      return await import(url);
    } catch (error) {
      // JavaScript pays for the hooks only if it needs them, to import TypeScript or an advisor that is not installed.
      if (!isUnreadable(error)) throw error;
      url += SECOND_TRY;
    }
  }
  (await import('./loader/install.js')).installHooks();
  return import(url);
}

/** The default export of a user's module, as a list. Only child processes call it: the module may print, hang or exit. */
export async function loadUserModule(file: string): Promise<unknown[]> {
  if (!/\.([mc]?[jt]s|tsx)$/.test(file))
    throw new InputError(`${shownFile(file)}: this is not a module. Give a .ts, .mts, .cts, .mjs, .cjs or .js file.`);
  let exported: unknown;
  try {
    exported = (await importFile(file)).default;
  } catch (error) {
    const problem = isUnreadable(error) && (await import('./loader/diagnose.js')).diagnose(file);
    if (problem) throw new InputError(problem);
    const place = placeOf(error);
    if (place === undefined) throw error;
    const { message } = error as Error;
    if (message.includes('does not provide an export named'))
      throw new InputError(`${place}: ${message}. If it is a type, write "import type" or "export type".`);
    throw new Error(`${message} (${place})`, { cause: error });
  }
  // CommonJS that was compiled from an ES module.
  if ((exported as Exports | undefined)?.__esModule) exported = (exported as Exports).default;
  return exported === undefined ? [] : [exported].flat();
}
