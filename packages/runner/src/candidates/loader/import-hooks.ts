// Node runs these hooks on a thread of their own, out of sight of the step counter and the heap's scales.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, type LoadHook, type ResolveFnOutput, type ResolveHook } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileForImport, isCommonJs } from './compile.js';
import { facadeSource, facadeUrl, isFacade, namesTaken } from './facade.js';
import { fileAt, isTypeScript, locate, ownEntry } from './locate.js';
import { SECOND_TRY } from './second-try.js';
import { isInstalled } from './tools.js';

const OURS: string = new URL('../../', import.meta.url).href;
const compiled: Map<string, Promise<string>> = new Map();

function codeOf(file: string): Promise<string> {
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

async function needsFacade({ url, format }: ResolveFnOutput): Promise<boolean> {
  const file = fileURLToPath(url);
  if (isTypeScript(file)) return isCommonJs(await codeOf(file));
  if (format) return format === 'commonjs' || format === 'json';
  return file.endsWith('.js') && !/^\s*(import|export)\s*[\s{*"']/m.test(readFileSync(file, 'utf8'));
}

/** What `import` could not find: a source behind a package's `imports`, a path that only `require` takes, or us. */
function lastResort(specifier: string, importer: string, error: unknown): string {
  const { url } = error as { url?: string };
  const file = ownEntry(specifier, 'esm') ?? (url && fileAt(fileURLToPath(url), importer));
  try {
    return file || createRequire(importer).resolve(specifier);
  } catch {
    throw error;
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = '' } = context;
  if (!parentURL.startsWith('file:') || isFacade(parentURL)) return next(specifier, context);
  const importer = fileURLToPath(parentURL);
  const isOurs = parentURL.startsWith(OURS);
  const nextFile = async (file: string): Promise<ResolveFnOutput> => next(pathToFileURL(file).href, context);
  let found: ResolveFnOutput;
  const located = isOurs ? undefined : locate(specifier, importer);
  try {
    found = await (located ? nextFile(located) : next(specifier, context));
  } catch (error) {
    found = await nextFile(lastResort(specifier, importer, error));
  }
  if (!found.url.startsWith('file:') || found.url.startsWith(OURS)) return found;
  const file = fileURLToPath(found.url);
  if ((isTypeScript(importer) || isTypeScript(file)) && (await needsFacade(found))) {
    const code = isTypeScript(importer) ? await codeOf(importer) : readFileSync(importer, 'utf8').replaceAll("'", '"');
    return { url: facadeUrl(found.url, namesTaken(code, specifier), !isDeclaredModule(importer)), format: 'module' };
  }
  const isRetried = parentURL.endsWith(SECOND_TRY) && !isInstalled(file) && !found.url.includes('?');
  return isRetried ? { ...found, url: found.url + SECOND_TRY } : found;
};

export const load: LoadHook = async (url, context, next) => {
  if (isFacade(url)) return { format: 'module', source: facadeSource(url), shortCircuit: true };
  if (!url.startsWith('file:') || !isTypeScript(fileURLToPath(url))) return next(url, context);
  return { format: 'module', source: await codeOf(fileURLToPath(url)), shortCircuit: true };
};
