import { pathToFileURL } from 'node:url';
import { InputError } from '../base/errors.js';
import { type Exports, exportedList } from './exported.js';
import { placeOf, shownFile } from './loader/place.js';
import { SECOND_TRY } from './loader/second-try.js';
import { standIns } from './stand-ins.js';

/** Whether a module failed because Node could not find, parse or link something, and not because its code threw. */
function isUnreadable(error: unknown): boolean {
  const { name, message, code = '' } = Object(error) as NodeJS.ErrnoException;
  return (
    // Bun's errors have the last two names.
    ['SyntaxError', 'BuildMessage', 'AggregateError'].includes(name) ||
    /^Transform failed|could not be parsed|not a dependency|^Module not found/.test(message) ||
    /MODULE_NOT_FOUND|^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_|PACKAGE_|IMPORT_A\w+_MISSING)/.test(code)
  );
}

async function importFile(file: string): Promise<Exports> {
  let url = pathToFileURL(file).href;
  if (process.versions.bun) {
    (await import('./loader/bun.js')).offerOwnEntries(file);
    return import(url);
  }
  if (process.versions.deno) {
    if (Object.keys(standIns).length > 0) url = await (await import('./loader/deno.js')).bundledForDeno(file);
    return import(url).catch(async (error) => {
      if (!isUnreadable(error)) throw error;
      const bundled = await (await import('./loader/deno.js')).bundledForDeno(file).catch(() => Promise.reject(error));
      return import(bundled);
    });
  }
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
  try {
    return exportedList(await importFile(file));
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
}
