// Finds files as TypeScript does, where Node alone would not.
import { realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled, projectOf } from './tools.js';

export const TYPESCRIPT_EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.mts', '.cts'];
const IMPLIED_EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'];

export function isTypeScript(file: string): boolean {
  return TYPESCRIPT_EXTENSIONS.some((extension) => file.endsWith(extension));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that `importer` means by a path. */
export function fileAt(path: string, importer: string): string | undefined {
  const sources = [path.replace(/\.([mc]?)js$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')];
  const found = [
    // To TypeScript, a .js file beside its source is the output of an earlier build.
    ...(isTypeScript(importer) && !isInstalled(path) ? [...sources, path] : [path, ...sources]),
    ...IMPLIED_EXTENSIONS.map((extension) => path + extension),
    ...IMPLIED_EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ].find(isFile);
  return found && realpathSync(found);
}

/** The user's own file that a specifier names, by its path or through tsconfig.json. */
export function locate(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier) || (isInstalled(importer) && !isTypeScript(importer))) return undefined;
  const isPath = /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
  if (isPath) {
    const path = resolve(dirname(importer), specifier);
    return fileAt(/(^|\/)\.{0,2}$/.test(specifier) ? join(path, 'index') : path, importer);
  }
  for (const alias of projectOf(importer).aliasesOf(specifier)) {
    const file = fileAt(alias, importer);
    if (file) return file;
  }
  return undefined;
}

/** The running advisor's own entry points, for a project that has not installed it. */
export function ownEntry(specifier: string, format: 'esm' | 'cjs'): string | undefined {
  if (specifier === 'container-advisor') return fileURLToPath(new URL('../../index.js', import.meta.url));
  if (specifier !== 'container-advisor/containers') return undefined;
  return fileURLToPath(new URL(`../../containers/${format}/index.js`, import.meta.url));
}
