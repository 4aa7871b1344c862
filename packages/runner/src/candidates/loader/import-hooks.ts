// The hooks for `import`, in two forms: `inThread` for `module.registerHooks()`, and `resolve` and `load` for
// `module.register()`, which runs them on a thread of their own.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, type LoadFnOutput, type LoadHook, type ResolveFnOutput, type ResolveHook } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileForImport, isCommonJs } from './compile.js';
import { facadeSource, facadeUrl, isFacade, namesTaken } from './facade.js';
import { fileAt, isTypeScript, locate, ownEntry } from './locate.js';
import { SECOND_TRY } from './second-try.js';
import { isInstalled } from './tools.js';

const OURS: string = new URL('../../', import.meta.url).href;
const compiled: Map<string, string> = new Map();
/** Measured code may repeat an `import()`, and must not pay for our search of the disk each time. */
const resolved: Map<string, ResolveFnOutput> = new Map();

function codeOf(file: string): string {
  if (!compiled.has(file)) compiled.set(file, compileForImport(file));
  return compiled.get(file)!;
}

/** Whether the project runs the file as an ES module, where a default import is the whole of `module.exports`. */
function isDeclaredModule(file: string): boolean {
  if (/\.[mc][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
    if (folder === dirname(folder)) return false;
  }
}

function needsFacade({ url, format }: ResolveFnOutput): boolean {
  const file = fileURLToPath(url);
  if (isTypeScript(file)) return isCommonJs(codeOf(file));
  if (format) return format === 'commonjs' || format === 'json';
  return file.endsWith('.js') && !/^\s*(import|export)\s*[\s{*"']/m.test(readFileSync(file, 'utf8'));
}

/** What `import` could not find: a source behind a package's `imports`, a path that only `require` takes, or us. */
function lastResort(specifier: string, parentURL: string, error: unknown): string {
  const importer = fileURLToPath(parentURL);
  const { url } = error as { url?: string };
  const file = ownEntry(specifier, 'esm') ?? (url && fileAt(fileURLToPath(url), importer));
  try {
    return pathToFileURL(file || createRequire(importer).resolve(specifier)).href;
  } catch {
    throw error;
  }
}

function isFile(parentURL: string | undefined): parentURL is string {
  return parentURL?.startsWith('file:') === true && !isFacade(parentURL);
}

/** What to ask Node for first. */
function firstChoice(specifier: string, parentURL: string): string {
  const located = parentURL.startsWith(OURS) ? undefined : locate(specifier, fileURLToPath(parentURL));
  return located ? pathToFileURL(located).href : specifier;
}

/** What to import in place of the module that Node found. */
function redirect(found: ResolveFnOutput, specifier: string, parentURL: string): ResolveFnOutput {
  if (!found.url.startsWith('file:') || found.url.startsWith(OURS)) return found;
  const [file, importer] = [fileURLToPath(found.url), fileURLToPath(parentURL)];
  if ((isTypeScript(importer) || isTypeScript(file) || file.endsWith('.json')) && needsFacade(found)) {
    const code = isTypeScript(importer) ? codeOf(importer) : readFileSync(importer, 'utf8').replaceAll("'", '"');
    return { url: facadeUrl(found.url, namesTaken(code, specifier), !isDeclaredModule(importer)), format: 'module' };
  }
  const isRetried = parentURL.endsWith(SECOND_TRY) && !isInstalled(file) && !found.url.includes('?');
  return isRetried ? { ...found, url: found.url + SECOND_TRY } : found;
}

/** The source of a facade or a TypeScript file. Node loads all else. */
function ownSource(url: string): LoadFnOutput | undefined {
  if (isFacade(url)) return { format: 'module', source: facadeSource(url), shortCircuit: true };
  if (!url.startsWith('file:') || !isTypeScript(fileURLToPath(url))) return undefined;
  return { format: 'module', source: codeOf(fileURLToPath(url)), shortCircuit: true };
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  if (!isFile(parentURL)) return next(specifier, context);
  const first = firstChoice(specifier, parentURL);
  let found: ResolveFnOutput;
  try {
    found = await next(first, context);
  } catch (error) {
    found = await next(lastResort(specifier, parentURL, error), context);
  }
  return redirect(found, specifier, parentURL);
};

export const load: LoadHook = (url, context, next) => ownSource(url) ?? next(url, context);

interface Context {
  readonly parentURL?: string;
  readonly conditions?: Iterable<string>;
}
type Next<Output> = (specifier: string, context: Context) => Output;

/** Hooks in the thread see `require` too, which install.ts has taught already. */
function isRequire({ conditions = [] }: Context): boolean {
  return [...conditions].includes('require');
}

export const inThread = {
  resolve(specifier: string, context: Context, next: Next<ResolveFnOutput>): ResolveFnOutput {
    const { parentURL } = context;
    if (isRequire(context) || !isFile(parentURL)) return next(specifier, context);
    const key = `${parentURL} ${specifier}`;
    if (!resolved.has(key)) {
      const first = firstChoice(specifier, parentURL);
      let found: ResolveFnOutput;
      try {
        found = next(first, context);
      } catch (error) {
        found = next(lastResort(specifier, parentURL, error), context);
      }
      resolved.set(key, { ...redirect(found, specifier, parentURL), shortCircuit: true });
    }
    return resolved.get(key)!;
  },
  load(url: string, context: Context, next: Next<LoadFnOutput>): LoadFnOutput {
    return (isRequire(context) ? undefined : ownSource(url)) ?? next(url, context);
  },
};
